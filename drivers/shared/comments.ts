import type { Mark } from '../../src/scene/scene.ts';

const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;
/** Controls, lone surrogates and non-characters. With `\p{Cc}`, each start would load ICU's tables. */
const UNPRINTABLE = /[^ -~\u00a0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The author's comments as single lines, so that none can break out of the language's comment. */
export function commentLines(comments: readonly string[] = []): string[] {
  return comments
    .flatMap((comment) => comment.split(LINE_BREAK))
    .map((line) => line.replace(UNPRINTABLE, ' ').trimEnd());
}

/** The author's comments on a mark and, if asked for, a line that names its object. */
export function markNotes({ comments = [], source }: Mark, verbose = false): readonly string[] {
  return verbose && source ? [...comments, `${source.kind} at depth ${source.depth}`] : comments;
}
