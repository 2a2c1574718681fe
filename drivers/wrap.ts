const LINE_WIDTH = 100;

/** Joins pieces with blanks, breaking between them so that lines stay short. */
export function wrapPieces(
  pieces: readonly string[],
  continuation: string,
  width = LINE_WIDTH,
): string {
  let text = '';
  let column = 0;
  for (const piece of pieces) {
    if (column > 0 && column + piece.length >= width) {
      text += `\n${continuation}`;
      column = continuation.length;
    } else if (column > 0) {
      text += ' ';
      column++;
    }
    text += piece;
    column += piece.length;
  }
  return text;
}
