// The halves of a pair are made by two runs, which need not get the same options. Options move the
// edges of a page, so the halves meet in a point that none moves: the centre of the plain page.

import { Reporter } from '../../diagnostics.ts';
import { type Box, boxCenter, boxHeight, boxWidth } from '../../geometry/box.ts';
import { add, magnitude, type Point } from '../../geometry/point.ts';
import type { Page as FigurePage } from '../../model/figure.ts';
import type { FigureRequest } from '../request.ts';
import { moveMark } from '../derive.ts';
import { PagePainter } from '../marks/painter.ts';
import { drawToScale, FITTING_TOLERANCE, type Scaled } from './magnification.ts';
import type { SceneSettings } from '../options.ts';
import type { Page } from '../scene.ts';
import { TextSetter } from '../marks/text/setter.ts';

/** The options that change the extent of marks, and that make sense for one half alone. */
const ONE_SIDED = [
  'font',
  'fontSize',
  'trueFontSize',
  'keepFontSize',
  'fallbackFont',
  'macros',
  'lineScale',
] as const satisfies readonly (keyof SceneSettings)[];

/** In bp. Without one-sided options a page is centred but for this, and its marks need no moving. */
const ROUNDING_ERROR = 1e-9;

/** EPS states its box in whole bp, and LaTeX places it by that. */
const wholeLength = (length: number): number => Math.ceil(length - FITTING_TOLERANCE);

/** Like `drawToScale`, but with the scale and the meeting point that the other half has too. */
export async function drawHalfOfPair(
  page: FigurePage,
  painter: PagePainter,
  request: FigureRequest,
): Promise<Scaled> {
  const isPlain = ONE_SIDED.every((key) => request.settings[key] === undefined);
  const measurer = isPlain ? painter : await plainPainter(page, request);
  const { drawings, magnification } = drawToScale([measurer], request);
  return {
    magnification,
    drawings: drawings.map((plain) => {
      const own = isPlain ? plain : painter.draw(magnification);
      const meetingPoint = plain.box && boxCenter(withWholeSides(plain.box));
      return { ...own, box: own.box && withWholeSides(own.box), meetingPoint };
    }),
  };
}

async function plainPainter(page: FigurePage, request: FigureRequest): Promise<PagePainter> {
  const leftOut = Object.fromEntries(ONE_SIDED.map((key) => [key, undefined]));
  const plain: FigureRequest = {
    ...request,
    settings: { ...request.settings, ...leftOut },
    report: new Reporter(),
    budget: request.budget.copy(),
  };
  return new PagePainter(page, plain, await TextSetter.create(plain, [page]));
}

function withWholeSides(box: Box): Box {
  const { minX, minY } = box;
  return {
    minX,
    minY,
    maxX: minX + wholeLength(boxWidth(box)),
    maxY: minY + wholeLength(boxHeight(box)),
  };
}

export function meetingPointOf({ meetingPoint, width, height }: Page): Point {
  return meetingPoint ?? { x: width / 2, y: height / 2 };
}

/** The page, with as much blank margin as puts its meeting point in the middle. */
export function centeredOnMeetingPoint(page: Page): Page {
  const { x, y } = meetingPointOf(page);
  const width = wholeLength(2 * Math.max(x, page.width - x));
  const height = wholeLength(2 * Math.max(y, page.height - y));
  const offset = { x: width / 2 - x, y: height / 2 - y };
  if (magnitude(offset) < ROUNDING_ERROR) return { ...page, width, height };
  return {
    ...page,
    width,
    height,
    origin: add(page.origin, offset),
    meetingPoint: undefined,
    marks: page.marks.map((mark) => moveMark(mark, offset)),
  };
}
