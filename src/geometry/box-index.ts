import { type Box, boxHeight, boxWidth, intersectBoxes } from './box.ts';
import { itemAt } from './list.ts';

const CELLS_PER_SIDE = 32;

/** Finds the items whose boxes meet a given one, without visiting them all. */
export class BoxIndex<Item extends { readonly box: Box }> {
  private readonly cells = Array.from({ length: CELLS_PER_SIDE ** 2 }, (): Item[] => []);
  private readonly extent: Box;

  /** Items may lie outside `extent`, but are then found more slowly. */
  constructor(extent: Box) {
    this.extent = extent;
  }

  add(item: Item): void {
    for (const cell of this.cellsUnder(item.box)) cell.push(item);
  }

  /** `meter` is told how many items are looked at. */
  meeting(box: Box, meter: (steps: number) => void): Item[] {
    const found = new Set<Item>();
    for (const cell of this.cellsUnder(box)) {
      if (cell.length > 0) meter(cell.length);
      for (const item of cell) if (intersectBoxes(item.box, box)) found.add(item);
    }
    return [...found];
  }

  private *cellsUnder({ minX, minY, maxX, maxY }: Box): Generator<Item[]> {
    const { extent } = this;
    const columnAt = (x: number): number => cellAt(x - extent.minX, boxWidth(extent));
    const rowAt = (y: number): number => cellAt(y - extent.minY, boxHeight(extent));
    for (let row = rowAt(minY); row <= rowAt(maxY); row++) {
      for (let column = columnAt(minX); column <= columnAt(maxX); column++) {
        yield itemAt(this.cells, row * CELLS_PER_SIDE + column);
      }
    }
  }
}

function cellAt(offset: number, side: number): number {
  const cell = Math.floor((offset / (side || 1)) * CELLS_PER_SIDE);
  return Math.min(Math.max(cell, 0), CELLS_PER_SIDE - 1);
}
