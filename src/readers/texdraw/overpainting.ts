// TeXdraw strokes an open path at each arrow and in each segment, and again when the path ends.
// A figure should have each line once.

import { itemAt } from '../../geometry/list.ts';
import type { Meter } from '../../geometry/meter.ts';
import type { Color } from '../../model/color.ts';
import { isRound, type Paint, type Pen } from './painter.ts';
import { isMove, stepsOf, type Trail } from './trail.ts';

/** For each paint of a path, the steps that are not hidden under the same line painted again. */
export function visibleSteps(paints: readonly Paint[], meter: Meter): Map<Paint, Trail[]> {
  const visible = new Map<Paint, Trail[]>();
  const stroked = new Map<Trail, Pen>();
  for (const paint of byPrecedence(paints)) {
    if (!('trail' in paint)) continue;
    const steps =
      'pen' in paint ? claimSteps(paint.trail, paint.pen, stroked) : stepsOf(paint.trail);
    meter(steps.length);
    visible.set(paint, steps);
  }
  return visible;
}

/** The topmost first. Within one colour the order does not show, and arrows keep the lines that lead to them. */
function byPrecedence(paints: readonly Paint[]): Paint[] {
  const runs: Paint[][] = [];
  for (const [index, paint] of paints.entries()) {
    if (index === 0 || colorOf(paint) !== colorOf(itemAt(paints, index - 1))) runs.push([]);
    itemAt(runs, -1).push(paint);
  }
  return runs
    .reverse()
    .flatMap((run) => [
      ...run.filter(isArrow),
      ...run.filter((paint) => !isArrow(paint)).reverse(),
    ]);
}

const colorOf = (paint: Paint): Color => ('pen' in paint ? paint.pen.color : paint.fill);
const isArrow = (paint: Paint): boolean => 'pen' in paint && paint.head !== undefined;

/** The steps that this pen has not stroked yet, which are now marked as `stroked`. */
function claimSteps(trail: Trail, pen: Pen, stroked: Map<Trail, Pen>): Trail[] {
  const fresh = stepsOf(trail, (step) => stroked.get(step) !== pen);
  for (const step of fresh) stroked.set(step, pen);
  const [first] = fresh;
  if (!first?.previous || isMove(first) || isSeamless(pen)) return fresh;
  return [...stepsOf(first.previous, (step) => !isMove(step)), ...fresh];
}

/** Whether a line looks the same if it is drawn in two pieces. */
const isSeamless = (pen: Pen): boolean => isRound(pen) && !pen.dash;
