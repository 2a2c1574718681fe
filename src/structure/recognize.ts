import type { Meter } from '../geometry/meter.ts';
import { arrange } from './arrange.ts';
import { attachNotes } from './hosts.ts';
import { Ink } from './ink.ts';
import { joinLines } from './joins.ts';
import { FreeTexts } from './labels.ts';
import { Candidates } from './nodes.ts';
import {
  type Element,
  type Line,
  type Node,
  type Note,
  type Part,
  partsOf,
  type Scope,
  type ShapePart,
} from './structure.ts';
import { chooseVertices, markMetLines, meetingPoints } from './vertices.ts';

/** In neighbours looked at. Where all overlaps all, the work would grow with the square of the size. */
const ALLOWANCE = { base: 3_000_000, perPart: 1500 };

class Tangled extends Error {}

/** What a person sees in the parts, which come in paint order. Undefined if too many of them overlap. */
export function recognize(parts: readonly Part[]): Scope['members'] | undefined {
  let allowance = ALLOWANCE.base + ALLOWANCE.perPart * parts.length;
  const meter: Meter = (amount) => {
    if ((allowance -= amount) < 0) throw new Tangled();
  };
  try {
    const ink = new Ink(parts, meter);
    return arrange(findElements(parts, ink), ink);
  } catch (error) {
    if (error instanceof Tangled) return undefined;
    throw error;
  }
}

/** Each part on its own. */
export function withoutStructure(parts: readonly Part[]): Element[] {
  return parts.map((part) => {
    if (part.kind === 'text') return { kind: 'note', label: [part], isPinned: false };
    return part.kind === 'shape' ? lineFor(part) : part;
  });
}

function lineFor(part: ShapePart): Line {
  return { kind: 'line', part, outline: part.outline, vertices: [], riders: [] };
}

function findElements(parts: readonly Part[], ink: Ink): Element[] {
  const shapes = parts.filter((part) => part.kind === 'shape');
  const texts = parts.filter((part) => part.kind === 'text');
  const candidates = new Candidates(shapes, texts, ink);
  const allLines = shapes.map(lineFor);
  const unlabelled = joinLines(allLines, candidates);
  const nodes = candidates.all.filter((node) => node.label ?? node.ring ?? unlabelled.has(node));

  const owners = new Map<Part, Node | Line>();
  for (const node of nodes) partsOf(node).forEach((part) => owners.set(part, node));
  const lines = allLines.filter(({ part }) => !owners.has(part));
  for (const line of lines) owners.set(line.part, line);

  const free = new FreeTexts(
    texts.filter((text) => !owners.has(text)),
    ink.meter,
  );
  const labels = free.labels(
    (first, others) =>
      others.every(({ groups }) => groups.at(-1) === first.groups.at(-1)) &&
      ink.paintWith(first, others),
  );
  const allNotes = labels.map((label): Note => ({
    kind: 'note',
    label,
    isPinned: free.isPinned(label),
  }));
  markMetLines(lines, ink);
  const points = meetingPoints(lines);
  const notes = attachNotes(allNotes, { shapes: owners, points, candidates }, ink);
  const fixed = parts.filter((part) => part.kind === 'fixed');
  return [...chooseVertices(points), ...nodes, ...lines, ...notes, ...fixed];
}
