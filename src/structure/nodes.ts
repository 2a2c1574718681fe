import { type Box, boxAt, boxCenter, boxCorners, boxEncloses, growBox } from '../geometry/box.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { groupBy, leastBy } from '../geometry/list.ts';
import { distance, midpoint, type Point } from '../geometry/point.ts';
import { memoize } from '../memoize.ts';
import { boxOfFrame, distanceOutside, type Frame, frameOf, isDot, TOUCH } from './frames.ts';
import type { Ink, Patch } from './ink.ts';
import { boxOfLabel, boxOfText, rowsOf, stacked } from './labels.ts';
import {
  ENDS,
  hasArrows,
  type Part,
  type Label,
  type Node,
  type ShapePart,
  type TextPart,
} from './structure.ts';

/** In bp: how far a line may reach into a shape, and still not be in it. */
const RIM = 3;
const CONCENTRIC = 1;
/** Of a double circle's radius. */
const WIDEST_RING = 0.3;
/** How far a label's middle may be from its frame's: by the frame's half size, or else in bp. */
const OFF_CENTER = { share: 0.6, distance: 4 };
/** Areas that differ by less than this share are alike, as those of a box and its shadow. */
const SAME_AREA = 0.05;

type Entry = Box & { readonly node: Node };

/** The shapes that could be nodes. Those with a label are; the others, once a line leads to them. */
export class Candidates {
  readonly all: readonly Node[];
  private readonly index: BoxIndex<Entry>;

  constructor(
    shapes: readonly ShapePart[],
    texts: readonly TextPart[],
    private readonly ink: Ink,
  ) {
    this.all = this.withRingsPaired(shapes.flatMap((part) => candidateFor(part) ?? []));
    this.index = new BoxIndex(this.all.map((node) => ({ node, ...boxOfFrame(node.frame) })));
    const textsByNode = groupBy(texts, (text) => this.around(boxCenter(boxOfText(text))));
    for (const [node, inside] of textsByNode) {
      const label = node && stacked(inside);
      if (label && this.isInMiddle(label, node) && ink.paintWith(node.part, label)) {
        node.label = label;
      }
    }
  }

  /** Those that hold the point, or come within `reach` of it. */
  near(point: Point, reach: number): Node[] {
    return this.index
      .meeting(boxAt(point, reach), this.ink.meter)
      .map(({ node }) => node)
      .filter(({ frame }) => distanceOutside(frame, point) <= reach);
  }

  /** The smallest that holds the point and, of several alike, the topmost. */
  around(point: Point): Node | undefined {
    const holders = this.near(point, 0);
    const smallest = leastBy(holders, areaOf);
    if (!smallest) return undefined;
    const alike = holders.filter((node) => areaOf(node) <= areaOf(smallest) * (1 + SAME_AREA));
    return leastBy(alike, ({ part }) => -part.rank);
  }

  /** Whether it holds other shapes, as a panel does. Rules that divide it do not count. */
  readonly isContainer = memoize(({ part, frame, ring }: Node): boolean => {
    const box = boxOfFrame(frame);
    const isInside = (point: Point): boolean => distanceOutside(frame, point) < -RIM;
    return this.ink.within(growBox(box, -RIM)).some((patch) => {
      const other = patch.part;
      if (other === part || other === ring?.part || other.kind === 'text') return false;
      if (part.object.fill && other.rank < part.rank) return false;
      const isHeld = boxEncloses(growBox(box, TOUCH), this.ink.boxOf(other));
      return isHeld && !divides(other, frame) && samplesOf(patch).some(isInside);
    });
  });

  private isInMiddle(label: Label, node: Node): boolean {
    const { center, halfWidth, halfHeight } = node.frame;
    const middle = boxCenter(boxOfLabel(label));
    if (label.some(({ isGuessed }) => isGuessed)) {
      const isCentered = label.every(({ object }) => object.align === 'center');
      return isCentered && distance(middle, center) <= OFF_CENTER.distance;
    }
    if (rowsOf(label).length === 1 && distance(middle, center) <= OFF_CENTER.distance) return true;
    const isNear = (offset: number, halfSize: number): boolean =>
      Math.abs(offset) <= Math.max(OFF_CENTER.share * halfSize, OFF_CENTER.distance);
    return (
      isNear(middle.x - center.x, halfWidth) &&
      isNear(middle.y - center.y, halfHeight) &&
      !this.isContainer(node)
    );
  }

  private withRingsPaired(singles: readonly Node[]): Node[] {
    const round = singles.filter(({ frame }) => frame.form === 'ellipse');
    const centers = new BoxIndex(round.map((node) => ({ node, ...boxAt(node.frame.center) })));
    const doubles = new Map<Node, Node | undefined>();
    for (const outer of round) {
      const concentric = centers.meeting(boxAt(outer.frame.center, CONCENTRIC), this.ink.meter);
      const inner = concentric.find(({ node }) => isRingIn(node, outer))?.node;
      if (!inner || doubles.has(inner) || doubles.has(outer)) continue;
      if (!this.isClearBetween(inner, outer) || !this.paintTogether(inner, outer)) continue;
      doubles.set(outer, { ring: inner, ...outer }).set(inner, undefined);
    }
    return singles.flatMap((node) => (doubles.has(node) ? (doubles.get(node) ?? []) : node));
  }

  private paintTogether({ part: inner }: Node, { part: outer }: Node): boolean {
    const isInnerFirst = inner.rank < outer.rank && !outer.object.fill;
    return isInnerFirst ? this.ink.paintWith(inner, [outer]) : this.ink.paintWith(outer, [inner]);
  }

  /** A double line has the colour of the paper between its two, so nothing may have to show there. */
  private isClearBetween(inner: Node, outer: Node): boolean {
    if (outer.part.object.fill) return !outer.part.object.fill.pattern;
    return this.ink.within(boxOfFrame(outer.frame)).every((patch) => {
      const { part, stretch } = patch;
      if (part === inner.part || part === outer.part) return true;
      if (part.kind === 'text') return true;
      if (stretch) return samplesOf(patch).every((at) => distanceOutside(outer.frame, at) > -RIM);
      return part.kind === 'shape' && !part.object.fill;
    });
  }
}

function candidateFor(part: ShapePart): Node | undefined {
  const frame = hasArrows(part) ? undefined : frameOf(part.outline);
  return frame && !isDot(part.object, frame) ? { kind: 'node', part, frame } : undefined;
}

function divides(part: Part, frame: Frame): boolean {
  if (part.kind !== 'shape' || part.outline.pointCount !== 2 || hasArrows(part)) return false;
  return ENDS.every((end) => Math.abs(distanceOutside(frame, part.outline[end])) <= TOUCH);
}

const areaOf = ({ frame }: Node): number => frame.halfWidth * frame.halfHeight;

/** Points of a patch that tell where it is. An outline tells that for the fill within it. */
function samplesOf(patch: Patch): Point[] {
  const { stretch, part } = patch;
  if (!stretch) return part.kind === 'shape' && part.object.stroke ? [] : boxCorners(patch);
  return stretch.flatMap((point, index) => [point, midpoint(point, stretch[index + 1] ?? point)]);
}

function isRingIn(inner: Node, outer: Node): boolean {
  const across = outer.frame.halfWidth - inner.frame.halfWidth;
  const up = outer.frame.halfHeight - inner.frame.halfHeight;
  const { stroke } = outer.part.object;
  const other = inner.part.object.stroke;
  return (
    across > outer.part.lineWidth &&
    across <= WIDEST_RING * Math.min(outer.frame.halfWidth, outer.frame.halfHeight) &&
    Math.abs(across - up) <= CONCENTRIC &&
    stroke !== undefined &&
    stroke.color === other?.color &&
    stroke.width === other.width &&
    !stroke.dash &&
    !other.dash
  );
}
