import type { Mark } from '../../src/scene/scene.ts';
import { commentLines } from '../comments.ts';

export function texComments(comments: readonly string[] | undefined): string[] {
  return commentLines(comments).map((line) => `% ${line}`.trimEnd());
}

/** The author's comments on a mark and, if asked for, a line that names its object. */
export function markComments({ comments, source }: Mark, verbose = false): string[] {
  const naming = verbose && source ? [`${source.kind} at depth ${source.depth}`] : [];
  return texComments([...(comments ?? []), ...naming]);
}
