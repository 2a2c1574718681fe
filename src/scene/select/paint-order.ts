import { intersectBoxes } from '../../geometry/box.ts';
import type { Drawable, FigureObject } from '../../model/figure.ts';
import type { Provenance } from '../scene.ts';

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
