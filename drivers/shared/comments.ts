import type { Mark } from '../../src/scene/scene.ts';

const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;

/** The author's comments as single lines, so that none can break out of the language's comment. */
export function commentLines(comments: readonly string[] = []): string[] {
  return comments
    .flatMap((comment) => comment.split(LINE_BREAK))
    .map((line) => line.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').trimEnd());
}

/** The author's comments on a mark and, if asked for, a line that names its object. */
export function markNotes({ comments = [], source }: Mark, verbose = false): readonly string[] {
  return verbose && source ? [...comments, `${source.kind} at depth ${source.depth}`] : comments;
}
