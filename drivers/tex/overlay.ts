/** Lays pictures of one size over each other, the first lowest. Each is given as its lines. */
export function overlaid(pictures: readonly (readonly string[])[]): string[] {
  const stacked = pictures.flatMap((lines, index) =>
    index < pictures.length - 1 ? ['\\rlap{%', ...lines, '}%'] : lines,
  );
  return ['\\mbox{%', ...stacked, '}%'];
}
