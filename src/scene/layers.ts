import type { Mark } from './scene.ts';

export interface Layer {
  /** Undefined for the background and the grid. */
  readonly depth: number | undefined;
  readonly marks: readonly Mark[];
}

/** The marks by depth, in paint order. */
export function layersOf(marks: readonly Mark[]): Layer[] {
  const layers: Layer[] = [];
  let start = 0;
  marks.forEach((mark, index) => {
    const depth = mark.source?.depth;
    if (index + 1 < marks.length && marks[index + 1]?.source?.depth === depth) return;
    layers.push({ depth, marks: marks.slice(start, index + 1) });
    start = index + 1;
  });
  return layers;
}
