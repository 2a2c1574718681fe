import { boxEncloses, growBox } from '../../../src/geometry/box.ts';
import { isWellWithin, pageBounds, unclippedBounds } from '../../../src/scene/bounds.ts';
import type { Page, TextMark } from '../../../src/scene/scene.ts';
import { points } from '../shared/units.ts';
import type { TikzSettings } from './options.ts';

/** The style of our labels. Nodes that the author adds are left as TikZ has them. */
export const LABEL_STYLE = 'xfig text';
const LABEL_OPTIONS = 'inner sep=0pt, outer sep=0pt, anchor=base west';
/** After `\useasboundingbox` nothing else counts in the box, unless it has this option. */
const COUNTS_IN_BOX = 'overlay=false';
/** In bp. A label at the edge of the page is not beyond it. */
const ROUNDING = 0.01;

export interface Sizing {
  /** The labels' style, for the picture's options. */
  readonly styles: readonly string[];
  readonly commands: readonly string[];
}

/**
 * Where labels may outgrow the page, the box must grow with them, or they are cut off when the picture
 * becomes a file of its own.
 */
export function sizing(page: Page, settings: TikzSettings): Sizing {
  const { standalone, overlays, fixedSize, documentFont, documentFontSize } = settings;
  const hasLabels = page.marks.some(({ kind }) => kind === 'text');
  // A box that follows the labels would jump from one slide to the next.
  const mayGrow = hasLabels && !standalone && !overlays;
  const alwaysGrows = mayGrow && Boolean(documentFont || documentFontSize);
  const options = alwaysGrows ? `${LABEL_OPTIONS}, ${COUNTS_IN_BOX}` : LABEL_OPTIONS;
  return {
    styles: hasLabels ? [`${LABEL_STYLE}/.style={${options}}`] : [],
    commands: standalone || fixedSize ? [] : resizing(page, mayGrow && !alwaysGrows),
  };
}

/** Scales the coordinates alone, as fig2dev's TikZ does. One length that is set scales both axes. */
function resizing({ width, height }: Page, growsBox: boolean): string[] {
  const factors = factor('\\figx', '\\XFigwidth', width) + factor('\\figy', '\\XFigheight', height);
  const options = [
    'xscale={ifthenelse(\\figx,\\figx,\\figy)}',
    'yscale={ifthenelse(\\figy,\\figy,\\figx)}',
    ...(growsBox ? [`${LABEL_STYLE}/.append style={${COUNTS_IN_BOX}}`] : []),
  ];
  // Neither factor is negative, so this holds only if both are zero.
  const unlessUnset = '\\ifdim\\figx pt=-\\figy pt\\else';
  return [
    '% Set the length \\XFigwidth or \\XFigheight to resize the drawing.',
    `${factors}${unlessUnset}\\tikzset{${options.join(', ')}}\\fi`,
  ];
}

/** Zero if the length is not defined. */
function factor(macro: string, length: string, naturalSize: number): string {
  return `\\pgfmathsetmacro${macro}{0\\ifdefined${length}+${length}/${points(naturalSize)}\\fi}`;
}

/** Whether a clip or the edge of the page is meant to cut a label, so that the box must not grow for it. */
export function isCutOnPurpose(mark: TextMark, page: Page): boolean {
  if (mark.clip) return true;
  const area = pageBounds(page);
  if (isWellWithin(mark, area)) return false;
  const box = unclippedBounds(mark);
  return !box || !boxEncloses(growBox(area, ROUNDING), box);
}
