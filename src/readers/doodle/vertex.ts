// Doodle draws a vertex a little off its true place to show layers of paper. Every construction is
// therefore made twice, and what it creates stays on the lines as they are drawn.

import { bisector, crossing, footOn, type Line, mirrorIn } from '../../geometry/lines.ts';
import {
  add,
  distance,
  interpolate,
  perpendicular,
  type Point,
  subtract,
} from '../../geometry/point.ts';
import { Mistake } from './syntax.ts';

/** In the model's units and axes. */
export interface Vertex {
  readonly position: Point;
  /** Where it is drawn: the position and its shift. */
  readonly seen: Point;
}

export type VertexLine = readonly [Vertex, Vertex];

const COINCIDING = 1e-6;

export const unshifted = (position: Point): Vertex => ({ position, seen: position });
export const coincide = (a: Point, b: Point): boolean => distance(a, b) < COINCIDING;
export const trueLine = ([a, b]: VertexLine): Line => [a.position, b.position];
const seenLine = ([a, b]: VertexLine): Line => [a.seen, b.seen];

export function movedBy({ position, seen }: Vertex, step: Point): Vertex {
  return { position: add(position, step), seen: add(seen, step) };
}

export function between(a: Vertex, b: Vertex, fraction = 0.5): Vertex {
  return {
    position: interpolate(a.position, b.position, fraction),
    seen: interpolate(a.seen, b.seen, fraction),
  };
}

export function lineThrough(a: Vertex, b: Vertex): VertexLine {
  if (coincide(a.position, b.position)) throw new Mistake('the two points of a line coincide');
  return [a, b];
}

export function meet(first: VertexLine, second: VertexLine): Vertex {
  const position = crossing(trueLine(first), trueLine(second));
  if (!position) throw new Mistake('the lines are parallel, and do not cross');
  return { position, seen: crossing(seenLine(first), seenLine(second)) ?? position };
}

export function mirrored(vertex: Vertex, line: VertexLine): Vertex {
  return {
    position: mirrorIn(trueLine(line), vertex.position),
    seen: mirrorIn(seenLine(line), vertex.seen),
  };
}

/** The foot has the shift of the line's first point. */
export function foot(line: VertexLine, vertex: Vertex): Vertex {
  return movedBy(line[0], subtract(footOn(trueLine(line), vertex.position), line[0].position));
}

export function parallelThrough([a, b]: VertexLine, vertex: Vertex): VertexLine {
  return [vertex, movedBy(vertex, subtract(b.position, a.position))];
}

export function perpendicularThrough([a, b]: VertexLine, vertex: Vertex): VertexLine {
  return [vertex, movedBy(vertex, perpendicular(subtract(b.position, a.position)))];
}

/** The fold that lays one point on the other. */
export function perpendicularBisector(a: Vertex, b: Vertex): VertexLine {
  return perpendicularThrough(lineThrough(a, b), between(a, b));
}

/** The fold that lays one arm on the other. */
export function angleBisector(apex: Vertex, a: Vertex, b: Vertex): VertexLine {
  const heading = bisector(apex.position, a.position, b.position);
  if (!heading) throw new Mistake("an end of the angle's arms lies on its apex");
  const ray: VertexLine = [apex, movedBy(apex, heading)];
  const isFlat = !crossing([apex.position, a.position], [apex.position, b.position]);
  return isFlat ? ray : [apex, meet(ray, [a, b])];
}
