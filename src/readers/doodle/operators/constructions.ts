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
import { Mistake } from '../errors.ts';
import type { Sheet } from '../sheet.ts';
import { COPY, type Pair } from '../syntax.ts';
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
import type { Operators } from './operator.ts';

/** In radii of the incircle: so far that lines to the point look parallel. */
const FAR_OFF = 1000;

const vertex = (args: Arguments, sheet: Sheet): Vertex => sheet.vertex(args.name());

/** As `[a, b]`, or as two names. */
function line(args: Arguments, sheet: Sheet): VertexLine {
  return sheet.line(args.nextIs('name') ? [args.name(), args.name()] : args.pair());
}

const intersection = {
  usage: '([a, b], [c, d])',
  run: (args: Arguments, sheet: Sheet) => [meet(line(args, sheet), line(args, sheet))],
};

/** Each gives the vertices that it creates. */
export const CONSTRUCTIONS: Operators<Sheet, Vertex[]> = {
  [COPY]: { usage: ' vertex', run: (args, sheet) => [vertex(args, sheet)] },
  intersection,
  inter_cut: intersection,

  middle: {
    usage: '(a, b)',
    run: (args, sheet) => [between(vertex(args, sheet), vertex(args, sheet))],
  },

  fraction: {
    usage: '(a, b, numerator, denominator)',
    run(args, sheet) {
      const [a, b] = [vertex(args, sheet), vertex(args, sheet)];
      const fraction = args.number() / args.number();
      if (!Number.isFinite(fraction)) throw new Mistake('the denominator is 0');
      return [between(a, b, fraction)];
    },
  },

  symmetry: {
    usage: '(vertex, [a, b])',
    run: (args, sheet) => [mirrored(vertex(args, sheet), line(args, sheet))],
  },

  perpendicular: {
    usage: '([a, b], vertex) or ([a, b], vertex, [c, d])',
    run(args, sheet) {
      const [base, through] = [line(args, sheet), vertex(args, sheet)];
      if (args.remaining === 0) return [foot(base, through)];
      return [meet(perpendicularThrough(base, through), line(args, sheet))];
    },
  },

  parallel: {
    usage: '([a, b], vertex, [c, d])',
    run(args, sheet) {
      const parallel = parallelThrough(line(args, sheet), vertex(args, sheet));
      return [meet(parallel, line(args, sheet))];
    },
  },

  point_to_point: {
    usage: '(a, b, [c, d], [e, f])',
    run(args, sheet) {
      const fold = perpendicularBisector(vertex(args, sheet), vertex(args, sheet));
      return [meet(fold, line(args, sheet)), meet(fold, line(args, sheet))];
    },
  },

  line_to_line: {
    usage: '(apex, a, b, [c, d]) or ([a, b], [c, d], [e, f], [g, h])',
    run(args, sheet) {
      if (args.nextIs('name')) {
        const fold = angleBisector(vertex(args, sheet), vertex(args, sheet), vertex(args, sheet));
        return [meet(fold, line(args, sheet))];
      }
      const fold = foldOntoLine(line(args, sheet), line(args, sheet));
      return [meet(fold, line(args, sheet)), meet(fold, line(args, sheet))];
    },
  },

  point_to_line: {
    usage: '(moving, pivot, [a, b], [c, d], first)',
    run(args, sheet) {
      const [moving, pivot] = [vertex(args, sheet), vertex(args, sheet)];
      const [target, limit] = [line(args, sheet), line(args, sheet)];
      const index = args.word(['first', 'second'], 'first') === 'first' ? 0 : 1;
      const landing = itemAt(landings(moving.position, pivot.position, target), index);
      const moved = movedBy(moving, subtract(landing, moving.position));
      return [meet(angleBisector(pivot, moving, moved), limit)];
    },
  },

  rabbit_ear: {
    usage: '(moving, a, b, [c, d]) or (moving, a, b, centre, [c, d])',
    run(args, sheet) {
      const side: Pair = [args.name(), args.name()];
      const [[moving, a], b] = [sheet.ends(side), vertex(args, sheet)];
      const given = args.nextIs('name') ? vertex(args, sheet) : undefined;
      const edge = sheet.line(sheet.stored(args.remaining > 0 ? args.pair() : side));
      if (!incircle(moving.position, a.position, b.position)) {
        throw new Mistake("the three corners of a rabbit's ear are in line");
      }
      if (given) return [meet(fourthCrease(moving, a, b, given), edge)];
      const center = meet(angleBisector(a, moving, b), angleBisector(b, moving, a));
      const crease = perpendicularThrough([moving, a], center);
      if (crossing(trueLine(crease), trueLine(edge))) return [meet(crease, edge), center];
      const message =
        "the rabbit ear's crease is parallel to its edge; they meet far off the paper";
      args.report.warn(message, args.place);
      return [between(center, foot([moving, a], center), FAR_OFF), center];
    },
  },
};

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
  const [towardsA, towardsB]: [VertexLine, VertexLine] = [
    [a, center],
    [b, center],
  ];
  const foldedOnce = mirrored(moving, towardsA);
  const hinge = mirrored(meet(towardsA, [moving, b]), towardsB);
  const foldedThrice = mirrored(mirrored(foldedOnce, towardsB), [hinge, center]);
  const onBase = meet(perpendicularBisector(foldedOnce, foldedThrice), [a, b]);
  return [center, mirrored(onBase, towardsA)];
}
