import type { Budget } from '../../budget.ts';
import { FigconvertError, quote } from '../../diagnostics.ts';
import { type Box, boxHeight, boxWidth } from '../../geometry/box.ts';
import { multiplesBetween } from '../../geometry/list.ts';
import { polylines } from '../../geometry/path.ts';
import type { Point } from '../../geometry/point.ts';
import { BP_PER_CM, BP_PER_INCH, BP_PER_MM, unitLength, type Units } from '../../model/units.ts';
import { derive, plainPen } from '../derive.ts';
import type { Grid, PathMark } from '../scene.ts';

const GRID_COLOR = '#808080';
const LINE_WIDTHS = { minor: 0.45, major: 1.35 } as const;
const BP_PER_FOOT = 12 * BP_PER_INCH;
const UNITS = new Map([
  ['i', BP_PER_INCH],
  ['in', BP_PER_INCH],
  ['inch', BP_PER_INCH],
  ['f', BP_PER_FOOT],
  ['ft', BP_PER_FOOT],
  ['feet', BP_PER_FOOT],
  ['c', BP_PER_CM],
  ['cm', BP_PER_CM],
  ['mm', BP_PER_MM],
  ['m', 100 * BP_PER_CM],
]);
const GRID_SPEC = /^([\d./]*)(?::([\d./]*))?:?([a-z]*)$/;

export function parseGrid(spec: string, units: Units): Grid {
  const [, minorText = '', majorText = '', unitName] = GRID_SPEC.exec(spec.toLowerCase()) ?? [];
  const unit = unitName === '' ? unitLength(units) : (UNITS.get(unitName ?? '') ?? NaN);
  const minor = parseFraction(minorText) * unit;
  const major = parseFraction(majorText) * unit;
  if (Number.isFinite(minor + major)) return { minor, major };
  throw new FigconvertError(`--grid takes spacings and a unit, not ${quote(spec)}`, {
    hint: 'write .25:1cm, 1in or :1/2in; the units are in, ft, mm, cm and m',
  });
}

function parseFraction(text: string): number {
  const [numerator = 0, denominator = 1] = text.split('/').map(Number);
  return numerator / denominator;
}

/** Lines across `box`, counted from the drawing's origin. */
export function gridMarks(grid: Grid, box: Box, magnification: number, budget: Budget): PathMark[] {
  return (['minor', 'major'] as const).flatMap((kind): PathMark[] => {
    const lines = grid[kind] > 0 ? gridLines(box, grid[kind] * magnification, budget) : [];
    const pen = plainPen(GRID_COLOR, LINE_WIDTHS[kind] * magnification);
    return lines.length > 0 ? [derive({}, { role: 'grid', path: polylines(lines), pen })] : [];
  });
}

function gridLines(box: Box, spacing: number, budget: Budget): Point[][] {
  budget.spend('gridLines', (boxWidth(box) + boxHeight(box)) / spacing);
  const { minX, minY, maxX, maxY } = box;
  return [
    ...multiplesBetween(minX, maxX, spacing).map((x) => [
      { x, y: minY },
      { x, y: maxY },
    ]),
    ...multiplesBetween(minY, maxY, spacing).map((y) => [
      { x: minX, y },
      { x: maxX, y },
    ]),
  ];
}
