import type { Budget } from '../../../src/budget.ts';
import { compose, IDENTITY, type Matrix, transformPoint } from '../../../src/geometry/matrix.ts';
import { BP_PER_INCH } from '../../../src/model/units.ts';
import { shows, withPath } from '../../../src/scene/derive.ts';
import { applyClip } from '../../../src/scene/queries.ts';
import type { Mark, Page } from '../../../src/scene/scene.ts';
import { changesPlot, parseArea, type PlotSettings } from './options.ts';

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
