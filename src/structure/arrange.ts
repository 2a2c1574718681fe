import type { Point } from '../geometry/point.ts';
import type { Group } from '../model/figure.ts';
import type { Ink } from './ink.ts';
import { onlyTouches } from './joins.ts';
import { type Entry, inOrder } from './order.ts';
import { type Element, elementsIn, ENDS, type Part, partsOf, type Scope } from './structure.ts';

/** In bp: what is nearly level is read as one row. */
const ROW_HEIGHT = 6;

/** Points, nodes, plain shapes, connecting lines and notes, in that order wherever the picture allows. */
export function arrange(elements: readonly Element[], ink: Ink): Scope['members'] {
  const owners = new Map<Part, Element>();
  for (const element of elements) partsOf(element).forEach((part) => owners.set(part, element));

  const entries = elements.toSorted(byPreference).map((element): Entry => {
    const [main] = partsOf(element);
    const rank = rankOf(element, ink);
    const rivals = partsOf(element).flatMap((part) => [...ink.rivalsOf(part)]);
    const others = new Set(rivals.flatMap((part) => owners.get(part) ?? []));
    const covers = [...others].filter(
      (other) => rankOf(other, ink) < rank && !isMereJoint(element, other),
    );
    const groups = main?.groups ?? sharedGroups(element);
    return { element, rank, groups, covers, refersTo: referencesOf(element) };
  });
  const members = inOrder(entries, ink.meter);
  dropLateReferences(elementsIn(members));
  return members;
}

function rankOf(element: Element, ink: Ink): number {
  const [main] = partsOf(element);
  return main ? ink.rankOf(main) : -1;
}

function isMereJoint(a: Element, b: Element): boolean {
  if (a.kind === 'line' && b.kind === 'node') return onlyTouches(a, b);
  return a.kind === 'node' && b.kind === 'line' && onlyTouches(b, a);
}

function referencesOf(element: Element): Element[] {
  if (element.kind === 'note') return element.host ? [element.host] : [];
  if (element.kind !== 'line') return [];
  return [...ENDS.flatMap((end) => element[end] ?? []), ...element.vertices];
}

/** A vertex belongs to the groups that hold all of its shapes. */
function sharedGroups(element: Element): Group[] {
  const parts = element.kind === 'vertex' ? element.lines.map(({ part }) => part) : [];
  const groups = parts[0]?.groups ?? [];
  return groups.filter((group, level) => parts.every((part) => part.groups[level] === group));
}

function dropLateReferences(ordered: readonly Element[]): void {
  const seen = new Set<Element | undefined>();
  for (const element of ordered) {
    seen.add(element);
    if (element.kind === 'note' && !seen.has(element.host)) element.host = undefined;
    if (element.kind !== 'line') continue;
    for (const end of ENDS) if (!seen.has(element[end])) element[end] = undefined;
    element.vertices = element.vertices.filter((vertex) => seen.has(vertex));
  }
}

function byPreference(a: Element, b: Element): number {
  const [first, second] = [placeInText(a), placeInText(b)];
  const differing = first.findIndex((value, index) => value !== second[index]);
  const [a1, b1] = [first[differing] ?? 0, second[differing] ?? 0];
  return a1 < b1 ? -1 : Number(a1 > b1);
}

/** Its section, and then its place in that. */
function placeInText(element: Element): (number | string)[] {
  const asRead = ({ x, y }: Point): number[] => [-Math.round(y / ROW_HEIGHT), x];
  switch (element.kind) {
    case 'vertex':
      return element.label ? [0, element.label[0].object.content] : [0.5, ...asRead(element.point)];
    case 'node':
      return [1, ...asRead(element.frame.center)];
    case 'fixed':
      return [2, element.rank];
    case 'line': {
      const { start, end, outline, part } = element;
      return (start ?? end) ? [3, ...asRead(start?.frame.center ?? outline.start)] : [2, part.rank];
    }
    case 'note':
      return element.host?.kind === 'vertex'
        ? [4, element.label[0].object.content]
        : [5, ...asRead(element.label[0].position)];
  }
}
