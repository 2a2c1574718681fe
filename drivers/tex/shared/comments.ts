import type { Mark } from '../../../src/scene/scene.ts';
import { commentLines, markNotes } from '../../shared/comments.ts';

export function texComments(comments: readonly string[] | undefined): string[] {
  return commentLines(comments).map((line) => `% ${line}`.trimEnd());
}

export function markComments(mark: Mark, verbose?: boolean): string[] {
  return texComments(markNotes(mark, verbose));
}
