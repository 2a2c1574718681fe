// The graphs of functions and of data.

import { quote } from '../../../diagnostics.ts';
import {
  closedContour,
  type Contour,
  joined,
  reversedContour,
  straightContour,
} from '../../../geometry/contour.ts';
import { itemAt } from '../../../geometry/list.ts';
import { type Point, polarPoint } from '../../../geometry/point.ts';
import { TexError } from '../../../text/tex/error.ts';
import { curveThrough } from '../curves.ts';
import { readData } from '../data.ts';
import { asNumber, asPoint, isPointInRange, type Value } from '../metafont/values.ts';
import type { Figure, Mfpic } from '../state.ts';

/** How a formula's value makes a point. */
interface Coordinates {
  readonly variable: string;
  point(parameter: number, value: Value): Point;
}

const CARTESIAN: Coordinates = { variable: 'x', point: (x, y) => ({ x, y: asNumber(y) }) };
const PARAMETRIC: Coordinates = { variable: 't', point: (_, pair) => asPoint(pair) };
const POLAR: Coordinates = {
  variable: 't',
  point: (degrees, radius) => polarPoint(asNumber(radius), degrees),
};

/** `[p]`, `[s]` or `[s2]`. Gives the tension, and undefined for straight lines. */
export function readSmoothness(
  { read, settings }: Mfpic,
  usual: number | undefined,
): number | undefined {
  const option = read.optional();
  if (option === undefined) return usual;
  if (option === 'p') return undefined;
  if (!option.startsWith('s')) throw new TexError(`expected p or s, found ${quote(option)}`);
  return option === 's' ? settings.tension : read.number(option.slice(1));
}

/** `{from,to,step}`: the nearest whole number of equal steps is taken. */
function readParameters(mfpic: Mfpic): number[] {
  const values = mfpic.read.values();
  const [from, to, step] = [values.number(), values.number(), values.number()];
  const steps = Math.max(Math.round(Math.abs((to - from) / step)), 1);
  mfpic.pay(steps);
  return Array.from({ length: steps + 1 }, (_, index) => from + ((to - from) * index) / steps);
}

function readSamples(
  mfpic: Mfpic,
  coordinates: Coordinates,
  parameters: readonly number[],
): Point[] {
  const formula = mfpic.read.formula([coordinates.variable]);
  const points = parameters.map((parameter) => coordinates.point(parameter, formula(parameter)));
  const isUsable = (point: Point): boolean => isPointInRange(mfpic.graph.point(point));
  const usable = points.filter(isUsable);
  if (usable.length === 0) throw new TexError('its function has no value');
  if (usable.length < points.length) {
    const parameter = itemAt(
      parameters,
      points.findIndex((point) => !isUsable(point)),
    );
    mfpic.document.warn(
      `a function has no value at ${coordinates.variable} = ${Number(parameter.toFixed(4))}; its curve passes over such points`,
      'plot it in parts, on either side',
    );
  }
  return usable;
}

const graphOf =
  (coordinates: Coordinates): Figure =>
  (mfpic) => {
    const tension = readSmoothness(mfpic, mfpic.settings.tension);
    return curveThrough(readSamples(mfpic, coordinates, readParameters(mfpic)), tension);
  };

/** Between two graphs, or between one and what its formula gives for 0. */
const regionOf =
  (coordinates: Coordinates, graphs: 1 | 2): Figure =>
  (mfpic) => {
    const tension = readSmoothness(mfpic, undefined);
    const parameters = readParameters(mfpic);
    const readGraph = (): Contour =>
      curveThrough(readSamples(mfpic, coordinates, parameters), tension);
    const zeroAt = (index: number): Contour =>
      straightContour([coordinates.point(itemAt(parameters, index), 0)]);
    const parts =
      graphs === 1
        ? [zeroAt(0), readGraph(), zeroAt(-1)]
        : [readGraph(), reversedContour(readGraph())];
    return closedContour(joined(parts));
  };

/** Each set of data in a file, as a curve. */
export async function readDataCurves(mfpic: Mfpic): Promise<Contour[]> {
  const tension = readSmoothness(mfpic, mfpic.settings.dataTension);
  const sets = await readData(mfpic, 'pairs');
  if (sets.some((set) => set.length === 0)) throw new TexError('its file has no data');
  return sets.map((set) => curveThrough(set.map(asPoint), tension));
}

export const PLOT_FIGURES: Record<string, Figure> = {
  function: graphOf(CARTESIAN),
  parafcn: graphOf(PARAMETRIC),
  plrfcn: graphOf(POLAR),
  belowfcn: regionOf(CARTESIAN, 1),
  btwnfcn: regionOf(CARTESIAN, 2),
  plrregion: regionOf(POLAR, 1),
  btwnplrfcn: regionOf(POLAR, 2),
  datafile: async (mfpic) => itemAt(await readDataCurves(mfpic), 0),
};
