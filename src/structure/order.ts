import FlatQueue from 'flatqueue';
import type { Meter } from '../geometry/meter.ts';
import type { Group } from '../model/figure.ts';
import type { Element, Scope } from './structure.ts';

/** An element, and what must or should come before it. */
export interface Entry {
  readonly element: Element;
  /** Its place in paint order. */
  readonly rank: number;
  /** The outermost first. */
  readonly groups: readonly Group[];
  /** What it paints over. All of these have a lower rank. */
  readonly covers: readonly Element[];
  /** What it refers to. Where paint order forbids it, the element comes first all the same. */
  readonly refersTo: readonly Element[];
}

/** An element or a group, as it waits for its turn. */
interface Block {
  readonly element?: Element;
  readonly group?: Group;
  readonly children: Block[];
  /** From the outermost group down to the block itself. */
  readonly lineage: readonly Block[];
  /** The lower, the sooner it is wanted. */
  readonly priority: number;
  rank: number;
  /** How many elements outside it must still come first. */
  waitingFor: number;
  /** The blocks that wait for it, once for each time that they count it. */
  readonly awaitedBy: Block[];
  /** The queue that it joins once it waits for nothing. */
  queue?: FlatQueue<Block>;
  isDone: boolean;
}

/**
 * Sorts the entries topologically, and as near to their given order as that allows. A group stays
 * together as a scope, unless something outside it must come between two of its members.
 */
export function inOrder(entries: readonly Entry[], meter: Meter): Scope['members'] {
  const top: Block[] = [];
  const blocks = new Map<Element | Group, Block>();
  entries.forEach(({ element, groups, rank }, priority) => {
    meter(groups.length);
    let parent: Block | undefined;
    for (const key of [...groups, element]) {
      const block = blocks.get(key) ?? newBlock(key, parent, priority);
      if (!blocks.has(key)) (parent?.children ?? top).push(block);
      blocks.set(key, block);
      block.rank = Math.min(block.rank, rank);
      parent = block;
    }
  });

  for (const { element, covers, refersTo } of entries) {
    for (const earlier of [...covers, ...refersTo]) {
      const [first, second] = [blocks.get(earlier), blocks.get(element)];
      if (first && second) makeWait(second, first, meter);
    }
  }
  return release(top);
}

function newBlock(key: Element | Group, parent: Block | undefined, priority: number): Block {
  const lineage = [...(parent?.lineage ?? [])];
  const block: Block = {
    element: key.kind === 'group' ? undefined : key,
    group: key.kind === 'group' ? key : undefined,
    children: [],
    lineage,
    priority,
    rank: Infinity,
    waitingFor: 0,
    awaitedBy: [],
    isDone: false,
  };
  lineage.push(block);
  return block;
}

/** So do the groups around the later block that do not hold the earlier one. */
function makeWait(later: Block, earlier: Block, meter: Meter): void {
  meter(later.lineage.length);
  later.lineage.forEach((block, level) => {
    if (block === earlier.lineage[level]) return;
    block.waitingFor++;
    earlier.awaitedBy.push(block);
  });
}

function release(siblings: readonly Block[]): (Element | Scope)[] {
  const ready = new FlatQueue<Block>();
  const byRank = new FlatQueue<Block>();
  const admit = (block: Block): void => {
    block.queue = ready;
    byRank.push(block, block.rank);
    if (block.waitingFor === 0) ready.push(block, block.priority);
  };
  siblings.forEach(admit);

  const members: (Element | Scope)[] = [];
  // When all wait in a circle, the deepest is painted first, as it was.
  for (let block; (block = ready.pop() ?? byRank.pop());) {
    if (block.isDone) continue;
    block.isDone = true;
    const { element, group, children } = block;
    if (element) {
      members.push(element);
      block.awaitedBy.forEach(stopWaiting);
    } else if (group && block.waitingFor === 0) {
      const groups = block.lineage.flatMap((outer) => outer.group ?? []);
      members.push({ kind: 'scope', groups, members: release(children) });
    } else children.forEach(admit);
  }
  return members;
}

function stopWaiting(block: Block): void {
  if (--block.waitingFor === 0) block.queue?.push(block, block.priority);
}
