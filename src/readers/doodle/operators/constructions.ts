import { FigconvertError } from '../../../diagnostics.ts';
import { circleCrossings, crossing, incircle } from '../../../geometry/lines.ts';
import { itemAt } from '../../../geometry/list.ts';
import {
  angleOf,
  distance,
  FULL_TURN,
  modulo,
  type Point,
  subtract,
} from '../../../geometry/point.ts';
import type { Arguments } from '../arguments.ts';
import type { Sheet } from '../sheet.ts';
import { COPY, Mistake, type Pair, type Statement } from '../syntax.ts';
import {
  angleBisector,
  between,
  coincide,
  foot,
  meet,
  mirrored,
  movedBy,
  parallelThrough,
  perpendicularBisector,
  perpendicularThrough,
  trueLine,
  type Vertex,
  type VertexLine,
} from '../vertex.ts';
import { cutEdge } from './edges.ts';
import { type Operator, operator } from './operator.ts';

/** In radii of the incircle: so far that lines to the point look parallel. */
const FAR_OFF = 1000;

type Construction = Operator<{ readonly sheet: Sheet; readonly statement: Statement }>;

/** `create` gives the vertices, which take the names before `=`. */
function construction(usage: string, create: (args: Arguments) => Vertex[]): Construction {
  return operator(usage, (args, { sheet, statement }) => {
    const { results, place } = statement;
    const vertices = create(args);
    args.end();
    if (vertices.length !== results.length) {
      const message = `the names before = do not fit what ${statement.operator} gives here`;
      const hint = `write ${vertices.length === 1 ? 'p' : '[p, q]'} = before it`;
      throw new FigconvertError(message, { ...place, hint });
    }
    for (const [index, name] of results.entries()) sheet.define(name, itemAt(vertices, index));
  });
}

const intersection = construction('([a, b], [c, d])', (args) => [meet(args.line(), args.line())]);

export const CONSTRUCTIONS: Readonly<Record<string, Construction>> = {
  [COPY]: construction(' vertex', (args) => [args.vertex()]),
  middle: construction('(a, b)', (args) => [between(args.vertex(), args.vertex())]),
  symmetry: construction('(vertex, [a, b])', (args) => [mirrored(args.vertex(), args.line())]),
  intersection,

  inter_cut: operator(intersection.usage, (args, { sheet, statement }) => {
    intersection.run(args, { sheet, statement });
    const edge = statement.values[0]?.pair;
    if (edge) cutEdge(sheet, edge, itemAt(statement.results, 0));
  }),

  fraction: construction('(a, b, numerator, denominator)', (args) => {
    const [a, b] = [args.vertex(), args.vertex()];
    const fraction = args.number() / args.number();
    if (!Number.isFinite(fraction)) throw new Mistake('the denominator is 0');
    return [between(a, b, fraction)];
  }),

  perpendicular: construction('([a, b], vertex) or ([a, b], vertex, [c, d])', (args) => {
    const [base, through] = [args.line(), args.vertex()];
    if (args.remaining === 0) return [foot(base, through)];
    return [meet(perpendicularThrough(base, through), args.line())];
  }),

  parallel: construction('([a, b], vertex, [c, d])', (args) => [
    meet(parallelThrough(args.line(), args.vertex()), args.line()),
  ]),

  point_to_point: construction('(a, b, [c, d], [e, f])', (args) => {
    const fold = perpendicularBisector(args.vertex(), args.vertex());
    return [meet(fold, args.line()), meet(fold, args.line())];
  }),

  line_to_line: construction('(apex, a, b, [c, d]) or ([a, b], [c, d], [e, f], [g, h])', (args) => {
    if (args.nextIs('name')) {
      return [meet(angleBisector(args.vertex(), args.vertex(), args.vertex()), args.line())];
    }
    const fold = foldOntoLine(args.line(), args.line());
    return [meet(fold, args.line()), meet(fold, args.line())];
  }),

  point_to_line: construction('(moving, pivot, [a, b], [c, d], first)', (args) => {
    const [moving, pivot, target, limit] = [args.vertex(), args.vertex(), args.line(), args.line()];
    const index = args.word(['first', 'second'], 'first') === 'first' ? 0 : 1;
    const landing = itemAt(landings(moving.position, pivot.position, target), index);
    const moved = movedBy(moving, subtract(landing, moving.position));
    return [meet(angleBisector(pivot, moving, moved), limit)];
  }),

  rabbit_ear: construction('(moving, a, b, [c, d]) or (moving, a, b, centre, [c, d])', rabbitEar),
};

function rabbitEar(args: Arguments): Vertex[] {
  const { sheet } = args;
  const side: Pair = [args.name(), args.name()];
  const [[moving, a], b] = [sheet.ends(side), args.vertex()];
  const given = args.nextIs('name') ? args.vertex() : undefined;
  const edge = sheet.line(sheet.stored(args.remaining > 0 ? args.pair() : side));
  if (!incircle(moving.position, a.position, b.position)) {
    throw new Mistake("the three corners of a rabbit's ear are in line");
  }
  if (given) return [meet(fourthCrease(moving, a, b, given), edge)];
  const center = meet(angleBisector(a, moving, b), angleBisector(b, moving, a));
  const crease = perpendicularThrough([moving, a], center);
  if (crossing(trueLine(crease), trueLine(edge))) return [meet(crease, edge), center];
  const message = "the rabbit ear's crease is parallel to its edge; they meet far off the paper";
  args.report.warn(message, args.place);
  return [between(center, foot([moving, a], center), FAR_OFF), center];
}

function foldOntoLine(first: VertexLine, second: VertexLine): VertexLine {
  if (!crossing(trueLine(first), trueLine(second))) {
    return perpendicularBisector(first[0], foot(second, first[0]));
  }
  const apex = meet(first, second);
  const arm = ([a, b]: VertexLine): Vertex => (coincide(a.position, apex.position) ? b : a);
  return angleBisector(apex, arm(first), arm(second));
}

/** Where a point meets a line as it turns counter-clockwise about the pivot, in that order. */
function landings(moving: Point, pivot: Point, target: VertexLine): Point[] {
  const circle = { center: pivot, radius: distance(pivot, moving) };
  const points = circleCrossings(circle, trueLine(target));
  if (!points) throw new Mistake('no fold through the pivot brings the point onto the line');
  const bearing = (point: Point): number => angleOf(subtract(point, pivot));
  const turnTo = (point: Point): number =>
    coincide(point, moving) ? FULL_TURN : modulo(bearing(point) - bearing(moving), FULL_TURN);
  return points.toSorted((p, q) => turnTo(p) - turnTo(q));
}

/** The crease that lets the paper lie flat, where three valleys run from the corners to the centre. */
function fourthCrease(moving: Vertex, a: Vertex, b: Vertex, center: Vertex): VertexLine {
  const towardsA: VertexLine = [a, center];
  const towardsB: VertexLine = [b, center];
  const foldedOnce = mirrored(moving, towardsA);
  const hinge = mirrored(meet(towardsA, [moving, b]), towardsB);
  const foldedThrice = mirrored(mirrored(foldedOnce, towardsB), [hinge, center]);
  const onBase = meet(perpendicularBisector(foldedOnce, foldedThrice), [a, b]);
  return [center, mirrored(onBase, towardsA)];
}
