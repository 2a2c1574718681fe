import { flatten } from '../geometry/flatten.ts';
import { itemAt, leastBy } from '../geometry/list.ts';
import { polyline, returnsToStart, type Subpath } from '../geometry/path.ts';
import { advance, distance, dot, interpolate, type Point, subtract } from '../geometry/point.ts';
import {
  chain,
  endOf,
  reversed,
  type Segment,
  segmentsOf,
  startTangent,
} from '../geometry/segments.ts';
import { trimEnd } from '../geometry/trim.ts';
import { distanceOutside, type Frame, TOUCH } from './frames.ts';
import type { Candidates } from './nodes.ts';
import { arrowAt, type End, ENDS, hasArrows, type Line, type Node } from './structure.ts';

/** In bp: how far a line is followed to see where it is heading. */
const FIRST_STEP = 4;
/** In bp: by how much an arrow may miss the node that it is meant for. */
const NEAR_MISS = 6;
const MOST_SAMPLES = 50;

/** Joins the ends of lines to the nodes that they touch. Returns the shapes without a label that became nodes. */
export function joinLines(lines: readonly Line[], candidates: Candidates): Set<Node> {
  const open = lines.filter(
    ({ outline, part }) => !outline.isClosed && !returnsToStart(outline) && !part.object.fill,
  );
  const unlabelled = new Set(
    [...ledTo(open, candidates)].filter(
      (node) => !node.label && node.part.object.stroke && !candidates.isContainer(node),
    ),
  );
  const isNode = (node: Node): boolean => node.label !== undefined || unlabelled.has(node);
  for (const line of open) {
    for (const end of ENDS) line[end] = joinAt(line, end, candidates, isNode);
  }
  return unlabelled;
}

/** Rules that merely abut on a box make a table of it. It takes an arrow, or a wire on two sides. */
function ledTo(lines: readonly Line[], candidates: Candidates): Set<Node> {
  const found = new Set<Node>();
  const wired = new Set<Node>();
  for (const line of lines) {
    const targets = ENDS.map((end) => touchedBy(line, end, candidates, () => true));
    const connects = hasArrows(line.part) || !targets.includes(undefined);
    ENDS.forEach((end, index) => {
      const source = pointerSource(line, end, candidates);
      if (source) found.add(source);
      const node = targets[index];
      if (!node || !leaves(line, end, node)) return;
      const isWire = isOnAxis(node.frame, line.outline[end]);
      if (connects || node.frame.form !== 'rectangle' || (isWire && wired.has(node))) {
        found.add(node);
      }
      if (isWire) wired.add(node);
    });
  }
  return found;
}

const isOnAxis = ({ center }: Frame, { x, y }: Point): boolean =>
  Math.min(Math.abs(x - center.x), Math.abs(y - center.y)) <= TOUCH;

function joinAt(
  line: Line,
  end: End,
  candidates: Candidates,
  isNode: (node: Node) => boolean,
): Node | undefined {
  const node = touchedBy(line, end, candidates, isNode);
  if (node && hides(node, line, end)) {
    line.outline = cutAt(node, line.outline, end);
    return node;
  }
  // A line will end on the outer edge of the node's own.
  if (node && distanceOutside(node.frame, line.outline[end]) >= node.part.lineWidth / 2 - TOUCH) {
    return node;
  }
  const source = pointerSource(line, end, candidates);
  return (
    aimedAt(line, end, candidates, isNode) ??
    node ??
    (source && isNode(source) ? source : undefined)
  );
}

/** An arrow that was drawn by hand stops a little short of its node, or in it. This takes it to the outline. */
function aimedAt(
  line: Line,
  end: End,
  candidates: Candidates,
  isNode: (node: Node) => boolean,
): Node | undefined {
  const { outline, part } = line;
  const [first, ...rest] = outline.isStraight && hasArrows(part) ? fromEnd(outline, end) : [];
  const inward = first && startTangent(first);
  if (!first || !inward || distance(first[0], endOf(first)) < 2 * NEAR_MISS) return undefined;
  const point = first[0];
  const [inner, outer] = [advance(point, inward, -NEAR_MISS), advance(point, inward, NEAR_MISS)];
  const crossed = candidates.near(point, NEAR_MISS).filter((node) => {
    const isCrossed =
      distanceOutside(node.frame, inner) < 0 && distanceOutside(node.frame, outer) > 0;
    const isCovered =
      node.part.object.fill && node.part.rank > part.rank && distanceOutside(node.frame, point) < 0;
    return isNode(node) && isCrossed && !isCovered;
  });
  const [node] = crossed;
  if (!node || crossed.length > 1) return undefined;

  const border = cutAt(node, polyline([outer, inner]), 'end').end;
  const segments: Segment[] = [[border, endOf(first)], ...rest];
  line.outline = chain(end === 'start' ? segments : reversed(segments));
  line.gaps = {
    ...line.gaps,
    [end]: dot(subtract(point, border), inward) - node.part.lineWidth / 2,
  };
  return node;
}

/** The cell from within which an arrow sets out, as a pointer does. */
function pointerSource(line: Line, end: End, candidates: Candidates): Node | undefined {
  const { outline, part } = line;
  const far = opposite(end);
  const node = arrowAt(part, far) && candidates.around(outline[end]);
  if (!node || (node.part.object.fill && node.part.rank > part.rank)) return undefined;
  const isWithin = distanceOutside(node.frame, outline[end]) < -TOUCH;
  const leadsOut = distanceOutside(node.frame, outline[far]) > TOUCH;
  return isWithin && leadsOut && !candidates.isContainer(node) ? node : undefined;
}

const opposite = (end: End): End => (end === 'start' ? 'end' : 'start');

function touchedBy(
  line: Line,
  end: End,
  candidates: Candidates,
  counts: (node: Node) => boolean,
): Node | undefined {
  const point = line.outline[end];
  const touched = candidates
    .near(point, TOUCH)
    .filter(counts)
    .filter(
      (node) =>
        distanceOutside(node.frame, point) >= -TOUCH ||
        distance(node.frame.center, point) <= TOUCH ||
        hides(node, line, end),
    );
  // Where boxes abut, the line belongs to the one from which it leads away.
  const doubt = (node: Node): number =>
    (leaves(line, end, node) ? 0 : 2 * TOUCH) +
    (node.label ? 0 : TOUCH) +
    Math.min(Math.abs(distanceOutside(node.frame, point)), TOUCH);
  return leastBy(touched, doubt);
}

/** Whether the line runs out from under the node's fill. */
function hides(node: Node, line: Line, end: End): boolean {
  const { part, frame } = node;
  const { outline } = line;
  const far = outline[opposite(end)];
  return (
    part.object.fill !== undefined &&
    part.rank > line.part.rank &&
    !arrowAt(line.part, end) &&
    distanceOutside(frame, outline[end]) < 0 &&
    distanceOutside(frame, far) > TOUCH
  );
}

function leaves(line: Line, end: End, node: Node): boolean {
  if (hides(node, line, end)) return true;
  const [first] = fromEnd(line.outline, end);
  const heading = first && startTangent(first);
  const ahead = heading && advance(line.outline[end], heading, FIRST_STEP);
  return ahead !== undefined && distanceOutside(node.frame, ahead) > FIRST_STEP / 4;
}

function fromEnd(outline: Subpath, end: End): Segment[] {
  return end === 'start' ? segmentsOf(outline) : reversed(segmentsOf(outline));
}

function cutAt({ frame }: Node, outline: Subpath, end: End): Subpath {
  const isHidden = (point: Point): boolean => distanceOutside(frame, point) < 0;
  const shown = trimEnd(reversed(fromEnd(outline, end)), isHidden);
  if (shown.length === 0) return outline;
  return chain(end === 'end' ? shown : reversed(shown));
}

/** Whether a line does no more than touch a node, so that either may be painted first. */
export function onlyTouches(line: Line, node: Node): boolean {
  if (line.start !== node && line.end !== node) return false;
  const points = flatten(line.outline);
  const longest = Math.min(node.frame.halfWidth, node.frame.halfHeight);
  return points.every((to, index) => {
    const from = itemAt(points, Math.max(index - 1, 0));
    const count = Math.min(Math.ceil(distance(from, to) / longest), MOST_SAMPLES) || 1;
    const samples = Array.from({ length: count }, (_, step) => interpolate(to, from, step / count));
    return samples.every((point) => distanceOutside(node.frame, point) >= -TOUCH);
  });
}
