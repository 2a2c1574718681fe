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
  readonly depth: number;
  comments: readonly string[] | undefined;
}

/** Deepest first and, within a depth, in the order of the document. */
export function inPaintOrder(objects: readonly FigureObject[]): Placed[] {
  const placed: Placed[] = [];
  const collect = (members: readonly FigureObject[], { groups, clip }: Provenance): void => {
    members.forEach((source) => {
      const { comments } = source;
      if (source.kind !== 'group') {
        placed.push({ source, depth: source.depth, groups, comments, clip });
        return;
      }
      const inner = clip && source.clip ? intersectBoxes(clip, source.clip) : (clip ?? source.clip);
      if (clip && !inner) return;

      const first = placed.length;
      collect(source.objects, { groups: { innermost: source, outer: groups }, clip: inner });
      if (comments) giveToDeepest(comments, placed.slice(first));
    });
  };
  collect(objects, {});
  return placed.sort((a, b) => b.depth - a.depth);
}

/** A group's comments go before whichever of its objects is painted first. */
function giveToDeepest(comments: readonly string[], members: readonly Placed[]): void {
  if (members.length === 0) return;
  const deepest = members.reduce((a, b) => (b.depth > a.depth ? b : a));
  deepest.comments = [...comments, ...(deepest.comments ?? [])];
}
