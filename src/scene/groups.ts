import type { Group } from '../model/figure.ts';
import type { Groups, Mark } from './scene.ts';

/** The marks of a group that follow each other in paint order. Depths may split a group into several. */
export interface Nest {
  readonly kind: 'group';
  readonly group: Group;
  readonly members: Nested[];
}

export type Nested = Mark | Nest;

/** The marks in the same order, within their groups. */
export function nestedInGroups(marks: readonly Mark[]): Nested[] {
  const top: Nested[] = [];
  /** From the outermost nest that the last mark is in to the innermost. */
  const open: Nest[] = [];
  let last: Groups | undefined;
  marks.forEach((mark) => {
    if (mark.groups !== last) {
      last = mark.groups;
      const wanted = groupsAround(mark);
      const shared = open.findIndex(({ group }, level) => group !== wanted[level]);
      if (shared >= 0) open.length = shared;
      for (const group of wanted.slice(open.length)) {
        const nest: Nest = { kind: 'group', group, members: [] };
        (open.at(-1)?.members ?? top).push(nest);
        open.push(nest);
      }
    }
    (open.at(-1)?.members ?? top).push(mark);
  });
  return top;
}

/** The outermost first. */
export function groupsAround(mark: Mark): Group[] {
  const groups: Group[] = [];
  for (let link = mark.groups; link; link = link.outer) groups.push(link.innermost);
  return groups.reverse();
}
