import type { Place } from '../../diagnostics.ts';
import type { Contour } from '../../geometry/contour.ts';
import { multiplesBetween } from '../../geometry/list.ts';
import type { Color } from '../../model/color.ts';
import type { Stroke } from '../../model/style.ts';
import { BP_PER_PT } from '../../model/units.ts';
import { TexError } from '../../text/tex/error.ts';
import type { Token } from '../../text/tex/tokens.ts';
import type { TexContext } from '../shared/tex/context.ts';
import type { Font } from '../shared/tex/fonts.ts';
import { Arguments } from './arguments.ts';
import type { Canvas } from './canvas.ts';
import type { Graph } from './graph.ts';
import type { Mark } from './marks.ts';
import { asColor, asNumber, type Value } from './metafont/values.ts';
import { isDefinition, Variables } from './metafont/variables.ts';
import { type LengthName, LENGTHS, Settings, type VariableName, VARIABLES } from './settings.ts';

/** Of a step. */
const ROUNDING_ERROR = 1e-6;

/** What stands before a figure. The one nearest to it is carried out first, and hands its path to the next. */
export interface Prefix {
  /** Only after one that `renders` is the figure not drawn in the usual way. */
  readonly kind: 'appends' | 'modifies' | 'renders';
  apply(path: Contour): Contour;
}

/** Something that a later command ends, such as `\connect`. */
export interface Block {
  readonly name: string;
  /** Is given the figures within it. */
  readonly paths?: Contour[];
  end(): void;
}

export interface Caption {
  readonly text: Token[];
  /** In widths of the picture. */
  readonly widest: number;
  readonly lineWidth: number;
  readonly place: Place;
}

export interface Loop {
  readonly body: readonly Token[];
  readonly mayBeEndless: boolean;
  /** Prepares the next round, if there is one. */
  goesOn: () => boolean;
}

/** The picture that is being drawn. */
export interface Picture {
  readonly canvas: Canvas;
  /** Its own, or that of a tile or an image in it. */
  graph: Graph;
  /** As at its beginning. */
  readonly font: Font;
  /** They wait for their figure. */
  prefixes: Prefix[];
  /** What waits until the figure is drawn. */
  readonly afterFigure: (() => void)[];
  /** How many marks there were before this figure's. */
  figureStart: number;
  readonly blocks: Block[];
  caption?: Caption;
  finish(): Promise<void>;
}

/** Of `\tile` or `\mfpimage`: its marks lie around the origin. A tile has a size, in bp. */
export interface Image {
  readonly marks: readonly Mark[];
  readonly size?: { readonly width: number; readonly height: number };
}

/** Each reads its own arguments. */
export type Command = (mfpic: Mfpic) => void | Promise<void>;
export type Figure = (mfpic: Mfpic) => Contour | Promise<Contour>;
export type Modifier = (mfpic: Mfpic) => (path: Contour) => Contour;
/** It is given the path on the canvas, in bp. */
export type Renderer = (mfpic: Mfpic) => (onCanvas: Contour) => void;

/** mfpic at work in one document. */
export class Mfpic {
  settings = new Settings();
  readonly globals = new Variables();
  variables = this.globals;
  readonly images = new Map<string, Image>();
  readonly loops: Loop[] = [];
  readonly read: Arguments;
  current: Picture | undefined;

  constructor(readonly document: TexContext) {
    this.read = new Arguments(document, () => this.variables);
    for (const [name, value] of Object.entries(VARIABLES)) this.globals.set(name, value);
    for (const [name, points] of Object.entries(LENGTHS)) {
      this.setLength(name as LengthName, points);
    }
  }

  get picture(): Picture {
    if (!this.current) throw new TexError('it stands outside a picture');
    return this.current;
  }

  get graph(): Graph {
    return this.picture.graph;
  }

  /** The drawing pen. */
  pen(color = this.color('drawcolor'), width = this.number('penwd')): Stroke {
    return { color, width: Math.abs(width), cap: 'round', join: 'round' };
  }

  color(name: VariableName): Color {
    return asColor(this.variable(name));
  }

  number(name: VariableName): number {
    return asNumber(this.variable(name));
  }

  variable(name: string): Value | undefined {
    const meaning = this.variables.get(name);
    return isDefinition(meaning) ? undefined : meaning;
  }

  /** In bp. */
  length(name: LengthName): number {
    const points = this.document.input.macros.register(`\\${name}`)?.value ?? LENGTHS[name];
    if (!Number.isNaN(points)) return points * BP_PER_PT;
    this.document.warn(
      `\\${name} was set to a length that is not known; it is taken as ${LENGTHS[name]}pt`,
    );
    return LENGTHS[name] * BP_PER_PT;
  }

  setLength(name: LengthName, points: number): void {
    const { macros } = this.document.input;
    macros.set(`\\${name}`, { kind: 'length', value: points, isGlobal: true });
  }

  /** For so many things that a command is about to work out or draw. */
  pay(count: number): void {
    if (!Number.isFinite(count)) throw new TexError('a step or a spacing is 0');
    this.document.budget.spend('scriptTokens', count, this.document.place);
  }

  /** The multiples of a spacing from `low` to `high`. */
  multiples(low: number, high: number, spacing: number): number[] {
    const step = Math.abs(spacing);
    this.pay((high - low) / step);
    return multiplesBetween(low - ROUNDING_ERROR * step, high + ROUNDING_ERROR * step, step);
  }
}
