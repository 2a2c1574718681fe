const LINE_WIDTH = 100;

/** Joins pieces with blanks, breaking between them so that lines stay short. */
export function wrapPieces(
  pieces: readonly string[],
  continuation: string,
  width = LINE_WIDTH,
): string {
  // A string built with += would keep each of its pieces alive.
  const parts: string[] = [];
  let column = 0;
  for (const piece of pieces) {
    if (column > 0 && column + piece.length >= width) {
      parts.push('\n', continuation);
      column = continuation.length;
    } else if (column > 0) {
      parts.push(' ');
      column++;
    }
    parts.push(piece);
    column += piece.length;
  }
  return parts.join('');
}

/** A command and its points. TeX packages allow a line break between two, but not before the first. */
export function wrapPoints(command: string, [first = '', ...rest]: readonly string[]): string {
  return wrapPieces([command + first, ...rest], '  ');
}
