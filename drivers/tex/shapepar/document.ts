import { FigconvertError, quote } from '../../../src/diagnostics.ts';
import { type Box, boxHeight, boxWidth, Extent } from '../../../src/geometry/box.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import type { Scene } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { type ByteWriter, writeLines } from '../../shared/byte-writer.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { texComments } from '../shared/document.ts';
import { type Band, type Cut, partsOf } from './bands.ts';
import { hasArea, pageOutline, type References, rolesOn } from './roles.ts';

/** In shapepar's units, as in fig2dev: the width of a shape, or else the size of a reference object. */
const SHAPE_WIDTH = 50;
const REFERENCE_SIZE = 10;
/** shapepar holds coordinates as points, and adds up areas from them. */
const LONGEST_SIDE = 1000;

export function writeShape(scene: Scene, name: string, context: DriverContext): ByteWriter {
  checkName(name);
  const [page] = scene.pages;
  const { pieces, references } = rolesOn(page, context);
  const meter = context.budget.meter('cutting');
  let parts = pieces.flatMap(({ added, holes }) =>
    partsOf({ added: added.filter(hasArea), holes }, meter),
  );
  if (parts.length === 0) {
    context.report.warn("no object encloses an area; the shape is the drawing's bounding box", {
      hint: 'give a closed object the comment +',
    });
    parts = [partsOf({ added: [pageOutline(page)], holes: [] }, meter).flat()];
  }

  const box = boxAroundBands(parts.flat());
  const grid = gridOver(box, scaleFor(box, references, context));
  const { minX, maxX } = references.center ?? box;
  return writeLines([
    '% Needs \\usepackage{shapepar}.',
    ...texComments(scene.comments),
    `\\def\\${name}par#1{\\shapepar{\\${name}shape}#1\\par}%`,
    `\\def\\${name}shape{%`,
    `${grid.x((minX + maxX) / 2)}%`,
    `${parts.flatMap((bands) => partLines(bands, grid)).join('\\\\%\n')}%`,
    '}%',
  ]);
}

function checkName(name: string): void {
  if (!/^[a-z]+$/i.test(name)) {
    throw new FigconvertError(`${quote(name)} cannot be part of a TeX macro's name`, {
      hint: 'give --name (-n) only the letters A to Z',
    });
  }
  if (name === 'shape') {
    throw new FigconvertError('the name "shape" would replace \\shapepar itself', {
      hint: 'give --name (-n) another one',
    });
  }
}

function boxAroundBands(bands: readonly Band[]): Box {
  const extent = new Extent();
  for (const { y, intervals } of bands.flatMap(({ top, bottom }) => [top, bottom])) {
    extent.addXY(itemAt(intervals, 0).left, y);
    extent.addXY(itemAt(intervals, -1).right, y);
  }
  return extent.box ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
}

/** Units for one bp. A reference object fixes what the length in `\shapepar[length]` stands for. */
function scaleFor(box: Box, { width, height }: References, { report }: DriverContext): number {
  const largest = LONGEST_SIDE / Math.max(boxWidth(box), boxHeight(box));
  const reference = height ? boxHeight(height) : width && boxWidth(width);
  if (reference !== undefined) {
    if (REFERENCE_SIZE / reference <= largest) return REFERENCE_SIZE / reference;
    report.warn('the object marked as the width or height is too small, and is ignored');
  }
  return Math.min(SHAPE_WIDTH / boxWidth(box), largest);
}

/** shapepar's coordinates: from the top left corner, with y downwards. */
function gridOver({ minX, maxY }: Box, scale: number) {
  const length = (inBp: number): string => `{${formatNumber(inBp * scale, 3)}}`;
  return { length, x: (x: number) => length(x - minX), y: (y: number) => length(maxY - y) };
}

/** Each band has both its cuts, so that shapepar never needs to be told of a split or a join. */
function partLines(bands: readonly Band[], grid: ReturnType<typeof gridOver>): string[] {
  const textLine = ({ y, intervals }: Cut): string =>
    grid.y(y) +
    intervals.map(({ left, right }) => `t${grid.x(left)}${grid.length(right - left)}`).join('');
  const endLine = (letter: string, { y, intervals }: Cut): string =>
    grid.y(y) + letter + grid.x(itemAt(intervals, 0).left);

  const lines = bands.flatMap(({ top, bottom }) => [textLine(top), textLine(bottom)]);
  return [
    endLine('b', itemAt(bands, 0).top),
    ...lines.filter((line, index) => line !== lines[index - 1]),
    endLine('e', itemAt(bands, -1).bottom),
  ];
}
