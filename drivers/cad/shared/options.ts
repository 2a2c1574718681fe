import { FigconvertError, quote } from '../../../src/diagnostics.ts';
import type { Box } from '../../../src/geometry/box.ts';
import { BP_PER_INCH } from '../../../src/model/units.ts';
import { declareOptions, noEffect, type OptionValues } from '../../../src/options/declare.ts';

export const plotterOptions = declareOptions({
  ansiPaper: { letter: 'a', type: 'flag', help: noEffect('the drawing is not tied to a paper') },
  plotArea: {
    letter: 'd',
    type: 'text',
    value: 'X1,Y1,X2,Y2',
    forgiving: true,
    check: parseArea,
    help: 'draw only between these lower left and upper right corners, in inches',
  },
  rotated: { letter: 'P', type: 'flag', help: 'turn the drawing by a quarter turn, for portrait' },
  mirrored: {
    letter: 'v',
    type: 'flag',
    help: 'mirror the drawing, for the back of a transparency',
  },
});

/** How a page lies on a plotter's bed. Lengths are in inches. */
export type PlotSettings = OptionValues<typeof plotterOptions> & {
  readonly shiftLeft?: number;
  readonly shiftUp?: number;
};

export const changesPlot = (plot: PlotSettings): boolean =>
  [plot.rotated, plot.mirrored, plot.plotArea, plot.shiftLeft, plot.shiftUp].some(Boolean);

export function parseArea(spec: string): Box {
  const lengths = spec.split(',').map((inches) => Number(inches || NaN) * BP_PER_INCH);
  const [minX = NaN, minY = NaN, maxX = NaN, maxY = NaN] = lengths;
  if (lengths.length === 4 && minX < maxX && minY < maxY) return { minX, minY, maxX, maxY };
  throw new FigconvertError(`--plot-area takes two corners, not ${quote(spec)}`, {
    hint: 'write LEFT,BOTTOM,RIGHT,TOP in inches, such as 0,0,5,4',
  });
}
