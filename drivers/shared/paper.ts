import type { Budget } from '../../src/budget.ts';
import { FigconvertError, quote, type Reporter } from '../../src/diagnostics.ts';
import {
  type Box,
  boxEncloses,
  boxHeight,
  boxWidth,
  growBox,
  intersectBoxes,
  moveBox,
} from '../../src/geometry/box.ts';
import { add, type Point } from '../../src/geometry/point.ts';
import { checkLimit, MAX_LENGTH } from '../../src/limits.ts';
import { PAPER_SIZES, type PaperName } from '../../src/model/paper.ts';
import { unitLength } from '../../src/model/units.ts';
import { markBounds, pageBounds } from '../../src/scene/bounds.ts';
import { payFor } from '../../src/scene/costs.ts';
import { moveMark } from '../../src/scene/derive.ts';
import { backdrop } from '../../src/scene/queries.ts';
import type { Page, Scene } from '../../src/scene/scene.ts';

/** What overrides the author's choice of paper. */
export interface PaperSettings {
  readonly paper?: PaperName;
  readonly landscape?: boolean;
  readonly portrait?: boolean;
  readonly center?: boolean;
  readonly flushLeft?: boolean;
  readonly offsetX?: number;
  readonly offsetY?: number;
  readonly poster?: boolean;
  readonly singleSheet?: boolean;
  readonly overlap?: boolean;
}

/** Each is "width [height x y]", in the drawing's units. */
export interface CropSettings {
  readonly boundingBox?: string;
  readonly relativeBox?: string;
  readonly border?: number;
}

/** The sheets of an overlapping poster are this share of a sheet apart. */
const OVERLAP_STEP = 0.9;
/** In bp. So little overhang is not worth a sheet or a warning. */
const NEGLIGIBLE = 1;
/** In steps. */
const MEASURING_A_MARK = 20;

/** The scene on sheets of paper. A page of fixed size is its own paper, unless another is chosen. */
export function onPaper(
  scene: Scene,
  settings: PaperSettings,
  { report, budget }: { report: Reporter; budget: Budget },
): Page[] {
  const sheets = scene.pages.flatMap((page) => {
    if (page.framed && settings.paper === undefined) return [page];
    if (settings.poster ?? (scene.paper.tiled && !settings.singleSheet)) {
      return tiles(page, scene, settings).map((window) => {
        budget.spend('cutting', page.marks.length * MEASURING_A_MARK);
        const sheet = pageWithin(page, window, scene, budget);
        payFor(sheet.marks, budget);
        return sheet;
      });
    }
    const window = singleSheet(page, scene, settings);
    if (!boxEncloses(growBox(window, NEGLIGIBLE), pageBounds(page))) {
      report.warn('the drawing reaches beyond the paper', {
        hint: 'choose a larger paper with -z, scale with -m or -Z, or print a poster with -M',
      });
    }
    return [pageWithin(page, window, scene, budget)];
  });
  checkLimit('pages', sheets.length);
  return sheets;
}

/** The scene's pages as they are, or cut to the box that the user gives. */
export function cropped(
  scene: Scene,
  { boundingBox, relativeBox, border = 0 }: CropSettings,
  { budget }: { budget: Budget },
): readonly Page[] {
  const spec = relativeBox ?? boundingBox;
  if (spec === undefined) return scene.pages;
  const [width = 0, height = 0, x = 0, y = 0] = parseLengths(spec, unitLength(scene.units));
  return scene.pages.map((page) => {
    // As in fig2dev, -B measures x from the drawing's origin, but y from its lower edge.
    const minX = relativeBox === undefined ? x + page.origin.x : x;
    const maxX = minX + (width > 0 ? width : page.width);
    const maxY = y + (height > 0 ? height : page.height);
    const window = growBox({ minX, minY: y, maxX, maxY }, border);
    if (boxWidth(window) <= 0 || boxHeight(window) <= 0) {
      throw new FigconvertError(`a border of ${border} leaves nothing of the box`);
    }
    return pageWithin(page, window, scene, budget);
  });
}

function parseLengths(spec: string, unit: number): number[] {
  const lengths = spec
    .trim()
    .split(/[\s,]+/)
    .map((word) => Number(word || NaN) * unit);
  if (lengths.length <= 4 && lengths.every((length) => Math.abs(length) < MAX_LENGTH)) {
    return lengths;
  }
  throw new FigconvertError(`a box takes one to four numbers, not ${quote(spec)}`, {
    hint: "write 'WIDTH HEIGHT X Y', in inches or, for a metric drawing, centimetres",
  });
}

export function sheetSize(
  { paper }: Scene,
  settings: PaperSettings,
): Pick<Page, 'width' | 'height'> {
  const [short, long] = PAPER_SIZES[settings.paper ?? paper.size];
  const landscape = settings.landscape ?? (paper.landscape && !settings.portrait);
  return landscape ? { width: long, height: short } : { width: short, height: long };
}

/** A sheet whose top left corner is on the drawing's origin, before it is shifted. */
function cornerSheet({ origin }: Page, scene: Scene, settings: PaperSettings): Box {
  const { width, height } = sheetSize(scene, settings);
  return { minX: origin.x, minY: origin.y - height, maxX: origin.x + width, maxY: origin.y };
}

/** The sheet moves one way so that the drawing moves the other. */
const shifted = (sheet: Box, { offsetX = 0, offsetY = 0 }: PaperSettings): Box =>
  moveBox(sheet, { x: -offsetX, y: -offsetY });

function singleSheet(page: Page, scene: Scene, settings: PaperSettings): Box {
  const sheet = cornerSheet(page, scene, settings);
  const centered = settings.center ?? (scene.paper.centered && !settings.flushLeft);
  if (!centered) return shifted(sheet, settings);
  const toCenter = {
    x: (page.width - sheet.minX - sheet.maxX) / 2,
    y: (page.height - sheet.minY - sheet.maxY) / 2,
  };
  return shifted(moveBox(sheet, toCenter), settings);
}

/** Row by row from the top, on a grid that starts at the drawing's origin. */
function tiles(page: Page, scene: Scene, settings: PaperSettings): Box[] {
  const sheet = shifted(cornerSheet(page, scene, settings), settings);
  const share = settings.overlap ? OVERLAP_STEP : 1;
  // As in fig2dev, a sheet repeats what lies above it and to its right.
  const first = moveBox(sheet, { x: 0, y: (1 - share) * boxHeight(sheet) });
  const across = stepsToCover(-first.minX, page.width, boxWidth(first), share);
  const down = stepsToCover(first.maxY - page.height, page.height, boxHeight(first), share);
  checkLimit('pages', across.length * down.length);
  return down.flatMap((y) => across.map((x) => moveBox(first, { x, y: -y })));
}

/** Where the sheets begin that cover a stretch, which starts `start` beyond the sheet at zero. */
function stepsToCover(start: number, length: number, side: number, share: number): number[] {
  const step = side * share;
  const first = Math.floor((start + NEGLIGIBLE) / step);
  const last = Math.max(Math.ceil((start + length - NEGLIGIBLE - side) / step), first);
  checkLimit('pages', last - first + 1);
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}

/** What shows of a page through a window, as a page of its own. */
function pageWithin(page: Page, window: Box, { magnification }: Scene, budget: Budget): Page {
  const offset: Point = { x: -window.minX, y: -window.minY };
  const origin = add(page.origin, offset);
  const shown = page.marks.filter((mark) => {
    if (mark.kind === 'path' && (mark.role === 'background' || mark.role === 'grid')) return false;
    const bounds = markBounds(mark);
    return bounds !== undefined && intersectBoxes(bounds, window) !== undefined;
  });
  const fromOrigin = moveBox(window, { x: -page.origin.x, y: -page.origin.y });
  return {
    ...page,
    width: boxWidth(window),
    height: boxHeight(window),
    origin,
    marks: [
      ...backdrop(page, fromOrigin, magnification, budget).map((mark) => moveMark(mark, origin)),
      ...shown.map((mark) => moveMark(mark, offset)),
    ],
  };
}
