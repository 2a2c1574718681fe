import type { Budget } from '../../budget.ts';
import { FigconvertError } from '../../diagnostics.ts';
import { type Box, boxHeight, boxWidth, growBox } from '../../geometry/box.ts';
import { add } from '../../geometry/point.ts';
import { rectangle } from '../../geometry/shapes.ts';
import { checkLimit } from '../../limits.ts';
import { solidColor, toGray } from '../../model/color.ts';
import { parseColor } from '../../options/color.ts';
import { payFor } from '../costs.ts';
import { derive, moveNewMark } from '../derive.ts';
import { layersOf } from '../layers.ts';
import type { Drawing } from '../marks/painter.ts';
import type { FigureRequest } from '../request.ts';
import type { Mark, Page, PathMark } from '../scene.ts';
import { gridMarks, parseGrid } from './grid.ts';

/** In bp. Many programs refuse a page with no area. */
const SMALLEST_SIDE = 1;
const EMPTY_BOX: Box = { minX: 0, minY: 0, maxX: 0, maxY: 0 };

/** Adds the border, the background and the grid. The drawing's marks move, to count from the page's corner. */
export function layOutPage(
  drawing: Drawing,
  magnification: number,
  { settings, figure, budget }: FigureRequest,
): Page {
  const box = pageBox(drawing.box ?? EMPTY_BOX, settings.border ?? 0);
  const chosen = settings.background === undefined ? undefined : parseColor(settings.background);
  const background = chosen && settings.grayscale ? solidColor(toGray(chosen)) : chosen;
  const grid =
    settings.grid === undefined ? undefined : parseGrid(settings.grid, figure.units ?? 'inches');
  const behind: Mark[] = backdrop({ background, grid }, box, magnification, budget);
  const marks = behind.length > 0 ? behind.concat(drawing.marks) : drawing.marks;
  const { invisible } = drawing;

  const origin = { x: -box.minX, y: -box.minY };
  const move = (mark: Mark): void => moveNewMark(mark, origin);
  marks.forEach(move);
  invisible.forEach(move);
  return {
    width: boxWidth(box),
    height: boxHeight(box),
    origin,
    meetingPoint: drawing.meetingPoint && add(drawing.meetingPoint, origin),
    framed: drawing.framed,
    background,
    grid,
    marks,
    invisible,
  };
}

function pageBox(contents: Box, border: number): Box {
  const box = growBox(contents, border);
  if (boxWidth(box) < 0 || boxHeight(box) < 0) {
    throw new FigconvertError(`a border of ${border} leaves nothing of the drawing`);
  }
  const padX = Math.max(SMALLEST_SIDE - boxWidth(box), 0) / 2;
  const padY = Math.max(SMALLEST_SIDE - boxHeight(box), 0) / 2;
  return {
    minX: box.minX - padX,
    minY: box.minY - padY,
    maxX: box.maxX + padX,
    maxY: box.maxY + padY,
  };
}

/** What lies behind the drawing, all over a box that is measured from the drawing's origin. */
export function backdrop(
  { background, grid }: Pick<Page, 'background' | 'grid'>,
  box: Box,
  magnification: number,
  budget: Budget,
): PathMark[] {
  return [
    ...(background
      ? [derive({}, { role: 'background', path: rectangle(box), fill: background })]
      : []),
    ...(grid ? gridMarks(grid, box, magnification, budget) : []),
  ];
}

/** One page for each depth, each with everything that lies deeper. */
export function overlayPages(page: Page, budget: Budget): Page[] {
  const layers = layersOf(page.marks);
  checkLimit('pages', layers.length);
  let count = 0;
  const steps = layers.flatMap(({ depth, marks }) => {
    count += marks.length;
    const shown = page.marks.slice(0, count);
    payFor(shown, budget);
    return depth === undefined ? [] : [{ ...page, marks: shown }];
  });
  return steps.length > 0 ? steps : [page];
}
