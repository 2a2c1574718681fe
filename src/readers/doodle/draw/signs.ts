// Arrows and signs of a fixed size. Their shapes are in mm, with x from the tip towards the tail.

import { boxBetween, boxCorners } from '../../../geometry/box.ts';
import { along, bisector } from '../../../geometry/lines.ts';
import { placement, transformPoint } from '../../../geometry/matrix.ts';
import {
  add,
  angleOf,
  midpoint,
  modulo,
  ORIGIN,
  type Point,
  polar,
  subtract,
  toDegrees,
  toRadians,
} from '../../../geometry/point.ts';
import type { Sketch } from '../../shared/sketch.ts';
import type { OpenArrow, Pointing, RepeatArrow, Step } from '../diagram.ts';
import type { Projection } from './projection.ts';
import { BLANK, DEPTH, INK, measure, PEN, type } from './style.ts';

type Shape = readonly (readonly [x: number, y: number])[];

const STROKED = { depth: DEPTH.signs, stroke: PEN };
const FILLED = { depth: DEPTH.signs, fill: INK };

// prettier-ignore
const SHAPES = {
  dart: [[0, 0], [5.196, 3], [3.6, 0], [5.196, -3]],
  open: [
    [0, 2], [2.5, 3.75], [2.5, 1.75], [8.5, 2.75], [7, 0],
    [8.5, -2.75], [2.5, -1.75], [2.5, -3.75], [0, -2],
  ],
  barbs: [[2.5, 2], [0, 0], [2.5, -2]],
  /** It stands on the origin, and points along x. */
  triangle: [[0, 1.5], [1.5, 0], [0, -1.5]],
} satisfies Record<string, Shape>;

const REPEAT = { firstStroke: 5, pitch: 1.5, halfStroke: 2.5, tail: 3, padding: 1 };
const TURN_OVER = { ring: 3, radius: 18, drop: 15, from: 65, sweep: 50 };
const ROTATION = { radius: 5, belowTurnOver: 15 };

function placed(shape: Shape, origin: Point, degrees: number): Point[] {
  const matrix = placement(origin, degrees);
  return shape.map(([x, y]) => transformPoint(matrix, { x, y }));
}

const bearing = (vector: Point): number => toDegrees(angleOf(vector));

/** Without an angle, the arrow aims at the middle of the step, or into the corner that it names. */
function aim(arrow: Pointing, project: Projection): { tip: Point; degrees: number } {
  const { vertex, heading, distance } = arrow;
  const target = project.truePlace(vertex);
  let degrees = typeof heading === 'number' ? heading : bearing(target);
  if (typeof heading === 'object') {
    const inwards = bisector(target, project.truePlace(heading[0]), project.truePlace(heading[1]));
    if (inwards) degrees = bearing(subtract(ORIGIN, inwards));
  }
  return { tip: polar(project.vertex(vertex), distance, toRadians(degrees)), degrees };
}

export function drawPushArrow(sketch: Sketch, arrow: Pointing, project: Projection): void {
  const { tip, degrees } = aim(arrow, project);
  sketch.polygon(placed(SHAPES.dart, tip, degrees), FILLED);
}

export function drawOpenArrow(sketch: Sketch, arrow: OpenArrow, project: Projection): void {
  const line = project.line(arrow.edge);
  const degrees = bearing(along(line)) + (arrow.side === 'left' ? 90 : -90);
  sketch.polygon(placed(SHAPES.open, midpoint(...line), degrees), { ...STROKED, fill: BLANK });
}

export function drawRepeatArrow(sketch: Sketch, arrow: RepeatArrow, project: Projection): void {
  const { tip, degrees } = aim(arrow, project);
  const matrix = placement(tip, degrees);
  const at = (x: number, y: number): Point => transformPoint(matrix, { x, y });
  const strokeAt = (index: number): number => REPEAT.firstStroke + index * REPEAT.pitch;
  const tail = at(strokeAt(arrow.count - 1) + REPEAT.tail, 0);

  sketch.line(placed(SHAPES.barbs, tip, degrees), STROKED);
  sketch.line([tip, tail], STROKED);
  for (let index = 0; index < arrow.count; index++) {
    const x = strokeAt(index);
    sketch.line([at(x, -REPEAT.halfStroke), at(x, REPEAT.halfStroke)], STROKED);
  }
  if (arrow.steps) drawBoxedText(sketch, arrow.steps.join(' - '), tail, modulo(degrees, 360));
}

/** The box has a corner on the tail, and lies in the quadrant into which the tail points. */
function drawBoxedText(sketch: Sketch, text: string, tail: Point, degrees: number): void {
  const lettering = { ...type('Helvetica-Bold', 12), depth: DEPTH.onSigns };
  const { width, height } = measure(lettering, text);
  const diagonal = {
    x: (degrees < 90 || degrees >= 270 ? 1 : -1) * (width + 2 * REPEAT.padding),
    y: (degrees < 180 ? 1 : -1) * (height + 2 * REPEAT.padding),
  };
  const box = boxBetween(tail, add(tail, diagonal));
  sketch.polygon(boxCorners(box), STROKED);
  sketch.text(text, { x: box.minX + REPEAT.padding, y: box.minY + REPEAT.padding }, lettering);
}

/** At the cell's top right corner: what to do with the model before the next step. */
export function drawTurnSigns(sketch: Sketch, { view, turnedOver, rotated }: Step): void {
  const corner = { x: Math.trunc(view.width / 2), y: Math.trunc(view.height / 2) };
  if (turnedOver) drawTurnOver(sketch, corner);
  const drop = turnedOver ? ROTATION.belowTurnOver : 0;
  if (rotated !== 0) drawRotation(sketch, { x: corner.x, y: corner.y - drop }, rotated);
}

function drawTurnOver(sketch: Sketch, middle: Point): void {
  const { ring, radius, drop, from, sweep } = TURN_OVER;
  const center = { x: middle.x, y: middle.y - drop };
  sketch.circle({ center: middle, radius: ring }, STROKED);
  sketch.arc({ center, radius }, from, sweep, STROKED);
  const tip = polar(center, radius, toRadians(from));
  sketch.polygon(placed(SHAPES.triangle, tip, from - 90), FILLED);
}

function drawRotation(sketch: Sketch, center: Point, degrees: number): void {
  const { radius } = ROTATION;
  sketch.circle({ center, radius }, STROKED);
  for (const where of [90, -90]) {
    const onCircle = polar(center, radius, toRadians(where));
    sketch.polygon(placed(SHAPES.triangle, onCircle, where + Math.sign(degrees) * 90), FILLED);
  }
  const lettering = { ...type('Helvetica', 11), align: 'center' as const };
  const baseline = { x: center.x, y: center.y - measure(lettering).height / 2 };
  sketch.text(String(Number(Math.abs(degrees).toFixed(2))), baseline, lettering);
}
