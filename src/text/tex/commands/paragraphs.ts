import { gap, onBaseline, type TexBox } from '../boxes.ts';
import { type Piece, type Scope, trimmed } from '../scope.ts';
import type { Style } from '../style.ts';

/** In points: LaTeX's \lineskip. */
const LINE_GAP = 1;
/** In ems: how much narrower a blank may get in a justified line. */
const BLANK_SHRINK = 1 / 9;

/** What lies between two forced ends of lines, with the style in force at the second. */
export interface Passage {
  readonly pieces: Piece[];
  readonly style: Style;
}

export function passagesOf(pieces: readonly Piece[], lastStyle: Style): Passage[] {
  const passages: Passage[] = [];
  let current: Piece[] = [];
  for (const piece of pieces) {
    if (piece.kind === 'line end') {
      passages.push({ pieces: trimmed(current), style: piece.style });
      current = [];
    } else current.push(piece);
  }
  return [...passages, { pieces: trimmed(current), style: lastStyle }];
}

/** The space that \vspace adds below the line of these pieces. */
export const skipBelow = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, piece) => sum + (piece.kind === 'skip below' ? piece.length : 0), 0);

/** Lines are filled one by one, and words are not hyphenated. `position` is that of \parbox. */
export function paragraphBox(
  { pieces, style: lastStyle }: Passage,
  width: number,
  position: string | undefined,
  scope: Scope,
): TexBox {
  const spacing = new Map<TexBox, { leading: number; skipAbove: number }>();
  let skipAbove = 0;
  for (const { pieces: passage, style } of passagesOf(pieces, lastStyle)) {
    const { side, leading, size } = style;
    const lines = wrapped(passage, width, side ? 0 : BLANK_SHRINK * size, scope);
    for (const [index, line] of lines.entries()) {
      if (line.some(({ kind }) => kind !== 'skip below')) {
        const isFull = index < lines.length - 1 || scope.pack(line).width > width;
        const box = scope.packTo(line, width, side ?? (isFull ? 's' : 'l'));
        spacing.set(box, { leading, skipAbove });
        skipAbove = 0;
      }
      skipAbove += skipBelow(line);
    }
  }
  const step = (upper: TexBox, lower: TexBox): number => {
    const { leading = 0, skipAbove: skip = 0 } = spacing.get(lower) ?? {};
    const touching = upper.depth + lower.height;
    return skip + (touching > leading ? touching + LINE_GAP : leading);
  };
  if (spacing.size === 0) return gap(width);
  return onBaseline([...spacing.keys()], step, position, scope.style.size);
}

/** `shrink` is what each blank can give up. */
function wrapped(pieces: readonly Piece[], width: number, shrink: number, scope: Scope): Piece[][] {
  const lines: Piece[][] = [];
  let used = Infinity;
  for (const word of wordsOf(pieces)) {
    used += scope.pack(word).width - shrink;
    if (used > width) {
      lines.push([]);
      used = scope.pack(trimmed(word)).width;
    }
    lines.at(-1)?.push(...word);
  }
  return lines.map(trimmed);
}

/** Each word but the first starts with its blank. */
function wordsOf(pieces: readonly Piece[]): Piece[][] {
  const words: Piece[][] = [[]];
  for (const piece of pieces) {
    const parts =
      piece.kind === 'text'
        ? piece.text.split(/(?= )/).map((text) => ({ ...piece, text }))
        : [piece];
    for (const part of parts) {
      if (part.kind === 'text' && part.text.startsWith(' ')) words.push([]);
      words.at(-1)?.push(part);
    }
  }
  return words;
}
