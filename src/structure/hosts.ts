import { type Box, boxAt, boxCenter, boxWidth, growBox } from '../geometry/box.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { distanceToBox } from '../geometry/distance.ts';
import { groupBy, leastBy } from '../geometry/list.ts';
import { type Point, rotate, subtract, toRadians } from '../geometry/point.ts';
import { frameOf } from './frames.ts';
import type { Ink } from './ink.ts';
import { boxOfLabel, rowsOf } from './labels.ts';
import type { Candidates } from './nodes.ts';
import {
  ENDS,
  hasArrows,
  type Label,
  type Line,
  type Node,
  type Note,
  type Part,
  type Vertex,
} from './structure.ts';
import { mayBeNamed } from './vertices.ts';

/** In ems: the widest gap between a label and its line or node. */
const REACH = 0.9;
/** In ems: the same for the name of a point, and how wide a name can be. */
const NAME_REACH = 1.2;
const WIDEST_NAME = 2.5;
/** In ems. Anything else must be this much further from a label than a bare line is, or it may be a table's rule. */
const CLEAR_LEAD = 0.25;
/** A line with more labels than this, and than it has edges, is an axis or a rule. */
const MOST_RIDERS = 3;
const MOST_POINTS = 40;

export interface Hosts {
  /** By their parts. */
  readonly shapes: ReadonlyMap<Part, Node | Line>;
  readonly points: readonly Vertex[];
  readonly candidates: Candidates;
}

/** Gives each label to the point, the line or the node beside it. Returns those that ride on no line. */
export function attachNotes(notes: readonly Note[], hosts: Hosts, ink: Ink): Note[] {
  const whole = notes.filter(({ isPinned }) => !isPinned);
  namePoints(whole, hosts.points, ink);

  const rest = whole.filter(({ host }) => !host);
  const riding = new Set<Note>();
  for (const [host, own] of groupBy(rest, ({ label }) => shapeBeside(label, hosts, ink))) {
    if (host?.kind === 'node') own.forEach((note) => (note.host = host));
    if (host?.kind !== 'line') continue;
    if (own.length > Math.max(MOST_RIDERS, host.outline.isStraight ? host.outline.pointCount : 0)) {
      continue;
    }
    for (const note of own) {
      if (!ink.paintWith(host.part, note.label)) continue;
      host.riders.push(note.label);
      riding.add(note);
    }
  }
  return notes.filter((note) => !riding.has(note));
}

/** The closest pairs of a short label and a point come first, and each point gets one name. */
function namePoints(notes: readonly Note[], points: readonly Vertex[], ink: Ink): void {
  const index = new BoxIndex(points.map((vertex) => ({ vertex, ...boxAt(vertex.point) })));
  const pairs = notes.flatMap((note) => {
    const [{ size, object }] = note.label;
    const box = boxOfLabel(note.label);
    if (rowsOf(note.label).length > 1 || object.angle || boxWidth(box) > WIDEST_NAME * size) {
      return [];
    }
    return index
      .meeting(growBox(box, NAME_REACH * size), ink.meter)
      .map(({ vertex }) => ({ note, vertex, gap: distanceToBox([vertex.point], box) }))
      .filter(({ vertex, gap }) => gap <= NAME_REACH * size && mayBeNamed(vertex, object.content));
  });
  for (const { note, vertex } of pairs.sort((a, b) => a.gap - b.gap)) {
    if (note.host ?? vertex.label) continue;
    note.host = vertex;
    vertex.label = note.label;
  }
}

function shapeBeside(
  label: Label,
  { shapes, candidates }: Hosts,
  ink: Ink,
): Node | Line | undefined {
  const [{ size }] = label;
  const box = boxOfLabel(label);
  const around = candidates.around(boxCenter(box));
  if (around && shapes.get(around.part) === around && !candidates.isContainer(around)) {
    return around;
  }

  const gaps = new Map<Node | Line, number>();
  for (const { part, stretch } of ink.within(growBox(box, (REACH + CLEAR_LEAD) * size))) {
    const shape = shapes.get(part);
    if (!shape || !stretch) continue;
    gaps.set(shape, Math.min(gapTo(label, box, stretch), gaps.get(shape) ?? Infinity));
  }
  // A label between two boxes is more likely that of the arrow between them.
  const doubt = ([shape, gap]: [Node | Line, number]): number =>
    isConnector(shape) && gap <= REACH * size ? gap : gap + REACH * size;
  const [nearest, gap = Infinity] = leastBy([...gaps], doubt) ?? [];
  if (!nearest || gap > REACH * size) return undefined;
  if (nearest.kind === 'line' && !canCarry(nearest)) return undefined;
  if (nearest.kind === 'line' && endsAround(box, size, [...gaps.keys()]) > 1) return undefined;
  // Between two arrows, a label belongs to the one that is clearly nearer.
  const rivals = [...gaps].filter(
    ([other]) => other !== nearest && (isConnector(other) || !isConnector(nearest)),
  );
  const lead = isConnector(nearest) ? CLEAR_LEAD / 2 : CLEAR_LEAD;
  return rivals.every(([, to]) => to > gap + lead * size) ? nearest : undefined;
}

/** A label at which several lines end is a thing in its own right, and belongs to none of them. */
function endsAround(box: Box, size: number, shapes: readonly (Node | Line)[]): number {
  const endsHere = (line: Line): boolean =>
    !line.outline.isClosed &&
    ENDS.some((end) => !line[end] && distanceToBox([line.outline[end]], box) <= REACH * size);
  return shapes.filter((shape) => shape.kind === 'line' && isConnector(shape) && endsHere(shape))
    .length;
}

function gapTo([first]: Label, box: Box, stretch: readonly Point[]): number {
  const { angle } = first.object;
  if (!angle) return distanceToBox(stretch, box);
  const level = stretch.map((point) => rotate(subtract(point, first.position), -toRadians(angle)));
  return distanceToBox(level, first.extent);
}

const isConnector = (shape: Node | Line): boolean =>
  shape.kind === 'line' && (hasArrows(shape.part) || (shape.start ?? shape.end) !== undefined);

function canCarry({ outline }: Line): boolean {
  const isFrame = outline.shape?.kind === 'ellipse' || frameOf(outline)?.form === 'rectangle';
  const isBlob = outline.isClosed && !outline.isStraight;
  return (
    !isFrame && !isBlob && outline.shape?.kind !== 'rectangle' && outline.pointCount <= MOST_POINTS
  );
}
