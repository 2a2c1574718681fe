// Gives each part of a picture the plainest kind of object that it can be.

import { closedContour, lastPoint, mapped } from '../../geometry/contour.ts';
import { FULL_TURN_DEGREES } from '../../geometry/point.ts';
import type { Arrowed } from '../../model/figure.ts';
import { addContour } from '../shared/contours.ts';
import type { Look, Sketch } from '../shared/sketch.ts';
import { DEPTH, type TexContext } from '../shared/tex/context.ts';
import { arrowheadOf, withOddHeadsAsLines } from './heads.ts';
import { isRound, type Paint } from './painter.ts';
import { type Part, partsOf } from './parts.ts';
import { coincide, type Outline } from './trail.ts';

export function drawPaints(
  paints: readonly Paint[],
  sketch: Sketch,
  { budget, place }: TexContext,
): void {
  const meters = { points: budget.meter('points', place), cutting: budget.meter('cutting', place) };
  for (const part of withOddHeadsAsLines(partsOf(paints, meters), meters.cutting)) {
    const { outline } = part;
    if ('segments' in outline) drawContour(outline, part, sketch);
    else sketch.ellipse({ kind: 'ellipse', ...outline, angle: 0 }, lookOf(part));
  }
}

function lookOf({ line, pen, fill, head }: Part): Look & Arrowed {
  return {
    depth: DEPTH.lines,
    line,
    ...(pen && { stroke: { ...pen } }),
    ...(fill && { fill: { color: fill } }),
    ...(pen && head && { endArrow: arrowheadOf(head, pen) }),
  };
}

function drawContour(outline: Outline, part: Part, sketch: Sketch): void {
  const { segments, arc } = outline;
  const look = lookOf(part);
  if (segments.length === 0 && part.pen?.cap !== 'round') return;
  if (!arc) addContour(sketch, isClosed(outline, part) ? closedAtItsStart(outline) : outline, look);
  else if (Math.abs(arc.sweep) >= FULL_TURN_DEGREES) sketch.circle(arc, look);
  else sketch.arc(arc, arc.startAngle, arc.sweep, look);
}

/** TeXdraw closes no line, but with its round pen one that returns to its start looks closed. */
function isClosed(outline: Outline, { pen, head }: Part): boolean {
  if (!pen || outline.closed) return true;
  const returns = outline.segments.length > 1 && coincide(outline.start, lastPoint(outline));
  return !head && isRound(pen) && returns;
}

/** An end that misses the start by rounding is moved there. */
function closedAtItsStart(outline: Outline): Outline {
  const [start, end] = [outline.start, lastPoint(outline)];
  return closedContour(
    coincide(start, end) ? mapped(outline, (at) => (at === end ? start : at)) : outline,
  );
}
