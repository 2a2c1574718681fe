import RBush from 'rbush';
import type { Box } from './box.ts';
import type { Meter } from './meter.ts';

/** For the meter: the cost of a look into the tree, beside that of one item found. */
const LOOK_UP = 20;

/** Finds the items whose boxes meet a given one, without visiting them all. */
export class BoxIndex<Item extends Box> {
  private readonly tree = new RBush<Item>();

  constructor(items: readonly Item[] = []) {
    this.tree.load(items);
  }

  add(item: Item): void {
    this.tree.insert(item);
  }

  meetsAny(box: Box): boolean {
    return this.tree.collides(box);
  }

  meeting(box: Box, meter: Meter): Item[] {
    const found = this.tree.search(box);
    meter(LOOK_UP + found.length);
    return found;
  }
}
