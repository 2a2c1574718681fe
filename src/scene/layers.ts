import type { Mark } from './scene.ts';

export interface Layer {
  /** Undefined for the background and the grid. */
  readonly depth: number | undefined;
  readonly marks: readonly Mark[];
}

/** The marks by depth, in paint order. */
export function layersOf(marks: readonly Mark[]): Layer[] {
  const layers: { depth: number | undefined; marks: Mark[] }[] = [];
  for (const mark of marks) {
    const depth = mark.source?.depth;
    const current = layers.at(-1);
    if (current && current.depth === depth) current.marks.push(mark);
    else layers.push({ depth, marks: [mark] });
  }
  return layers;
}
