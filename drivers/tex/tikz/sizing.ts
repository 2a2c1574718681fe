import { boxEncloses, growBox } from '../../../src/geometry/box.ts';
import { isWellWithin, pageBounds, unclippedBounds } from '../../../src/scene/bounds.ts';
import type { ImageMark, Page, TextMark } from '../../../src/scene/scene.ts';
import { points } from '../shared/units.ts';
import type { TikzSettings } from './options.ts';

/** After `\useasboundingbox` nothing else counts in the box, unless it has this option. */
const COUNT_LABELS = '\\tikzset{every node/.append style={overlay=false}}';
/** In bp. A label at the edge of the page is not beyond it. */
const ROUNDING = 0.01;

/**
 * The commands that depart from the size of the page. Where labels may outgrow it, the box must grow
 * with them, or they are cut off when the picture becomes a file of its own.
 */
export function sizing(page: Page, settings: TikzSettings): string[] {
  if (settings.standalone) return [];
  const scaling = settings.fixedSize ? [] : resizing(page);
  // A box that follows the labels would jump from one slide to the next.
  if (settings.overlays || !page.marks.some(({ kind }) => kind === 'text')) return scaling;
  if (settings.documentFont || settings.documentFontSize) {
    return [...scaling, `${COUNT_LABELS} % The box grows to hold the labels.`];
  }
  if (settings.fixedSize) return [];
  return [...scaling, `\\ifdim\\dimexpr\\figx pt+\\figy pt>0pt ${COUNT_LABELS}\\fi`];
}

/** Scales the coordinates alone, as fig2dev's TikZ does. One length that is set scales both axes. */
function resizing({ width, height }: Page): string[] {
  return [
    '% Set the length \\XFigwidth or \\XFigheight to resize the drawing.',
    `\\pgfmathsetmacro\\figx{\\ifdefined\\XFigwidth \\XFigwidth/${points(width)}\\else 0\\fi}`,
    `\\pgfmathsetmacro\\figy{\\ifdefined\\XFigheight \\XFigheight/${points(height)}\\else 0\\fi}`,
    '\\tikzset{xscale={ifthenelse(\\figx, \\figx, ifthenelse(\\figy, \\figy, 1))},',
    '         yscale={ifthenelse(\\figy, \\figy, ifthenelse(\\figx, \\figx, 1))}}',
  ];
}

/** Whether a clip or the edge of the page is meant to cut a node, so that the box must not grow for it. */
export function isCutOnPurpose(mark: TextMark | ImageMark, page: Page): boolean {
  if (mark.clip) return true;
  const area = pageBounds(page);
  if (isWellWithin(mark, area)) return false;
  const box = unclippedBounds(mark);
  return !box || !boxEncloses(growBox(area, ROUNDING), box);
}
