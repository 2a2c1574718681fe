import type { Point } from '../geometry/point.ts';
import type { Group } from '../model/figure.ts';
import type { Ink } from './ink.ts';
import { onlyTouches } from './joins.ts';
import { type Entry, inOrder } from './order.ts';
import { type Element, elementsIn, ENDS, type Part, partsOf, type Scope } from './structure.ts';

/** In bp: what is nearly level is read as one row. */
const ROW_HEIGHT = 6;
const SECTIONS = [
  'named points',
  'points',
  'nodes',
  'shapes',
  'connections',
  'names of points',
  'notes',
] as const;

/** Section by section, wherever the picture allows. */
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
  return (
    SECTIONS.indexOf(first.section) - SECTIONS.indexOf(second.section) ||
    Number(first.row > second.row) - Number(first.row < second.row) ||
    first.column - second.column
  );
}

interface PlaceInText {
  readonly section: (typeof SECTIONS)[number];
  /** A number or, for the whole section, a text. */
  readonly row: number | string;
  readonly column: number;
}

function placeInText(element: Element): PlaceInText {
  type Section = PlaceInText['section'];
  const asRead = (section: Section, { x, y }: Point): PlaceInText => ({
    section,
    row: -Math.round(y / ROW_HEIGHT),
    column: x,
  });
  const sortedBy = (section: Section, row: number | string): PlaceInText => ({
    section,
    row,
    column: 0,
  });
  switch (element.kind) {
    case 'vertex':
      return element.label
        ? sortedBy('named points', element.label[0].object.content)
        : asRead('points', element.point);
    case 'node':
      return asRead('nodes', element.frame.center);
    case 'fixed':
      return sortedBy('shapes', element.rank);
    case 'line': {
      const { start, end, outline, part } = element;
      return (start ?? end)
        ? asRead('connections', start?.frame.center ?? outline.start)
        : sortedBy('shapes', part.rank);
    }
    case 'note': {
      const [{ object, position }] = element.label;
      return element.host?.kind === 'vertex'
        ? sortedBy('names of points', object.content)
        : asRead('notes', position);
    }
  }
}
