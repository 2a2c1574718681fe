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

/** A command and its points. TeX packages allow a line break between two, but not before the first. */
export function wrapPoints(command: string, [first = '', ...rest]: readonly string[]): string {
  return wrapPieces([command + first, ...rest], '  ');
}
