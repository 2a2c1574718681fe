import type { Budget } from '../../../src/budget.ts';
import { boxCorners } from '../../../src/geometry/box.ts';
import { flattenAll } from '../../../src/geometry/flatten.ts';
import {
  ORIGIN,
  perpendicular,
  type Point,
  polar,
  scale,
  toRadians,
} from '../../../src/geometry/point.ts';
import { rgbRows, splitRows } from '../../../src/images/encode/rows.ts';
import { WHITE } from '../../../src/model/color.ts';
import { postScriptFontFor } from '../../../src/model/fonts.ts';
import { BP_PER_MM } from '../../../src/model/units.ts';
import type { ImageMark, Page, PathMark, TextMark } from '../../../src/scene/scene.ts';
import type { Output } from '../../driver.ts';
import { capitalHeight } from '../../shared/desktop-fonts.ts';
import { GraphicsState } from '../../shared/graphics-state.ts';
import { blendedWithWhite, payForCopies, uprightPixels } from '../../shared/pictures.ts';
import {
  binary,
  cellRow,
  clearText,
  color,
  type Element,
  float,
  integer,
  keyword,
  type Parameter,
  point,
  string,
} from './elements.ts';

/** Coordinates are signed 16-bit numbers, and a larger drawing gets coarser ones. */
const LONGEST_SIDE = 32_000;
const FINEST_UNITS_PER_BP = 100 / BP_PER_MM;
/** The length of the vectors that give the direction of text. */
const DIRECTION_LENGTH = 10_000;
/** One set of elements, with the index of the drawing set. */
const DRAWING_SET = keyword("'DRAWINGPLUS'", 1, -1, 1);
const ALIGNMENTS = {
  left: keyword('left', 1),
  center: keyword('ctr', 2),
  right: keyword('right', 3),
};
/** Readers agree better on where the top of the capitals is than on the baseline. */
const CAP_LINE = keyword('cap', 2);
/** A real number: its whole part and its fraction. */
const NO_SHIFT = keyword('0.0', 0, 0);
/** A pixel takes a dozen characters of clear text. */
const PIXEL_WEIGHT = 3;

export async function writeCgm(page: Page, budget: Budget, inBinary = false): Promise<Output> {
  payForCopies(page.marks, PIXEL_WEIGHT, budget);
  const longestSide = Math.max(page.width, page.height);
  const unitsPerBp = Math.min(FINEST_UNITS_PER_BP, LONGEST_SIDE / longestSide);
  const picture = new Picture(unitsPerBp);
  for (const mark of page.marks) {
    if (mark.kind === 'path') picture.addPath(mark);
    else if (mark.kind === 'text') picture.addText(mark);
    else await picture.addImage(mark);
  }

  const fonts: Element[] =
    picture.fonts.length > 0 ? [['FONTLIST', picture.fonts.map(string)]] : [];
  const elements: Element[] = [
    ['BEGMF', [string('figure')]],
    ['MFVERSION', [integer(1)]],
    ['MFDESC', [string('figconvert')]],
    ['MFELEMLIST', [DRAWING_SET]],
    ...fonts,
    ['BEGPIC', [string('figure')]],
    ['SCALEMODE', [keyword('metric', 1), float(1 / (unitsPerBp * BP_PER_MM))]],
    ['COLRMODE', [keyword('direct', 1)]],
    ['LINEWIDTHMODE', [keyword('abs', 0)]],
    ['VDCEXT', [picture.point(ORIGIN), picture.point({ x: page.width, y: page.height })]],
    ['BACKCOLR', [color(WHITE)]],
    ['BEGPICBODY'],
    ['INTSTYLE', [keyword('solid', 1)]],
    ['EDGEVIS', [keyword('off', 0)]],
    ['TEXTPREC', [keyword('stroke', 2)]],
    ...picture.elements,
    ['ENDPIC'],
    ['ENDMF'],
  ];
  return (inBinary ? binary : clearText)(elements);
}

class Picture {
  readonly elements: Element[] = [];
  readonly fonts: string[] = [];
  private readonly state = new GraphicsState();

  constructor(private readonly unitsPerBp: number) {}

  point(position: Point): Parameter {
    return point(scale(position, this.unitsPerBp));
  }

  addPath({ path, fill, pen }: PathMark): void {
    const outlines = flattenAll(path).map((points) => points.map((corner) => this.point(corner)));
    if (fill) {
      this.set('FILLCOLR', color(fill));
      for (const outline of outlines) {
        if (outline.length > 2) this.elements.push(['POLYGON', outline]);
      }
    }
    if (pen) {
      this.set('LINECOLR', color(pen.color));
      this.set('LINEWIDTH', this.length(pen.width));
      for (const outline of outlines) this.elements.push(['LINE', outline]);
    }
  }

  addText(mark: TextMark): void {
    const font = postScriptFontFor(mark.font);
    if (!this.fonts.includes(font)) this.fonts.push(font);
    const along = polar(ORIGIN, DIRECTION_LENGTH, toRadians(mark.angle));
    const top = polar(mark.position, capitalHeight(mark), toRadians(mark.angle + 90));
    const up = perpendicular(along);
    this.set('TEXTFONTINDEX', integer(this.fonts.indexOf(font) + 1));
    this.set('TEXTCOLR', color(mark.color));
    this.set('TEXTALIGN', ALIGNMENTS[mark.align], CAP_LINE, NO_SHIFT, NO_SHIFT);
    this.set('CHARHEIGHT', this.length(capitalHeight(mark)));
    this.set('CHARORI', ...[up.x, up.y, along.x, along.y].map(integer));
    this.elements.push(['TEXT', [this.point(top), keyword('final', 1), string(mark.content)]]);
  }

  async addImage(mark: ImageMark): Promise<void> {
    const raster = blendedWithWhite(await uprightPixels(mark));
    const [, lowerRight, upperRight, upperLeft] = boxCorners(mark.box);
    const corners = [upperLeft, lowerRight, upperRight].map((corner) => this.point(corner));
    // Clear text gives the largest level; the binary encoding gives the bits, and that rows are not packed in runs.
    const precision = keyword('255', 8, 1);
    const rows = splitRows(rgbRows(raster)).map(cellRow);
    const size = [raster.width, raster.height].map(integer);
    this.elements.push(['CELLARRAY', [...corners, ...size, precision, ...rows]]);
  }

  private length(length: number): Parameter {
    return integer(Math.max(length * this.unitsPerBp, 1));
  }

  private set(name: Element[0], ...parameters: Parameter[]): void {
    const value = parameters.map(({ text }) => text).join();
    if (this.state.change(name, value)) this.elements.push([name, parameters]);
  }
}
