// The prefixes that make another path of the one that follows.

import {
  between,
  closedContour,
  type Contour,
  joined,
  lastPoint,
  straightContour,
  transformed,
} from '../../../geometry/contour.ts';
import { crossingTimes, Ruler, stretchesWithin } from '../../../geometry/contour-times.ts';
import { compose, inverse, type Matrix, transformPoint } from '../../../geometry/matrix.ts';
import { distance, type Point } from '../../../geometry/point.ts';
import { arcAlong, complementOf, contourOf, curved } from '../arcs.ts';
import type { Values } from '../arguments.ts';
import { closedByCurve, closedSmoothly } from '../curves.ts';
import { parallel } from '../decorations.ts';
import {
  around,
  reflection,
  rotation,
  shift,
  slant,
  stretch,
  SWAP,
} from '../metafont/transformers.ts';
import { asPath } from '../metafont/values.ts';
import type { Mfpic, Modifier } from '../state.ts';

/** In bp: how finely a path is searched for the place where it is trimmed. */
const TRIM_STEP = 1;

const closing =
  (close: (path: Contour, tension: number) => Contour): Modifier =>
  ({ read, settings }) => {
    const tension = read.optionalNumber() ?? settings.tension;
    return (path) => (path.closed ? path : close(path, tension));
  };

const cutting =
  (keep: (path: Contour, times: number[]) => Contour): Modifier =>
  ({ read, graph }) => {
    const knife = asPath(read.value());
    return (path) =>
      keep(
        path,
        crossingTimes(path, knife, graph.canvas.meter).map(([time]) => time),
      );
  };

/** Cuts off what lies within a circle around each end. Their radii are in bp. */
const trimming: Modifier = (mfpic) => {
  const [first = '', second = first] = mfpic.read.source().split(',');
  const [atStart = 0, atEnd = 0] = [first, second].map((source) =>
    mfpic.read.number(source.trim() || '0'),
  );
  return (path) => {
    const onCanvas = mfpic.graph.contour(path);
    mfpic.graph.canvas.meter(new Ruler(onCanvas).length / TRIM_STEP);
    const beyond = (center: Point, radius: number) =>
      stretchesWithin(onCanvas, (point) => distance(point, center) >= radius, TRIM_STEP);
    const from = beyond(onCanvas.start, atStart)[0]?.from ?? 0;
    return between(
      path,
      from,
      beyond(lastPoint(onCanvas), atEnd).at(-1)?.to ?? path.segments.length,
    );
  };
};

const transforming =
  (readMatrix: (mfpic: Mfpic) => Matrix): Modifier =>
  (mfpic) => {
    const matrix = readMatrix(mfpic);
    return (path) => transformed(path, matrix);
  };

const byValues = (matrixOf: (values: Values) => Matrix): Modifier =>
  transforming(({ read }) => matrixOf(read.values()));

/** It keeps its shape on the page, even where the two axes have different units. */
const onCanvas = (matrixOf: (values: Values, place: () => Point) => Matrix): Modifier =>
  transforming(({ read, graph: { scaling } }) => {
    const values = read.values();
    const matrix = matrixOf(values, () => transformPoint(scaling, values.point()));
    return compose(inverse(scaling), compose(matrix, scaling));
  });

const slantInX = byValues((values) =>
  around({ x: 0, y: values.number() }, slant(values.number(), 0)),
);

export const MODIFIERS: Record<string, Modifier> = {
  lclosed: () => closedContour,
  bclosed: closing(closedByCurve),
  sclosed: closing(closedSmoothly),
  makesector: () => (path) =>
    closedContour(joined([straightContour([curved(arcAlong(path)).center]), path])),
  arccomplement: () => (path) => contourOf(complementOf(curved(arcAlong(path)))),
  cutoffbefore: cutting((path, times) => between(path, times[0] ?? 0, path.segments.length)),
  cutoffafter: cutting((path, times) => between(path, 0, times.at(-1) ?? path.segments.length)),
  trimpath: trimming,

  subpath({ read }) {
    const values = read.values();
    const [from, to] = [values.number(), values.number()];
    return (path) => between(path, from, to);
  },

  partpath({ read, graph }) {
    const values = read.values();
    const [from, to] = [values.number(), values.number()];
    return (path) => {
      const ruler = new Ruler(graph.contour(path));
      return between(path, ruler.timeAtShare(from), ruler.timeAtShare(to));
    };
  },

  parallelpath({ read }) {
    const toLeft = read.number();
    return (path) => parallel(path, toLeft);
  },

  rotatepath: onCanvas((values, place) => around(place(), rotation(values.number()))),
  reflectpath: onCanvas((_, place) => reflection(place(), place())),
  shiftpath: byValues((values) => shift(values.point())),
  scalepath: byValues((values) => around(values.point(), stretch(values.number()))),
  xscalepath: byValues((values) =>
    around({ x: values.number(), y: 0 }, stretch(values.number(), 1)),
  ),
  yscalepath: byValues((values) =>
    around({ x: 0, y: values.number() }, stretch(1, values.number())),
  ),
  slantpath: slantInX,
  xslantpath: slantInX,
  // Its manual has the line x = pivot stay where it is, but mfpic moves the path back along y.
  yslantpath: byValues((values) => {
    const pivot = values.number();
    const slanted = compose(slant(0, values.number()), shift({ x: -pivot, y: 0 }));
    return compose(shift({ x: 0, y: pivot }), slanted);
  }),
  xyswappath: transforming(() => SWAP),
  transformpath: transforming(({ read }) => read.transformer()),
};
