import { boxAt } from '../geometry/box.ts';
import { distanceToPolyline } from '../geometry/distance.ts';
import { itemAt } from '../geometry/list.ts';
import { distance, type Point } from '../geometry/point.ts';
import { frameOf, isDot } from './frames.ts';
import type { Ink } from './ink.ts';
import { ENDS, type Line, type Part, type Vertex } from './structure.ts';

/** In bp: points that round to the same multiple of this are one. */
const GRAIN = 0.25;
const ON_LINE = 1;
/** A polyline with more points is a plot or a map. Only its ends count. */
const MOST_CORNERS = 12;
/** More vertices without a name than this help nobody. */
const MOST_UNNAMED = 26;
const NUMBER = /^[-+$\d.,]+$/;

/** The points at which shapes meet, and the dots. Each may turn out to be a vertex. */
export function meetingPoints(lines: readonly Line[]): Vertex[] {
  const found = new Map<string, Vertex & { lines: Line[] }>();
  for (const line of lines) {
    for (const point of pointsOf(line)) {
      const key = `${Math.round(point.x / GRAIN)} ${Math.round(point.y / GRAIN)}`;
      const known = found.get(key);
      if (!known) found.set(key, { kind: 'vertex', point, lines: [line] });
      else if (known.lines.at(-1) !== line) known.lines.push(line);
    }
  }
  return [...found.values()].filter(({ lines }) => lines.length > 1 || lines.some(marksPoint));
}

export function markMetLines(lines: readonly Line[], ink: Ink): void {
  const byPart = new Map<Part, Line>(lines.map((line) => [line.part, line]));
  for (const line of lines) {
    const { shape, isClosed } = line.outline;
    const freeEnds = isClosed
      ? []
      : ENDS.filter((end) => !line[end]).map((end) => line.outline[end]);
    for (const point of shape?.kind === 'ellipse' ? [shape.center] : freeEnds) {
      for (const { part, stretch } of ink.within(boxAt(point, ON_LINE))) {
        const other = byPart.get(part);
        if (other && other !== line && stretch && distanceToPolyline(point, stretch) <= ON_LINE) {
          other.isMet = true;
        }
      }
    }
  }
}

/** Keeps those that have a label or would be dragged as one point, and tells their lines. */
export function chooseVertices(points: readonly Vertex[]): Vertex[] {
  const unnamed = points.filter((vertex) => !vertex.label && isCorner(vertex));
  const vertices = points.filter(({ label }) => label);
  if (unnamed.length <= MOST_UNNAMED) vertices.push(...unnamed);
  for (const vertex of vertices) {
    for (const line of vertex.lines) line.vertices.push(vertex);
  }
  return vertices;
}

export function vertexAt({ vertices }: Line, point: Point): Vertex | undefined {
  return vertices.find((vertex) => distance(vertex.point, point) <= 2 * GRAIN);
}

function pointsOf(line: Line): Point[] {
  const { outline } = line;
  const { shape } = outline;
  if (shape?.kind === 'ellipse' || (shape?.kind === 'arc' && shape.wedge)) return [shape.center];
  if (shape || frameOf(outline)?.form === 'rectangle') return [];
  const joined = ENDS.filter((end) => line[end]).map((end) => outline[end]);
  const ends = outline.isClosed ? [] : [outline.start, outline.end];
  const points = outline.isStraight && outline.pointCount <= MOST_CORNERS ? outline.points() : ends;
  return points.filter((point) => joined.every((end) => distance(end, point) > 0));
}

/** A number at which only level and upright lines meet is that of a tick on an axis. */
export function mayBeNamed({ lines }: Vertex, name: string): boolean {
  return !NUMBER.test(name) || lines.some((line) => marksPoint(line) || hasSlant(line));
}

function marksPoint({ outline, part: { object } }: Line): boolean {
  const frame = frameOf(outline);
  return frame?.form === 'ellipse' && object.fill !== undefined && isDot(object, frame);
}

/** Rules that meet at right angles are a table or a frame, and so are concentric circles. */
function isCorner({ lines }: Vertex): boolean {
  const edges = lines.filter(({ outline }) => outline.shape?.kind !== 'ellipse');
  if (lines.length < 2 || edges.length === 0) return false;
  return lines.length > 2 || edges.length < lines.length || edges.some(hasSlant);
}

function hasSlant({ outline }: Line): boolean {
  const points = outline.points();
  return points.slice(1).some(({ x, y }, index) => {
    const last = itemAt(points, index);
    return Math.abs(x - last.x) > GRAIN && Math.abs(y - last.y) > GRAIN;
  });
}
