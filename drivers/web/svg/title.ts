import { baseName, nameAsText } from '../../../src/file-names.ts';
import { commentLines } from '../../shared/comments.ts';

/** Such a comment tells of the program that wrote the file, and so do those after it. */
const SIGNATURE = /^(created|generated|produced) (by|with)\b/i;
/** Anything but blanks and ASCII's punctuation, of which rules and frames are made. */
const PART_OF_A_WORD = /[^ -/:-@[-`{-~]/;
const SUFFIXES = /(?<=.)\.[^.]*(\.gz)?$/is;

/** The first line of the figure's comments, or else the drawing's name. Standard input has no name. */
export function titleOf(comments: readonly string[], fileName = ''): string | undefined {
  const comment = commentLines(comments)
    .find((line) => PART_OF_A_WORD.test(line))
    ?.trim();
  if (comment !== undefined && !SIGNATURE.test(comment)) return comment;
  const name = nameAsText(baseName(fileName)).replace(SUFFIXES, '');
  return commentLines([name]).join(' ').trim() || undefined;
}
