import { advance } from '../../../src/geometry/point.ts';
import { ARROW_TYPES } from '../../../src/model/fig-codes.ts';
import type { Arrowhead, ArrowShape } from '../../../src/model/style.ts';
import { backwards } from '../../../src/scene/queries.ts';
import type { PathMark, Tip } from '../../../src/scene/scene.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { put } from '../shared/environments.ts';
import type { Pict2eSettings } from './options.ts';

/** pict2e takes whole numbers up to this as a vector's slope. */
const SLOPE_RANGE = 1000;

const tipsOf = ({ arrows }: PathMark): Tip[] =>
  [arrows?.start, arrows?.end].filter((tip) => tip !== undefined);

/** xfig lists the stick head once, and every later type in its two styles. */
function numberInXfig({ shape, filled }: Arrowhead): number {
  const types: readonly (readonly ArrowShape[])[] = ARROW_TYPES;
  const type = types.findIndex((shapes) => shapes.includes(shape));
  const shapes = types[type] ?? [];
  const style = shapes.length > 1 ? shapes.indexOf(shape) : Number(filled);
  return type === 0 ? 1 : 2 * type + style;
}

export function hasVectors(shaft: PathMark, settings: Pict2eSettings): boolean {
  return tipsOf(shaft).every(
    ({ head }) => settings.vectors ?? numberInXfig(head) === settings.vectorsFor,
  );
}

/** Each runs from under its head, where the shaft stops, to the line's end. */
export function vectors(shaft: PathMark, settings: Pict2eSettings): string[] {
  if (!hasVectors(shaft, settings)) return [];
  return tipsOf(shaft).map((tip) => {
    const back = backwards(tip);
    const length = tip.head.length + 2 * tip.head.lineWidth;
    const [run, rise] = [Math.round(-back.x * SLOPE_RANGE), Math.round(-back.y * SLOPE_RANGE)];
    const extent = formatNumber(length * Math.abs(run === 0 ? back.y : back.x), 4);
    const box = `\\vector(${run},${rise}){${extent}}`;
    return put({ position: advance(tip.point, back, length), box });
  });
}
