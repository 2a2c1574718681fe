// mfpic's parameters. Set inside a picture they end with it; outside, they last, whatever groups there are.

import { ORIGIN, type Point } from '../../geometry/point.ts';
import { BP_PER_PT } from '../../model/units.ts';
import type { Macro } from '../../text/tex/macros.ts';
import type { Token } from '../../text/tex/tokens.ts';
import { DEFAULT_INK, type Value } from './metafont/values.ts';

/** TeX's lengths, in points. */
export const LENGTHS = {
  mfpicunit: 1,
  pointsize: 2,
  shadespace: 1,
  polkadotspace: 10,
  hatchspace: 3,
  headlen: 3,
  axisheadlen: 5,
  sideheadlen: 0,
  hashlen: 4,
  dashlen: 4,
  dashspace: 4,
  dotsize: 0.5,
  dotspace: 3,
  griddotsize: 0.5,
  symbolspace: 5,
  mfpiccaptionskip: 6,
} as const;

export type LengthName = keyof typeof LENGTHS;

/** Metafont's variables, which expressions can use. Widths are in bp. */
export const VARIABLES = {
  penwd: 0.5 * BP_PER_PT,
  shadewd: 0.5 * BP_PER_PT,
  hatchwd: 0.5,
  polkadotwd: 5,
  drawcolor: DEFAULT_INK,
  fillcolor: DEFAULT_INK,
  hatchcolor: DEFAULT_INK,
  pointcolor: DEFAULT_INK,
  headcolor: DEFAULT_INK,
  tlabelcolor: DEFAULT_INK,
  background: [1, 1, 1],
} as const satisfies Record<string, Value>;

export type VariableName = keyof typeof VARIABLES;

export const AXIS_NAMES = ['x', 'y', 'l', 'b', 'r', 't'] as const;
export type AxisName = (typeof AXIS_NAMES)[number];

/** The side of a label that lies at its point, and how far it is turned about that, in degrees. */
export interface Justification {
  readonly vertical: 't' | 'c' | 'b' | 'B';
  readonly horizontal: 'l' | 'c' | 'r';
  readonly angle: number;
}

export interface HeadShape {
  /** The width over the length. */
  readonly ratio: number;
  readonly tension: number;
  readonly isFilled: boolean;
}

export type PlotStyle = 'dashes' | 'colors' | 'symbols' | 'nodes';

/** Lengths are in bp. Values are replaced and never changed, so a shallow copy is enough. */
export class Settings {
  hasMetapostLabels = false;
  overlaysLabels = false;
  hasTrueBox = false;
  isClipped = false;
  centersCaptions = false;
  hasRaggedCaptions = false;
  clearsSymbols = false;
  fillsPoints = true;
  /** Labels lie under the picture. */
  isBackText = false;
  /** MetaPost's labels are set by plain TeX, unless it has been given a class. */
  metapostHasClass = false;
  tension = 1;
  head: HeadShape = { ratio: 1, tension: 1, isFilled: false };
  /** The prefixes for a figure that has none that draws. Undefined for `\draw`. */
  rendering: readonly Token[] | undefined;
  atStart: readonly Token[] = [];
  atEnd: readonly Token[] = [];
  /** On and off in turn. */
  dashPatterns: ReadonlyMap<string, readonly number[]> = new Map();

  /** In the graph's units. */
  margins = { l: 0, b: 0, r: 0, t: 0 };
  /** The share of a mark that is on the left of its axis, looking along it. */
  markSides: Readonly<Record<AxisName, number>> = { x: 0.5, y: 0.5, l: 0, b: 1, r: 1, t: 0 };

  justification: Justification = { vertical: 'B', horizontal: 'l', angle: 0 };
  frameJustification: Justification = { vertical: 'c', horizontal: 'c', angle: 0 };
  labelOffset: Point = ORIGIN;
  pointSeparation = 0;
  frameSeparation = 0;
  beforeLabels: readonly Token[] = [];

  /** Makes a value of a line of data. Undefined for the first number or two. */
  dataPattern: Macro | undefined;
  dataComment = '%';
  /** Undefined for straight lines. */
  dataTension: number | undefined;
  plotStyle: PlotStyle = 'dashes';
  /** Of the next curve of `\plotdata`. */
  plotNumber = 0;
  /** Where `\reconfigureplot` has replaced the usual ones: the source of each. */
  plotChoices: Readonly<Partial<Record<string, readonly string[]>>> = {};
}
