import { FigconvertError, quote } from '../../diagnostics.ts';
import { intersectBoxes } from '../../geometry/box.ts';
import type { Drawable, FigureObject } from '../../model/figure.ts';
import type { Provenance } from '../scene.ts';

const DEPTH_LIST = /^([+-]?)(\d+(?::\d+)?(?:,\d+(?::\d+)?)*),?$/;

/** Whether a depth is kept by a list such as `+10,40:60` or `-5`. */
export function depthFilter(list: string | undefined): (depth: number) => boolean {
  if (list === undefined) return () => true;
  const [, sign, items] = DEPTH_LIST.exec(list.replace(/\s/g, '')) ?? [];
  if (!items) {
    throw new FigconvertError(`--depths takes a list of depths, not ${quote(list)}`, {
      hint: 'write +10,40:60 to keep those depths, or -10,40:60 to drop them',
    });
  }
  const ranges = items.split(',').map((item) => item.split(':').map(Number));
  const isListed = (depth: number): boolean =>
    ranges.some((ends) => depth >= Math.min(...ends) && depth <= Math.max(...ends));
  return sign === '-' ? (depth) => !isListed(depth) : isListed;
}

/** An object, with what it inherits from its groups. The clip is still in the figure's coordinates. */
export interface Placed extends Provenance {
  readonly source: Drawable;
  comments: readonly string[] | undefined;
}

/** Deepest first and, within a depth, in the order of the document. */
export function inPaintOrder(objects: readonly FigureObject[]): Placed[] {
  const placed: Placed[] = [];
  collect(objects, {}, placed);
  return placed.sort((a, b) => b.source.depth - a.source.depth);
}

function collect(
  objects: readonly FigureObject[],
  { groups, clip }: Provenance,
  placed: Placed[],
): void {
  for (const object of objects) {
    if (object.kind !== 'group') {
      placed.push({ source: object, groups, comments: object.comments, clip });
      continue;
    }
    const inner = clip && object.clip ? intersectBoxes(clip, object.clip) : (clip ?? object.clip);
    if (clip && !inner) continue;

    const first = placed.length;
    collect(object.objects, { groups: { innermost: object, outer: groups }, clip: inner }, placed);
    if (object.comments) giveToDeepest(object.comments, placed.slice(first));
  }
}

/** A group's comments go before whichever of its objects is painted first. */
function giveToDeepest(comments: readonly string[], members: readonly Placed[]): void {
  if (members.length === 0) return;
  const deepest = members.reduce((a, b) => (b.source.depth > a.source.depth ? b : a));
  deepest.comments = [...comments, ...(deepest.comments ?? [])];
}
