import { quote } from '../../../diagnostics.ts';
import { itemAt } from '../../../geometry/list.ts';
import { distance } from '../../../geometry/point.ts';
import type { Arguments } from '../arguments.ts';
import { CREASE_GAP, type Edge, type EdgeStyle, joins, type Sheet, type Trim } from '../sheet.ts';
import { Mistake, type Pair } from '../syntax.ts';
import { coincide, trueLine, type Vertex } from '../vertex.ts';
import { type InStep, type Operator, operator, type Operators } from './operator.ts';

const WHOLE = 100;

type Trims = Edge['trims'];

function readTrim(args: Arguments, sheet: Sheet): Trim {
  return args.nextIs('pair') ? sheet.stored(args.pair()) : args.number('the gap');
}

function checked(trims: Trims): Trims {
  const [first, second] = trims.map((trim) => (typeof trim === 'number' ? trim : 0));
  if ((first ?? 0) + (second ?? 0) > WHOLE) throw new Mistake('the gaps are longer than the edge');
  return trims;
}

/** Turns trims that are given from `start` into the edge's own order, or back. */
function seenFrom(start: string, { ends }: Edge, [first, second]: Trims): Trims {
  return ends[0] === start ? [first, second] : [second, first];
}

function drawing(style: EdgeStyle): Operator<InStep> {
  const gap = style === 'crease' ? CREASE_GAP : 0;
  return operator('(a, b, gap or [c, d], gap or [e, f])', (args, { sheet }) => {
    const ends: Pair = [args.name(), args.name()];
    const vertices = sheet.ends(ends);
    const found = sheet.findEdge(ends);
    const index = found < 0 ? sheet.edges.length : found;
    const edge = sheet.edges[index] ?? { ends, trims: [0, 0], style, visible: true };

    let trims: Trims = [gap, gap];
    if (args.remaining > 0) {
      const kept = seenFrom(ends[0], edge, edge.trims)[1];
      trims = [readTrim(args, sheet), args.remaining > 0 ? readTrim(args, sheet) : kept];
    }
    trims = seenFrom(ends[0], edge, checked(trims));
    hideTwins(sheet, index, ...vertices);
    sheet.edges[index] = { ends: edge.ends, trims, style, visible: true };
  });
}

/** An earlier edge in the very same place would show through the gaps of a dashed one. */
function hideTwins(sheet: Sheet, before: number, a: Vertex, b: Vertex): void {
  const same = (p: Vertex, q: Vertex): boolean =>
    coincide(p.position, q.position) && coincide(p.seen, q.seen);
  sheet.edges = sheet.edges.map((edge, index) => {
    const [from, to] = sheet.ends(edge.ends);
    const isTwin = (same(from, a) && same(to, b)) || (same(from, b) && same(to, a));
    return isTwin && index < before ? { ...edge, visible: false } : edge;
  });
}

export function cutEdge(sheet: Sheet, pair: Pair, at: string): void {
  const index = sheet.edgeIndex(pair);
  const edge = itemAt(sheet.edges, index);
  const [start, end] = trueLine(sheet.ends(edge.ends));
  const { position } = sheet.vertex(at);

  // An outer gap keeps its length, as far as the piece goes.
  const rescaled = (trim: Trim, pieceLength: number): Trim => {
    if (typeof trim !== 'number' || pieceLength === 0) return trim;
    return Math.min(Math.trunc((trim * distance(start, end)) / pieceLength), WHOLE);
  };
  const startTrim = rescaled(edge.trims[0], distance(start, position));
  const endTrim = rescaled(edge.trims[1], distance(position, end));
  sheet.edges[index] = { ...edge, ends: [edge.ends[0], at], trims: [startTrim, 0] };
  sheet.edges.push({ ...edge, ends: [at, edge.ends[1]], trims: [0, endTrim] });
}

/** Those that the arguments name: one edge as `[a, b]`, or all that touch the listed vertices. */
export function namedEdges(args: Arguments, sheet: Sheet): Edge[] {
  if (args.nextIs('pair')) {
    // Cutting two layers at one vertex leaves two edges of the same name.
    const pair = sheet.stored(args.pair());
    return sheet.edges.filter((edge) => joins(edge, pair));
  }
  const names = [args.name(), ...args.names()];
  const touching = sheet.edges.filter(({ ends }) => ends.some((end) => names.includes(end)));
  if (touching.length > 0) return touching;
  throw new Mistake(`no edge touches ${quote(names.join(', '))}`);
}

function showing(visible: boolean): Operator<InStep> {
  return operator('([a, b]) or (vertex, ...)', (args, { sheet }) => {
    const named = new Set(namedEdges(args, sheet));
    sheet.edges = sheet.edges.map((edge) => (named.has(edge) ? { ...edge, visible } : edge));
  });
}

export const EDGE_OPERATORS: Operators<InStep> = {
  border: drawing('border'),
  valley_fold: drawing('valley'),
  mountain_fold: drawing('mountain'),
  xray_fold: drawing('xray'),
  fold: drawing('crease'),
  hide: showing(false),
  show: showing(true),

  cut: operator('([a, b], vertex)', (args, { sheet }) => {
    cutEdge(sheet, args.pair(), args.name());
  }),

  space_fold: operator('([a, b], gap, gap)', (args, { sheet }) => {
    const pair = args.pair();
    const gaps = checked([args.number('the gap'), args.number('the gap')]);
    const index = sheet.edgeIndex(pair);
    const edge = itemAt(sheet.edges, index);
    sheet.edges[index] = { ...edge, trims: seenFrom(pair[0], edge, gaps) };
  }),
};
