import { pathBounds } from '../geometry/bounds.ts';
import { type Box, boxAround, boxBetween, Extent, growBox } from '../geometry/box.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { flatten } from '../geometry/flatten.ts';
import { itemAt } from '../geometry/list.ts';
import type { Meter } from '../geometry/meter.ts';
import { distance, interpolate, type Point } from '../geometry/point.ts';
import { memoize } from '../memoize.ts';
import { shade, solidColor, WHITE } from '../model/color.ts';
import { boxOfText } from './labels.ts';
import { arrowAt, ENDS, type Part, type ShapePart } from './structure.ts';

/** A box within which a part paints. */
export interface Patch extends Box {
  readonly part: Part;
  /** Undefined if there are several. */
  readonly color: string | undefined;
  /** The stretch of the outline that it holds, if it is not a fill or a text. */
  readonly stretch?: readonly Point[];
}

/** In bp. */
const COARSE_FLATNESS = 0.5;
const SHORTEST_SLANT = 20;
const MOST_PATCHES = 24;
const MOST_PATCHES_FOR_SLANT = 6;

/** Where each part paints, and so which parts must keep their order. */
export class Ink {
  private readonly patches: ReadonlyMap<Part, readonly Patch[]>;
  private readonly index: BoxIndex<Patch>;
  /** Of parts that are now painted with another. */
  private readonly movedRanks = new Map<Part, number>();

  constructor(
    parts: readonly Part[],
    readonly meter: Meter,
  ) {
    this.patches = new Map(parts.map((part) => [part, patchesOf(part)]));
    this.index = new BoxIndex([...this.patches.values()].flat());
  }

  within(box: Box): Patch[] {
    return this.index.meeting(box, this.meter);
  }

  readonly boxOf = memoize((part: Part): Box => {
    const extent = new Extent();
    for (const patch of this.patches.get(part) ?? []) extent.addBox(patch);
    return extent;
  });

  rankOf(part: Part): number {
    return this.movedRanks.get(part) ?? part.rank;
  }

  /** The parts that may overlap this one in another colour. Ink of one colour looks the same in any order. */
  rivalsOf(part: Part): Set<Part> {
    const rivals = new Set<Part>();
    for (const own of this.patches.get(part) ?? []) {
      for (const other of this.within(own)) {
        if (own.color === undefined || other.color !== own.color) rivals.add(other.part);
      }
    }
    rivals.delete(part);
    return rivals;
  }

  /** Has the parts painted right after the host, unless that would change the picture. */
  paintWith(host: Part, parts: readonly Part[]): boolean {
    const to = this.rankOf(host);
    const isFree = (part: Part): boolean => {
      const from = this.rankOf(part);
      return [...this.rivalsOf(part)].every((rival) => {
        const rank = this.rankOf(rival);
        return parts.includes(rival) || rank < from === rank <= to;
      });
    };
    if (!parts.every(isFree)) return false;
    for (const part of parts) this.movedRanks.set(part, to);
    return true;
  }
}

function patchesOf(part: Part): Patch[] {
  if (part.kind === 'fixed') return [patch(part.box, part, undefined)];
  if (part.kind === 'text') return [patch(boxOfText(part), part, solidColor(part.object.color))];
  return [...fillPatches(part), ...strokePatches(part), ...headPatches(part)];
}

function patch(box: Box, part: Part, color: Patch['color'], stretch?: Point[]): Patch {
  const { minX, minY, maxX, maxY } = box;
  return { minX, minY, maxX, maxY, part, color, stretch };
}

function fillPatches(part: ShapePart): Patch[] {
  const { fill } = part.object;
  const box = fill && pathBounds(part.outline);
  if (!box) return [];
  const color = fill.pattern ? undefined : solidColor(shade(fill.color, fill.lightness ?? 0));
  return [patch(box, part, color)];
}

function strokePatches(part: ShapePart): Patch[] {
  const { stroke } = part.object;
  if (!stroke) return [];
  const points = withSlantsDivided(flatten(part.outline, COARSE_FLATNESS));
  const stride = Math.ceil(points.length / MOST_PATCHES);
  const patches: Patch[] = [];
  for (let first = 0; first < points.length - 1; first += stride) {
    const stretch = points.slice(first, first + stride + 1);
    const box = boxAround(stretch);
    if (!box) continue;
    patches.push(patch(growBox(box, part.lineWidth / 2), part, solidColor(stroke.color), stretch));
  }
  return patches;
}

/** The box around a long slanted edge is mostly empty. */
function withSlantsDivided(points: readonly Point[]): Point[] {
  return points.flatMap((to, index) => {
    const from = itemAt(points, Math.max(index - 1, 0));
    const slant = Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
    const count = Math.min(Math.ceil(slant / SHORTEST_SLANT), MOST_PATCHES_FOR_SLANT);
    if (count < 2) return to;
    return Array.from({ length: count }, (_, step) => interpolate(from, to, (step + 1) / count));
  });
}

function headPatches(part: ShapePart): Patch[] {
  const { outline, object, magnification } = part;
  return ENDS.flatMap((end) => {
    const head = arrowAt(part, end);
    if (!head || !object.stroke) return [];
    const points = flatten(outline, COARSE_FLATNESS);
    if (end === 'end') points.reverse();
    const tip = outline[end];
    const length = head.length * magnification;
    const aim = points.find((point) => distance(point, tip) >= length);
    const back = aim ? interpolate(tip, aim, length / distance(tip, aim)) : itemAt(points, -1);
    const box = growBox(boxBetween(tip, back), (Math.abs(head.width) * magnification) / 2);
    const isHollow = !head.filled && head.shape !== 'stick';
    const colors = [solidColor(object.stroke.color), ...(isHollow ? [WHITE] : [])];
    return colors.map((color) => patch(box, part, color));
  });
}
