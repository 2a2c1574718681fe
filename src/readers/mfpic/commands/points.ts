// What is drawn at each of a list of points.

import { circleContour } from '../../../geometry/contour.ts';
import { type Point } from '../../../geometry/point.ts';
import { readPoints } from '../data.ts';
import type { Command, Mfpic } from '../state.ts';
import { paintSymbol, paintSymbols, symbolNamed } from '../plot-symbols.ts';

/** `size` is their diameter, in bp. */
export function drawDots(
  points: readonly Point[],
  size: number,
  mfpic: Mfpic,
  areFilled = true,
): void {
  const { graph } = mfpic;
  for (const point of points) {
    const dot = { ...circleContour(graph.point(point), Math.abs(size) / 2), closed: areFilled };
    paintSymbol(dot, mfpic.color('pointcolor'), mfpic, true);
  }
}

export const POINT_COMMANDS: Record<string, Command> = {
  async point(mfpic) {
    const size = mfpic.read.optionalNumber() ?? mfpic.length('pointsize');
    drawDots(await readPoints(mfpic), size, mfpic, mfpic.settings.fillsPoints);
  },

  async plotsymbol(mfpic) {
    const { read, graph, settings } = mfpic;
    const size = read.optionalNumber() ?? mfpic.length('pointsize');
    const symbol = symbolNamed(read.source(), mfpic);
    const points = (await readPoints(mfpic)).map((point) => graph.point(point));
    paintSymbols(symbol, size, points, (outline) =>
      paintSymbol(outline, mfpic.color('pointcolor'), mfpic, settings.clearsSymbols),
    );
  },
};
