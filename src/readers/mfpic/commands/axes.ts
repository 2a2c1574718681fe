// Axes and their marks.

import { quote } from '../../../diagnostics.ts';
import type { Box } from '../../../geometry/box.ts';
import { boxContour, straightContour } from '../../../geometry/contour.ts';
import type { Line } from '../../../geometry/lines.ts';
import { advance, direction, ORIGIN, perpendicular, type Point } from '../../../geometry/point.ts';
import { TexError } from '../../../text/tex/error.ts';
import { braced, type Token } from '../../../text/tex/tokens.ts';
import { readNumbers } from '../data.ts';
import { AXIS_NAMES, type AxisName } from '../settings.ts';
import type { Command, Figure, Mfpic } from '../state.ts';
import { drawArrow } from './arrows.ts';

const BORDERS = ['l', 'b', 'r', 't'] as const;
const LEVEL_AXES: readonly AxisName[] = ['x', 'b', 't'];

/** The share of a mark that is on the left of its axis. */
const MARK_SIDES = new Map([
  ['centered', 0.5],
  ['ontop', 1],
  ['onleft', 1],
  ['onbottom', 0],
  ['onright', 0],
]);
const INSIDE: Record<AxisName, number> = { x: 1, y: 0, l: 0, b: 1, r: 1, t: 0 };

export function axisNamed(letter: string): AxisName {
  const axis = AXIS_NAMES.find((name) => name === letter);
  if (!axis) throw new TexError(`expected one of ${AXIS_NAMES.join(', ')}, found ${quote(letter)}`);
  return axis;
}

/** The graph's bounds less its margins. */
export function innerBounds({ graph: { bounds }, settings: { margins } }: Mfpic): Box {
  const { minX, minY, maxX, maxY } = bounds;
  return {
    minX: minX + margins.l,
    minY: minY + margins.b,
    maxX: maxX - margins.r,
    maxY: maxY - margins.t,
  };
}

export function pointOnAxis(axis: AxisName, value: number, box: Box): Point {
  const across = { x: 0, y: 0, l: box.minX, b: box.minY, r: box.maxX, t: box.maxY }[axis];
  return LEVEL_AXES.includes(axis) ? { x: value, y: across } : { x: across, y: value };
}

function axisLine(axis: AxisName, box: Box): Line {
  const [low, high] = LEVEL_AXES.includes(axis) ? [box.minX, box.maxX] : [box.minY, box.maxY];
  return [pointOnAxis(axis, low, box), pointOnAxis(axis, high, box)];
}

/** These take no prefixes, and know no margins. */
const plainAxes =
  (...axes: AxisName[]): Command =>
  (mfpic) => {
    const headLength = mfpic.read.optionalNumber() ?? mfpic.length('axisheadlen');
    for (const axis of axes) drawArrow(axisLine(axis, mfpic.graph.bounds), headLength, mfpic);
  };

/** Each is a figure with an arrow, so that prefixes apply to the first. */
const prefixedAxes: Command = ({ document: { input }, read }) => {
  const given = input.optional();
  const tokensOf = (axis: AxisName): Token[] => {
    const usual = axis === 'x' || axis === 'y' ? '\\axisheadlen' : '\\sideheadlen';
    return [
      '\\arrow',
      '[',
      'l',
      ...(given?.length ? given : [usual]),
      ']',
      '\\axisline',
      ...braced([axis]),
    ];
  };
  input.putBack(Array.from(read.source().replaceAll(' ', ''), axisNamed).flatMap(tokensOf));
};

async function drawMarks(axis: AxisName, mfpic: Mfpic): Promise<void> {
  const { graph, settings } = mfpic;
  const length = mfpic.read.optionalNumber() ?? mfpic.length('hashlen');
  const onCanvas = (value: number): Point =>
    graph.point(pointOnAxis(axis, value, innerBounds(mfpic)));
  const toLeft = perpendicular(direction(onCanvas(0), onCanvas(1)) ?? ORIGIN);
  const share = settings.markSides[axis];
  for (const point of (await readNumbers(mfpic)).map(onCanvas)) {
    const ends = [share - 1, share].map((part) => advance(point, toLeft, part * length));
    graph.canvas.stroke(straightContour(ends), mfpic.pen());
  }
}

export const AXIS_FIGURES: Record<string, Figure> = {
  axisline: (mfpic) =>
    straightContour(axisLine(axisNamed(mfpic.read.source()), innerBounds(mfpic))),
  border: (mfpic) => boxContour(innerBounds(mfpic)),
};

export const AXIS_COMMANDS: Record<string, Command> = {
  axes: plainAxes('x', 'y'),
  xaxis: plainAxes('x'),
  yaxis: plainAxes('y'),
  axis: prefixedAxes,
  doaxes: prefixedAxes,
  axismarks: (mfpic) => drawMarks(axisNamed(mfpic.read.source()), mfpic),
  ...Object.fromEntries(
    AXIS_NAMES.map((axis) => [`${axis}marks`, (mfpic: Mfpic) => drawMarks(axis, mfpic)]),
  ),
};

function setMargin(axis: AxisName, margin: number, { settings }: Mfpic): void {
  settings.margins = { ...settings.margins, [axis]: margin };
}

function setMarks(axis: AxisName, position: string, { settings }: Mfpic): void {
  const sides = new Map([...MARK_SIDES, ['inside', INSIDE[axis]], ['outside', 1 - INSIDE[axis]]]);
  const side = sides.get(position);
  if (side === undefined) throw new TexError(`${quote(position)} is no place for marks`);
  settings.markSides = { ...settings.markSides, [axis]: side };
}

export const AXIS_SETTINGS: Record<string, Command> = {
  axismargin: (mfpic) => setMargin(axisNamed(mfpic.read.source()), mfpic.read.number(), mfpic),
  setaxismargins: (mfpic) => BORDERS.forEach((axis) => setMargin(axis, mfpic.read.number(), mfpic)),
  setallaxismargins(mfpic) {
    const margin = mfpic.read.number();
    BORDERS.forEach((axis) => setMargin(axis, margin, mfpic));
  },
  setaxismarks: (mfpic) => setMarks(axisNamed(mfpic.read.source()), mfpic.read.source(), mfpic),
  setxmarks: (mfpic) => setMarks('x', mfpic.read.source(), mfpic),
  setymarks: (mfpic) => setMarks('y', mfpic.read.source(), mfpic),
  setbordermarks: (mfpic) => BORDERS.forEach((axis) => setMarks(axis, mfpic.read.source(), mfpic)),
  setallbordermarks(mfpic) {
    const position = mfpic.read.source();
    BORDERS.forEach((axis) => setMarks(axis, position, mfpic));
  },
};
