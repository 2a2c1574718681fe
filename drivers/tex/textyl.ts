import { flattenAll } from '../../src/geometry/flatten.ts';
import { itemAt } from '../../src/geometry/list.ts';
import type { Point } from '../../src/geometry/point.ts';
import { BP_PER_INCH, BP_PER_PT } from '../../src/model/units.ts';
import { declareOptions } from '../../src/options/declare.ts';
import { INK_ONLY } from '../../src/scene/capabilities.ts';
import { textStart } from '../../src/scene/glyphs.ts';
import { withLineWidth } from '../../src/scene/restyle.ts';
import type { Mark, PathMark, Pen, TextMark } from '../../src/scene/scene.ts';
import { defineDriver, type DriverContext } from '../driver.ts';
import { writeEach, writeLines } from '../shared/byte-writer.ts';
import { isStandardText } from '../shared/desktop-fonts.ts';
import { formatNumber } from '../shared/numbers.ts';
import { markComments, texComments } from './shared/document.ts';
import { MAX_TEX_SIDE } from './shared/units.ts';

/** In bp. TeXtyl's line fonts are from 1 to 12 dots thick, on a printer with 300 to the inch. */
const THICKNESS_UNIT = BP_PER_INCH / 300;
const THICKEST = 12;

/** In bp: the sizes for which a label in TeXtyl's one font can stand. */
const LABEL_SIZES = { min: 8, max: 13 };
/** TeX expands a special, and TeXtyl takes a character's code for its place in a text font. */
const LABEL_TEXT = /^[a-z\d !'()*+,./:;=?@[\]-]+$/i;

function fitsLabel(mark: TextMark): boolean {
  const { content, size } = mark;
  const usualSize = size >= LABEL_SIZES.min && size <= LABEL_SIZES.max;
  return usualSize && isStandardText(mark) && LABEL_TEXT.test(content);
}

export const textyl = defineDriver({
  names: ['textyl'],
  description: 'specials for the DVI postprocessor TeXtyl',
  suffixes: ['.tyl'],
  capabilities: {
    ...INK_ONLY,
    text: 'native',
    finestLine: 2 * THICKNESS_UNIT,
    turnedText: 'emulated',
    showsText: fitsLabel,
    maxSide: MAX_TEX_SIDE,
  },
  options: declareOptions({
    dotsPerLine: {
      letter: 'l',
      type: 'number',
      value: 'DOTS',
      min: 1,
      max: THICKEST,
      integer: true,
      help: 'draw all lines this many 300ths of an inch wide',
    },
  }),
  adjust: ({ dotsPerLine }) =>
    dotsPerLine ? { restyle: withLineWidth(() => dotsPerLine * THICKNESS_UNIT) } : {},
  write: ({ comments, pages: [page] }, _options, context) =>
    writeLines([
      ...texComments(comments),
      `\\begintyl{${scaledPoints(page.height)}sp}`,
      writeEach(page.marks, (mark) => [...markComments(mark), ...specialsFor(mark, context)]),
      '\\endtyl',
    ]),
});

const SP_PER_PT = 65_536;
const SOLID = 'L 0';
const LABEL_FACE = 1;

/** Coordinates are in scaled points, and the line style is solid. */
const special = (kind: string, rest: string): string => `\\special{tyl ${kind} S ${rest}}`;
const scaledPoints = (length: number): string => formatNumber((length / BP_PER_PT) * SP_PER_PT, 0);
const point = ({ x, y }: Point, separator = ' '): string =>
  scaledPoints(x) + separator + scaledPoints(y);

function specialsFor(mark: Mark, context: DriverContext): string[] {
  if (mark.kind === 'path' && mark.pen) return stroke(mark, mark.pen, context);
  if (mark.kind !== 'text') return [];
  const line = mark.source?.line;
  context.report.warn('textyl cannot show fonts; labels are set in its own', { line });
  return [special('label', `${LABEL_FACE} ${point(textStart(mark))} "${mark.content}"`)];
}

function stroke({ path, source }: PathMark, pen: Pen, { report }: DriverContext): string[] {
  const dots = Math.max(Math.round(pen.width / THICKNESS_UNIT), 1);
  if (dots > THICKEST) {
    report.warn(`textyl cannot show lines wider than ${THICKEST} dots`, { line: source?.line });
  }
  const style = `${Math.min(dots, THICKEST)} ${SOLID}`;
  const { shape } = path;
  if (shape?.kind === 'ellipse' && shape.radiusX === shape.radiusY) {
    const circle = `${scaledPoints(shape.radiusX)} @ ${point(shape.center, ',')} 0 360`;
    return [special('arc', `${style} ${circle}`)];
  }
  return flattenAll(path).flatMap((points) => lines(points, style));
}

function lines(points: readonly Point[], style: string): string[] {
  return points
    .slice(1)
    .map((to, index) => special('line', `${style} ${point(itemAt(points, index))}; ${point(to)}`));
}
