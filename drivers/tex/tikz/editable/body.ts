import { itemAt } from '../../../../src/geometry/list.ts';
import { wrapPieces } from '../../../shared/wrap.ts';
import { texComments } from '../../shared/document.ts';
import { INDENT } from '../document.ts';
import type { Style, StyleSheet } from '../styles.ts';
import type { Statement } from './statement.ts';

/** From so many circles that differ only in their centres on, they are a loop. */
const WORTH_A_LOOP = 3;
/** A longer list of centres is no easier to edit than its lines. */
const LONGEST_LOOP = 60;

/** In characters. Longer options may break after a comma. */
const LONGEST_OPENING = 80;

/** A statement or a scope, with the author's comments. */
export type Entry = { readonly section: string; readonly comments: readonly string[] } & (
  { readonly statement: Statement } | { readonly members: readonly Entry[] }
);

/** One for each use. */
export function stylesIn(entries: readonly Entry[]): Style[] {
  return entries.flatMap((entry) =>
    'members' in entry
      ? stylesIn(entry.members)
      : entry.statement.pieces.filter((piece) => typeof piece !== 'string'),
  );
}

/** A blank line parts the nodes from the lines, and those from the notes. */
export function linesOf(entries: readonly Entry[], styles: StyleSheet, indent: string): string[] {
  const spelled = entries.map((entry) =>
    'statement' in entry
      ? entry.statement.pieces.map((piece) =>
          typeof piece === 'string' ? piece : styles.opening(piece),
        )
      : [],
  );
  const lines: string[] = [];
  let sectionStart = 0;
  for (let index = 0; index < entries.length;) {
    const entry = itemAt(entries, index);
    if (entry.section !== entries[sectionStart]?.section) {
      const isLong = index - sectionStart > 1 || entries[index + 1]?.section === entry.section;
      if (isLong && indent === INDENT) lines.push('');
      sectionStart = index;
    }
    for (const comment of texComments(entry.comments)) lines.push(indent + comment);
    if ('members' in entry) {
      const members = linesOf(entry.members, styles, indent + INDENT).join('\n');
      lines.push(`${indent}\\begin{scope}`, members, `${indent}\\end{scope}`);
      index++;
      continue;
    }
    const count = likeCircles(entries, spelled, index);
    const pieces =
      count > 1 ? loopOver(spelled.slice(index, index + count)) : itemAt(spelled, index);
    lines.push(`${indent}${wrapPieces(bound(pieces), indent + INDENT)};`);
    index += count;
  }
  return lines;
}

/** A line breaks neither between an operation and its node, nor between that and its text. */
function bound(pieces: readonly string[]): string[] {
  const groups: string[] = [];
  pieces.forEach((piece, index) => {
    const last = pieces[index - 1] ?? '';
    const isBound = last.startsWith('node') || (piece.startsWith('node') && !/[)}]$/.test(last));
    if (isBound) groups.push(`${groups.pop()} ${piece}`);
    else if (index === 0 && piece.length > LONGEST_OPENING) groups.push(...piece.split(/(?<=,) /));
    else groups.push(piece);
  });
  return groups;
}

/** How many statements from this one on are to be one loop, or else 1. */
function likeCircles(
  entries: readonly Entry[],
  spelled: readonly string[][],
  first: number,
): number {
  const [opening, , shape] = itemAt(spelled, first);
  if (!shape?.startsWith('circle[')) return 1;
  let count = 1;
  for (; count < LONGEST_LOOP; count++) {
    const next = spelled[first + count];
    const isAlike = next && next[0] === opening && next[2] === shape;
    if (!isAlike || itemAt(entries, first + count).comments.length > 0) break;
  }
  return count >= WORTH_A_LOOP ? count : 1;
}

function loopOver(circles: readonly string[][]): string[] {
  const [opening, , shape] = itemAt(circles, 0);
  const centers = circles.map(
    ([, center], index) => `${center}${index + 1 < circles.length ? ',' : '}'}`,
  );
  return [
    `\\foreach \\point in {${centers[0]}`,
    ...centers.slice(1),
    `${opening} \\point ${shape}`,
  ];
}
