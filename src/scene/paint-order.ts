import { type Box, intersectBoxes } from '../geometry/box.ts';
import type { Drawable, FigureObject } from '../model/figure.ts';

/** An object, with what it inherits from its groups. */
export interface Placed {
  readonly object: Drawable;
  readonly clip: Box | undefined;
  comments: readonly string[] | undefined;
}

/** Deepest first and, within a depth, in the order of the document. */
export function inPaintOrder(objects: readonly FigureObject[]): Placed[] {
  const placed: Placed[] = [];
  collect(objects, undefined, placed);
  return placed.sort((a, b) => b.object.depth - a.object.depth);
}

function collect(objects: readonly FigureObject[], clip: Box | undefined, placed: Placed[]): void {
  for (const object of objects) {
    if (object.kind !== 'group') {
      placed.push({ object, clip, comments: object.comments });
      continue;
    }
    const inner = clip && object.clip ? intersectBoxes(clip, object.clip) : (clip ?? object.clip);
    if (clip && !inner) continue;

    const first = placed.length;
    collect(object.objects, inner, placed);
    if (object.comments) giveToDeepest(object.comments, placed.slice(first));
  }
}

/** A group's comments go before whichever of its objects is painted first. */
function giveToDeepest(comments: readonly string[], members: readonly Placed[]): void {
  if (members.length === 0) return;
  const deepest = members.reduce((a, b) => (b.object.depth > a.object.depth ? b : a));
  deepest.comments = [...comments, ...(deepest.comments ?? [])];
}
