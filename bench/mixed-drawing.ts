const HEADER = '#FIG 3.2\nLandscape\nCenter\nInches\nLetter\n100.00\nSingle\n-2\n1200 2\n';
/** In the file's units. The objects overlap once the page is full, so its size stays the same. */
const PITCH = 150;
const PER_SIDE = 100;
const DEPTHS = 20;

type Writer = (x: number, y: number, depth: number) => string;

const RECORDS: readonly Writer[] = [
  (x, y, depth) =>
    `2 1 0 1 0 7 ${depth} -1 -1 0.0 0 0 -1 1 0 3\n1 1 1 30 45\n${x} ${y} ${x + 60} ${y + 90} ${x + 120} ${y}`,
  (x, y, depth) => `1 3 0 1 1 6 ${depth} -1 20 0.0 1 0.0 ${x} ${y} 50 50 ${x} ${y} ${x + 50} ${y}`,
  (x, y, depth) =>
    `3 2 1 1 4 7 ${depth} -1 -1 2.0 0 0 0 3\n${x} ${y} ${x + 60} ${y + 90} ${x + 120} ${y}\n0 -1 0`,
  (x, y, depth) => `4 0 0 ${depth} -1 0 6 0.0 4 60 120 ${x} ${y} x${depth}\\001`,
];

/** A Fig file of arrows, filled circles, dashed splines and texts in equal shares. */
export function mixedDrawing(objects: number): string {
  const records = Array.from({ length: objects }, (_, index) => {
    const [column, row] = [index % PER_SIDE, Math.floor(index / PER_SIDE) % PER_SIDE];
    return RECORDS[index % RECORDS.length]?.(column * PITCH, row * PITCH, index % DEPTHS);
  });
  return `${HEADER}${records.join('\n')}\n`;
}
