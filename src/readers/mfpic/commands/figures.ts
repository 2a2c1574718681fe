// Figures of lines, circles and curves.

import { quote } from '../../../diagnostics.ts';
import {
  arcContour,
  circleContour,
  closedContour,
  type Contour,
  joined,
  straightContour,
  transformed,
} from '../../../geometry/contour.ts';
import { footOn } from '../../../geometry/lines.ts';
import { compose, type Matrix, placement } from '../../../geometry/matrix.ts';
import {
  add,
  advance,
  direction,
  distance,
  FULL_TURN,
  midpoint,
  ORIGIN,
  type Point,
  QUARTER_TURN,
  rotate,
  subtract,
} from '../../../geometry/point.ts';
import { TexError } from '../../../text/tex/error.ts';
import {
  type Arc,
  ARC_FORMS,
  centerBetween,
  type Chord,
  CIRCLE_FORMS,
  complementOf,
  contourOf,
  curved,
  polarArc,
} from '../arcs.ts';
import * as curves from '../curves.ts';
import { readPoints } from '../data.ts';
import { stretch } from '../metafont/transformers.ts';
import { asPath, asPoint, pairOf } from '../metafont/values.ts';
import { elementName } from '../metafont/variables.ts';
import type { Figure, Mfpic } from '../state.ts';

const polyline: Figure = async (mfpic) => straightContour(await readPoints(mfpic));
const polygon: Figure = async (mfpic) => straightContour(await readPoints(mfpic), true);
const storedPath: Figure = ({ read }) => asPath(read.value());

const curve =
  (make: curves.Curve, closed: boolean): Figure =>
  async (mfpic) => {
    const tension = mfpic.read.optionalNumber() ?? mfpic.settings.tension;
    return make(await readPoints(mfpic), closed, tension);
  };

const CURVES: Record<string, curves.Curve> = {
  curve: curves.smoothCurve,
  convexcurve: curves.convexCurve,
  mfbezier: curves.freeCurve,
  computedspline: curves.computedSpline,
  cspline: curves.cubicSpline,
  qspline: curves.quadraticSpline,
  cbeziers: curves.cubicBeziers,
  qbeziers: curves.quadraticBeziers,
};

function readArc({ read }: Mfpic, forms: typeof ARC_FORMS, usualForm: string): Arc | Chord {
  const letter = read.optional() ?? usualForm;
  const form = forms.get(letter);
  const values = read.values();
  if (!form) throw new TexError(`it has no form ${quote(letter)}`);
  return form(values);
}

export const wedgeOf = (arc: Arc): Contour =>
  closedContour(joined([straightContour([arc.center]), contourOf(arc)]));

/** A part of the ellipse that has two conjugate radii, from the end of the first towards that of the second. */
function ellipticArc(center: Point, first: Point, second: Point, sweep: number): Contour {
  const [u, v] = [subtract(first, center), subtract(second, center)];
  const matrix: Matrix = [u.x, u.y, v.x, v.y, center.x, center.y];
  return transformed(arcContour(ORIGIN, 1, 0, sweep), matrix);
}

const roundedCorner = (from: Point, corner: Point, to: Point): Contour =>
  ellipticArc(subtract(add(from, to), corner), from, to, QUARTER_TURN);

const ofThreePoints =
  (make: (a: Point, b: Point, c: Point) => Contour): Figure =>
  ({ read }) => {
    const values = read.values();
    return make(values.point(), values.point(), values.point());
  };

function brace(from: Point, cusp: Point, to: Point): Contour {
  const foot = footOn([from, to], cusp);
  const half = subtract(midpoint(foot, cusp), foot);
  const along = direction(from, to) ?? ORIGIN;
  const radius = Math.min(distance(foot, cusp), distance(from, foot), distance(foot, to)) / 2;
  const [first, middle, last] = [add(from, half), add(foot, half), add(to, half)];
  return joined([
    roundedCorner(from, first, advance(first, along, radius)),
    roundedCorner(advance(middle, along, -radius), middle, cusp),
    roundedCorner(cusp, middle, advance(middle, along, radius)),
    roundedCorner(advance(last, along, -radius), last, to),
  ]);
}

/** Two equations place two of its corners, or one and the centre, which has the number 0. */
const regularPolygon: Figure = (mfpic) => {
  const { read, globals } = mfpic;
  const [count, name] = [Math.round(read.number()), read.name()];
  const readEquation = () => {
    const [left = '', right = ''] = read.source().split('=');
    return {
      index: Number(read.name(left).slice(name.length + 1)),
      point: asPoint(read.value(right)),
    };
  };
  const [low, high] = [readEquation(), readEquation()].sort((a, b) => a.index - b.index);
  if (!low || !high || !(low.index < high.index && count > 2)) {
    throw new TexError('it is not fixed');
  }
  mfpic.pay(count);
  const turn = FULL_TURN / count;
  const sweep = (high.index - low.index) * turn;
  const center = low.index === 0 ? low.point : centerBetween(low.point, high.point, sweep);
  const corners = Array.from({ length: count }, (_, index) =>
    add(center, rotate(subtract(high.point, center), (index + 1 - high.index) * turn)),
  );
  globals.set(name, count);
  [center, ...corners].forEach((point, at) => globals.set(elementName(name, at), pairOf(point)));
  return straightContour(corners, true);
};

export const SHAPE_FIGURES: Record<string, Figure> = {
  polyline,
  lines: polyline,
  polygon,
  closedpolyline: polygon,
  regpolygon: regularPolygon,
  mfobj: storedPath,
  mpobj: storedPath,

  async turtle(mfpic) {
    const points: Point[] = [];
    for (const move of await readPoints(mfpic)) points.push(add(points.at(-1) ?? ORIGIN, move));
    return straightContour(points);
  },

  rect({ read }) {
    const values = read.values();
    const [from, to] = [values.point(), values.point()];
    return straightContour([from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }], true);
  },

  circle(mfpic) {
    const arc = curved(readArc(mfpic, CIRCLE_FORMS, 'p'));
    return closedContour(contourOf({ ...arc, sweep: arc.sweep < 0 ? -FULL_TURN : FULL_TURN }));
  },

  arc(mfpic) {
    const isComplement = mfpic.document.input.accept('*');
    const arc = readArc(mfpic, ARC_FORMS, 's');
    if ('ends' in arc) return straightContour(arc.ends);
    return contourOf(isComplement ? complementOf(arc) : arc);
  },

  sector({ read }) {
    const values = read.values();
    return wedgeOf(polarArc(values.point(), values.number(), values.number(), values.number()));
  },

  ellipse({ read }) {
    const degrees = read.optionalNumber() ?? 0;
    const values = read.values();
    const frame = placement(values.point(), degrees);
    return transformed(
      circleContour(ORIGIN, 1),
      compose(frame, stretch(values.number(), values.number())),
    );
  },

  fullellipse: ofThreePoints((center, a, b) => closedContour(ellipticArc(center, a, b, FULL_TURN))),
  halfellipse: ofThreePoints((a, b, c) => ellipticArc(midpoint(a, c), a, b, Math.PI)),
  quarterellipse: ofThreePoints(roundedCorner),
  gbrace: ofThreePoints(brace),

  ...Object.fromEntries(
    Object.entries(CURVES).flatMap(([name, make]) => [
      [name, curve(make, false)],
      [`closed${name}`, curve(make, true)],
    ]),
  ),
  cyclic: curve(curves.smoothCurve, true),
  convexcyclic: curve(curves.convexCurve, true),
  fcncurve: curve(curves.functionCurve, false),
  fcnspline: curve(curves.functionSpline, false),
};
