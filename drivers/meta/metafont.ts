import { FigconvertError } from '../../src/diagnostics.ts';
import type { Box } from '../../src/geometry/box.ts';
import type { Subpath } from '../../src/geometry/path.ts';
import { ORIGIN, type Point } from '../../src/geometry/point.ts';
import { WHITE } from '../../src/model/color.ts';
import { BP_PER_INCH } from '../../src/model/units.ts';
import { declareOptions, type OptionValues } from '../../src/options/declare.ts';
import { INK_ONLY } from '../../src/scene/capabilities.ts';
import type { Page, PathMark, Scene } from '../../src/scene/scene.ts';
import { defineDriver } from '../driver.ts';
import { type ByteWriter, writeEach, writeLines } from '../shared/byte-writer.ts';
import { GraphicsState } from '../shared/graphics-state.ts';
import { formatNumber } from '../shared/numbers.ts';
import { wrapPieces } from '../shared/wrap.ts';
import { markComments, texComments } from '../tex/shared/document.ts';
import { joinedPieces } from '../tex/shared/paths.ts';
import { fillStatements } from './shared/paint.ts';

/** A character is an eighth of the drawing's size. */
const SCALE = 1 / 8;
const DEFAULT_CODE = 32;
/** In inches, where an option places the character's box. */
const DEFAULT_SIDE = 8;
/** In bp. Metafont's coordinates end at 4,096 pixels, which is just above this at 600 dpi. */
const MAX_SIDE = 3600;
const EDGE = { type: 'number', value: 'INCHES', min: -50, max: 50 } as const;

const metafontOptions = declareOptions({
  code: {
    letter: 'C',
    type: 'number',
    value: 'NUMBER',
    min: -1,
    max: 254,
    integer: true,
    help: "the code before the character's (32 by default)",
  },
  name: { letter: 'n', type: 'text', value: 'NAME', help: "the font's identifier" },
  penMagnification: {
    letter: 'p',
    type: 'number',
    value: 'FACTOR',
    min: 0.01,
    max: 100,
    forgiving: true,
    help: 'scale the widths of lines',
  },
  xMin: {
    ...EDGE,
    letter: 'x',
    help: "the left of the character's box; without this or the next four, the box fits the drawing",
  },
  xMax: { ...EDGE, letter: 'X', help: 'its right (8)' },
  yMin: { ...EDGE, letter: 'y', help: 'its bottom (0)' },
  yMax: { ...EDGE, letter: 'Y', help: 'its top (8)' },
  top: { ...EDGE, letter: 't', help: "the height of the drawing's origin (that of the box's top)" },
});

type Settings = OptionValues<typeof metafontOptions>;

export const mf = defineDriver({
  names: ['mf', 'metafont'],
  description: "one character of a Metafont font, for mfpic's macros",
  suffixes: ['.mf'],
  capabilities: {
    ...INK_ONLY,
    curves: 'native',
    fills: 'native',
    holes: 'emulated',
    overpainting: 'native',
    finestLine: 1,
    maxSide: MAX_SIDE,
  },
  options: metafontOptions,
  write: writeMetafont,
});

/** The character's box, and where the page's lower left corner lies, both in inches. */
function frameOf({ width, height, origin }: Page, settings: Settings): { box: Box; corner: Point } {
  const { xMin, xMax, yMin, yMax, top } = settings;
  if ([xMin, xMax, yMin, yMax, top].every((edge) => edge === undefined)) {
    const box = { minX: 0, minY: 0, maxX: width / BP_PER_INCH, maxY: height / BP_PER_INCH };
    return { box, corner: ORIGIN };
  }
  const [minX = 0, maxX = DEFAULT_SIDE, minY = 0, maxY = DEFAULT_SIDE] = [xMin, xMax, yMin, yMax];
  if (minX >= maxX || minY >= maxY) {
    throw new FigconvertError("the character's box has no area", {
      hint: '-x must be less than -X, and -y less than -Y',
    });
  }
  const corner = { x: -origin.x / BP_PER_INCH, y: (top ?? maxY) - origin.y / BP_PER_INCH };
  return { box: { minX, minY, maxX, maxY }, corner };
}

function writeMetafont({ pages: [page], comments }: Scene, settings: Settings): ByteWriter {
  const { code = DEFAULT_CODE, name, penMagnification = 1 } = settings;
  const { box, corner } = frameOf(page, settings);
  const point = ({ x, y }: Point): string =>
    `(${formatNumber(corner.x + x / BP_PER_INCH, 4)},${formatNumber(corner.y + y / BP_PER_INCH, 4)})`;
  const painted = (how: string, subpath: Subpath): string =>
    `${wrapPieces([`store (curpath) ${how}`, ...joinedPieces(subpath, point)], '  ')};`;
  const pens = new GraphicsState();
  const paint = (mark: PathMark): string[] => {
    const { path, fill, pen } = mark;
    const filling = fill === WHITE ? 'unfilled' : 'filled';
    const fills = fillStatements(mark, (part) => painted(filling, part));
    if (!pen) return fills;
    const width = formatNumber(pen.width * SCALE * penMagnification, 4);
    // A pen narrower than one pixel would draw nothing.
    const resizing = pens.changes({ width: `resizedrawpen (max(${width}bp, 1));` });
    const how = pen.color === WHITE ? 'colordrawn (white)' : 'drawn';
    return [...fills, ...resizing, ...path.subpaths().map((part) => painted(how, part))];
  };

  return writeLines([
    ...texComments(comments),
    `mag:=1; input grafbase.mf; code:=${code};`,
    ...(name === undefined ? [] : [`font_identifier := "${name.replace(/[^ !#-~]/g, '?')}";`]),
    `unitlen:=1in#; xscale:=${SCALE}; yscale:=${SCALE};`,
    `bounds(${[box.minX, box.maxX, box.minY, box.maxY].map((edge) => formatNumber(edge, 4)).join(',')});`,
    'beginmfpic(incr code);',
    writeEach(page.marks, (mark) => [
      ...markComments(mark),
      ...(mark.kind === 'path' ? paint(mark) : []),
    ]),
    'endmfpic;',
    'end.',
  ]);
}
