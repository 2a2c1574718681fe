// Grids of lines, dots and arrows, rectangular and polar.

import { type Box, boxCorners, boxHolds, growBox } from '../../../geometry/box.ts';
import {
  boxContour,
  circleContour,
  type Contour,
  straightContour,
} from '../../../geometry/contour.ts';
import {
  add,
  FULL_TURN_DEGREES,
  magnitude,
  ORIGIN,
  type Point,
  polarPoint,
} from '../../../geometry/point.ts';
import { contourOf, polarArc } from '../arcs.ts';
import { paintWithin } from '../layers.ts';
import { asBoolean, asPoint } from '../metafont/values.ts';
import type { Command, Mfpic } from '../state.ts';
import { drawArrow } from './arrows.ts';
import { innerBounds } from './axes.ts';
import { drawDots } from './points.ts';

/** In units: a point on the border is inside. */
const ON_BORDER = -1e-6;

/** A place of a grid, with the two coordinates that a formula may use. */
interface Site {
  readonly point: Point;
  readonly coordinates: readonly [number, number];
}

const reachOf = (box: Box): number => Math.max(...boxCorners(box).map(magnitude));

function stroke(paths: readonly Contour[], mfpic: Mfpic, canvas = mfpic.graph.canvas): void {
  for (const path of paths) canvas.stroke(mfpic.graph.contour(path), mfpic.pen());
}

function uprightLines(spacing: number, mfpic: Mfpic): Contour[] {
  const { minX, minY, maxX, maxY } = innerBounds(mfpic);
  return mfpic
    .multiples(minX, maxX, spacing)
    .map((x) => straightContour([minY, maxY].map((y) => ({ x, y }))));
}

function levelLines(spacing: number, mfpic: Mfpic): Contour[] {
  const { minX, minY, maxX, maxY } = innerBounds(mfpic);
  return mfpic
    .multiples(minY, maxY, spacing)
    .map((y) => straightContour([minX, maxX].map((x) => ({ x, y }))));
}

function rectangularSites(mfpic: Mfpic): Site[] {
  const { minX, minY, maxX, maxY } = innerBounds(mfpic);
  const values = mfpic.read.values();
  const [xs, ys] = [
    mfpic.multiples(minX, maxX, values.number()),
    mfpic.multiples(minY, maxY, values.number()),
  ];
  mfpic.pay(xs.length * ys.length);
  return xs.flatMap((x) => ys.map((y): Site => ({ point: { x, y }, coordinates: [x, y] })));
}

const radiiOf = (spacing: number, mfpic: Mfpic): number[] =>
  mfpic.multiples(Math.abs(spacing), reachOf(mfpic.graph.bounds), spacing);

const anglesOf = (spacing: number, mfpic: Mfpic): number[] =>
  mfpic.multiples(0, FULL_TURN_DEGREES - Math.abs(spacing) / 2, spacing);

function polarSites(mfpic: Mfpic, box: Box): Site[] {
  const values = mfpic.read.values();
  const [radii, angles] = [radiiOf(values.number(), mfpic), anglesOf(values.number(), mfpic)];
  mfpic.pay(radii.length * angles.length);
  const pairs = radii.flatMap((radius) => angles.map((degrees) => [radius, degrees] as const));
  return [[0, 0] as const, ...pairs]
    .map((coordinates) => ({ point: polarPoint(...coordinates), coordinates }))
    .filter(({ point }) => boxHolds(box, point.x, point.y, ON_BORDER));
}

const circles = (spacing: number, mfpic: Mfpic): Contour[] =>
  radiiOf(spacing, mfpic).map((radius) => circleContour(ORIGIN, radius));

const rays = (spacing: number, mfpic: Mfpic): Contour[] =>
  anglesOf(spacing, mfpic).map((degrees) =>
    straightContour([ORIGIN, polarPoint(reachOf(mfpic.graph.bounds), degrees)]),
  );

type Family = (spacing: number, mfpic: Mfpic) => Contour[];

/** Its argument has a spacing for each family of lines. */
function readLines(families: readonly Family[], mfpic: Mfpic): Contour[] {
  const values = mfpic.read.values();
  return families.flatMap((family) => family(values.number(), mfpic));
}

const lineGrid =
  (...families: Family[]): Command =>
  (mfpic) =>
    stroke(readLines(families, mfpic), mfpic);

const polarGrid =
  (...families: Family[]): Command =>
  (mfpic) => {
    const frame = boxContour(growBox(mfpic.graph.frame, mfpic.pen().width / 2));
    paintWithin(frame, mfpic, (canvas) => stroke(readLines(families, mfpic), mfpic, canvas));
  };

const dotGrid =
  (readSites: (mfpic: Mfpic) => Site[]): Command =>
  (mfpic) => {
    const size = mfpic.read.optionalNumber() ?? mfpic.length('griddotsize');
    drawDots(
      readSites(mfpic).map(({ point }) => point),
      size,
      mfpic,
    );
  };

const vectorField =
  (readSites: (mfpic: Mfpic) => Site[], parameters: readonly string[]): Command =>
  (mfpic) => {
    const { read } = mfpic;
    const headLength = read.optionalNumber() ?? mfpic.length('headlen');
    const sites = readSites(mfpic);
    const [vector, isWanted] = [read.formula(parameters), read.formula(parameters)];
    for (const { point, coordinates } of sites) {
      if (!asBoolean(isWanted(...coordinates))) continue;
      drawArrow([point, add(point, asPoint(vector(...coordinates)))], headLength, mfpic);
    }
  };

/** Its boundary is always drawn. */
const polarPatch: Command = (mfpic) => {
  const values = mfpic.read.values();
  const readSteps = () => {
    const [low, high, step] = [values.number(), values.number(), values.number()];
    const inner = mfpic.multiples(0, high - low, step).map((offset) => low + offset);
    return { low, high, all: [...inner.filter((value) => value - high < ON_BORDER), high] };
  };
  const [radii, angles] = [readSteps(), readSteps()];
  const arcs = radii.all.map((radius) =>
    contourOf(polarArc(ORIGIN, radius, angles.low, angles.high)),
  );
  const spokes = angles.all.map((degrees) =>
    straightContour([radii.low, radii.high].map((radius) => polarPoint(radius, degrees))),
  );
  stroke([...arcs, ...spokes], mfpic);
};

export const GRID_COMMANDS: Record<string, Command> = {
  grid: dotGrid(rectangularSites),
  gridpoints: dotGrid(rectangularSites),
  lattice: dotGrid(rectangularSites),
  gridlines: lineGrid(uprightLines, levelLines),
  vgridlines: lineGrid(uprightLines),
  hgridlines: lineGrid(levelLines),
  plrgrid: polarGrid(circles, rays),
  gridarcs: polarGrid(circles),
  gridrays: polarGrid(rays),
  plrgridpoints: dotGrid((mfpic) => polarSites(mfpic, mfpic.graph.bounds)),
  plrpatch: polarPatch,
  vectorfield: vectorField(rectangularSites, ['x', 'y']),
  plrvectorfield: vectorField((mfpic) => polarSites(mfpic, innerBounds(mfpic)), ['r', 't']),
};
