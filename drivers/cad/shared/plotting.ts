import type { Budget } from '../../../src/budget.ts';
import { FigconvertError, quote } from '../../../src/diagnostics.ts';
import type { Box } from '../../../src/geometry/box.ts';
import { compose, IDENTITY, type Matrix, transformPoint } from '../../../src/geometry/matrix.ts';
import { BP_PER_INCH } from '../../../src/model/units.ts';
import { declareOptions, noEffect, type OptionValues } from '../../../src/options/declare.ts';
import { shows, withPath } from '../../../src/scene/derive.ts';
import { applyClip } from '../../../src/scene/queries.ts';
import type { Mark, Page } from '../../../src/scene/scene.ts';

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

/** The page turned, mirrored, moved and cut. Where that changes it, all its marks must be paths. */
export function plotted(page: Page, settings: PlotSettings, budget: Budget): Page {
  if (!changesPlot(settings)) return page;
  const { rotated, mirrored, plotArea, shiftLeft = 0, shiftUp = 0 } = settings;
  const [width, height] = rotated ? [page.height, page.width] : [page.width, page.height];
  const turn: Matrix = rotated ? [0, 1, -1, 0, width, 0] : IDENTITY;
  const [dx, dy] = [-shiftLeft * BP_PER_INCH, shiftUp * BP_PER_INCH];
  const matrix = compose(mirrored ? [-1, 0, 0, 1, width + dx, dy] : [1, 0, 0, 1, dx, dy], turn);
  const clip = plotArea === undefined ? undefined : parseArea(plotArea);

  const marks = page.marks.flatMap((mark): Mark[] => {
    if (mark.kind !== 'path') return [];
    const path = mark.path.mapped((point) => transformPoint(matrix, point));
    return applyClip({ ...withPath(mark, path), nonZero: mark.nonZero, clip }, budget);
  });
  return { ...page, width, height, marks: marks.filter(shows) };
}

function parseArea(spec: string): Box {
  const lengths = spec.split(',').map((inches) => Number(inches || NaN) * BP_PER_INCH);
  const [minX = NaN, minY = NaN, maxX = NaN, maxY = NaN] = lengths;
  if (lengths.length === 4 && minX < maxX && minY < maxY) return { minX, minY, maxX, maxY };
  throw new FigconvertError(`--plot-area takes two corners, not ${quote(spec)}`, {
    hint: 'write LEFT,BOTTOM,RIGHT,TOP in inches, such as 0,0,5,4',
  });
}
