// Path expressions, such as `(0,0){up}..tension 2..(1,1)--cycle`.

import { closedContour, type Contour, nodesOf } from '../../../geometry/contour.ts';
import { CORNER, hobbySpline, type Knot, type Side } from '../../../geometry/hobby.ts';
import { appendAll, itemAt } from '../../../geometry/list.ts';
import { distance, interpolate } from '../../../geometry/point.ts';
import { isCurve, type Segment } from '../../../geometry/segments.ts';
import { TexError } from '../../../text/tex/error.ts';
import type { Symbols } from './symbols.ts';
import { asNumber, asPath, asPoint, type Value } from './values.ts';

/** What a path expression needs of the evaluator. */
export interface Operands {
  readonly symbols: Symbols;
  primary(): Value;
  tertiary(): Value;
  expression(): Value;
}

interface Join {
  readonly leaving: Side;
  readonly arriving: Side;
  /** The two paths share a point, and no segment is added. */
  readonly isSplice?: boolean;
}

const LEAST_TENSION = 0.75;
const TAUT: Side = { tension: 4096 };
const BOUNDED: Side = { isAtLeast: true };
const SAME_PLACE = 1e-4;

const FIXED_JOINS = new Map<string, Join>([
  ['--', { leaving: CORNER, arriving: CORNER }],
  ['---', { leaving: TAUT, arriving: TAUT }],
  ['...', { leaving: BOUNDED, arriving: BOUNDED }],
  ['&', { leaving: {}, arriving: {}, isSplice: true }],
]);

export const startsJoin = (symbol = ''): boolean =>
  symbol === '{' || symbol === '..' || FIXED_JOINS.has(symbol);

export function checkTension(tension: number): number {
  if (tension >= LEAST_TENSION) return tension;
  throw new TexError(`a tension of ${tension} is below ${LEAST_TENSION}`);
}

/** With every control point fixed. */
export function knotsOf(contour: Contour): Knot[] {
  const controlOf = (segment: Segment | undefined, which: 1 | 2): Side | undefined =>
    segment && {
      control: isCurve(segment) ? segment[which] : interpolate(...segment, which / 3),
    };
  const { segments } = contour;
  return nodesOf({ ...contour, closed: false }).map((point, index) => ({
    point,
    before: controlOf(segments[index - 1], 2),
    after: controlOf(segments[index], 1),
  }));
}

/** Reads what follows the first operand. */
export function readPath(first: Value, operands: Operands): Contour {
  const { symbols } = operands;
  const knots = knotsOf(asPath(first));
  const changeEnd = (index: 0 | -1, change: Partial<Knot>): void => {
    knots.splice(index, 1, { ...itemAt(knots, index), ...change });
  };
  while (startsJoin(symbols.peek())) {
    const direction = readDirection(operands);
    changeEnd(-1, { after: direction });
    if (!startsJoin(symbols.peek())) break;
    const join = readJoin(operands);
    const before = { ...readDirection(operands), ...join.arriving };
    changeEnd(-1, { after: { ...direction, ...join.leaving } });
    if (symbols.accept('cycle')) {
      if (join.isSplice) return closedContour(hobbySpline(knots, false));
      changeEnd(0, { before });
      return hobbySpline(knots, true);
    }
    const next = knotsOf(asPath(operands.tertiary()));
    const { point, after } = itemAt(next, 0);
    if (!join.isSplice) knots.push({ point, before, after });
    else if (distance(point, itemAt(knots, -1).point) > SAME_PLACE) {
      throw new TexError('the paths beside & do not touch');
    } else changeEnd(-1, { before: itemAt(knots, -1).before, after: after ?? CORNER });
    appendAll(knots, next.slice(1));
  }
  return hobbySpline(knots, false);
}

function readDirection(operands: Operands): Side | undefined {
  const { symbols } = operands;
  if (!symbols.accept('{')) return undefined;
  const isCurl = symbols.accept('curl');
  const first = operands.expression();
  const value = symbols.accept(',') ? [asNumber(first), asNumber(operands.expression())] : first;
  symbols.expect('}');
  return isCurl ? { curl: Math.max(asNumber(value), 0) } : { direction: asPoint(value) };
}

function readJoin(operands: Operands): Join {
  const { symbols } = operands;
  const fixed = symbols.acceptFrom(FIXED_JOINS);
  if (fixed) return fixed;
  symbols.expect('..');
  const readControl = (): Side => ({ control: asPoint(operands.primary()) });
  const readTension = (): Side => ({
    isAtLeast: symbols.accept('atleast'),
    tension: checkTension(asNumber(operands.primary())),
  });
  const hasControls = symbols.accept('controls');
  if (!hasControls && !symbols.accept('tension')) return { leaving: {}, arriving: {} };
  const readSide = hasControls ? readControl : readTension;
  const leaving = readSide();
  const arriving = symbols.accept('and') ? readSide() : leaving;
  symbols.expect('..');
  return { leaving, arriving };
}
