import { FigconvertError } from '../../src/diagnostics.ts';
import { flattenAll } from '../../src/geometry/flatten.ts';
import { itemAt } from '../../src/geometry/list.ts';
import type { Point } from '../../src/geometry/point.ts';
import { type Color, STANDARD_COLORS, toRgb } from '../../src/model/color.ts';
import { BP_PER_MM } from '../../src/model/units.ts';
import { declareOptions, noEffect, type OptionValues } from '../../src/options/declare.ts';
import { markBounds } from '../../src/scene/bounds.ts';
import { INK_ONLY } from '../../src/scene/capabilities.ts';
import type { Mark, Page, PathMark, Scene } from '../../src/scene/scene.ts';
import { defineDriver, type DriverContext } from '../driver.ts';
import { ByteWriter, writeEach, writeLines } from '../shared/byte-writer.ts';
import { GraphicsState } from '../shared/graphics-state.ts';
import { formatNumber } from '../shared/numbers.ts';
import { sheetOptions } from '../shared/options.ts';
import { onPaper } from '../shared/paper.ts';
import { nearestIn } from './shared/autocad-colors.ts';
import { plotterOptions } from './shared/options.ts';

const UNITS_PER_BP = 40 / BP_PER_MM;
/** In bp. A plotter fills with the pen in hand, and a wide one would fatten small shapes. */
const FILL_PEN = 0.1 * BP_PER_MM;
const POINTS_PER_LINE = 8;
const SHIFT = { type: 'number', value: 'INCHES', min: -1000, max: 1000 } as const;
const TABLE_FILE = { type: 'text', value: 'FILE' } as const;
/** xfig's first seven colours, in the pens 1 to 7. White is no ink. */
const PEN_COLORS = STANDARD_COLORS.slice(0, 7).map(([, color]) => toRgb(color));
const PEN_TABLE = { entries: 9, pens: 8 };
const PCL = { reset: '\x1bE', landscape: '\x1b&l1O', enterHpgl: '\x1b%0B', leaveHpgl: '\x1b%0A' };

const hpglOptions = declareOptions({
  ...plotterOptions,
  paper: {
    ...sheetOptions.paper,
    forgiving: true,
    help: 'place the drawing on a sheet of this paper, and not in its corner',
  },
  ansiPaper: { ...plotterOptions.ansiPaper, help: 'the same as -z Letter' },
  basicPlotter: {
    letter: 'c',
    type: 'flag',
    help: 'use only pen strokes, for a plotter without fills, widths or colour commands',
  },
  pcl: { letter: 'k', type: 'flag', help: 'wrap the plot in the PCL that a laser printer needs' },
  penFile: {
    letter: 'p',
    type: 'path',
    value: 'FILE',
    help: "nine pairs of a pen's number and width: the default, then xfig's first eight colours",
  },
  penSpeed: {
    letter: 'S',
    type: 'number',
    value: 'CM/S',
    min: 1,
    max: 1000,
    forgiving: true,
    help: "the pen's speed",
  },
  shiftLeft: { ...SHIFT, letter: 'x', help: 'move the drawing to the left' },
  shiftUp: { ...SHIFT, letter: 'y', help: 'move the drawing up' },
  fontFile: { ...TABLE_FILE, letter: 'f', help: noEffect('text is drawn in its own fonts') },
  patternFile: { ...TABLE_FILE, letter: 'l', help: noEffect('patterns are drawn as they are') },
});

type Settings = OptionValues<typeof hpglOptions>;

export const ibmgl = defineDriver({
  names: ['ibmgl', 'hpgl'],
  description: 'HP-GL for plotters',
  suffixes: ['.hpgl', '.plt', '.hp'],
  capabilities: { ...INK_ONLY, colors: 'native', fills: 'native', holes: 'emulated' },
  options: hpglOptions,
  adjust: ({ basicPlotter }) => ({
    capabilities: basicPlotter
      ? { fills: 'emulated', lineWidths: 'emulated', finestLine: 0.3 * BP_PER_MM }
      : {},
  }),
  write: writeHpgl,
});

async function writeHpgl(
  scene: Scene,
  settings: Settings,
  context: DriverContext,
): Promise<ByteWriter> {
  const { basicPlotter, penSpeed, pcl, rotated } = settings;
  const pens = await penNumbers(settings, context);
  const state = new GraphicsState();
  const select = (color: Color, width: number): string[] => {
    const { r, g, b } = toRgb(color);
    const number = itemAt(pens, color === 'default' ? 0 : 1 + nearestIn(PEN_COLORS, { r, g, b }));
    if (basicPlotter) return state.changes({ pen: `SP${number};` });
    return state.changes({
      [`color ${number}`]: `PC${number},${r},${g},${b};`,
      pen: `SP${number};`,
      width: `PW${formatNumber(width / BP_PER_MM, 3)};`,
    });
  };
  const paint = ({ path, fill, pen }: PathMark): string[] => [
    ...(fill ? [...select(fill, FILL_PEN), ...flattenAll(path.closed()).map(filled)] : []),
    ...(pen ? [...select(pen.color, pen.width), ...flattenAll(path).map(stroked)] : []),
  ];

  const { plotted } = await import('./shared/plotting.ts');
  const { marks } = plotted(sheetOf(scene, settings, context), settings, context.budget);
  if ((settings.shiftLeft || settings.shiftUp) && marks.some(isOffBed)) {
    context.report.warn("the shift takes part of the drawing off the plotter's bed", {
      hint: 'without -z, the drawing starts in the lower left corner',
    });
  }
  const plot = writeLines([
    'IN;',
    // Round ends and corners, as a real pen makes them.
    ...(basicPlotter ? [] : ['LA1,4,2,4;']),
    ...(penSpeed === undefined ? [] : [`VS${formatNumber(penSpeed)};`]),
    writeEach(marks, (mark) => (mark.kind === 'path' ? paint(mark) : [])),
    'PU;SP0;',
  ]);
  if (!pcl) return plot;
  const orientation = rotated ? '' : PCL.landscape;
  const start = new ByteWriter().text(PCL.reset + orientation + PCL.enterHpgl);
  return start.append(plot).text(PCL.leaveHpgl + PCL.reset);
}

/** A plotter's bed is wide, so a portrait sheet is one that gets turned. */
function sheetOf(scene: Scene, settings: Settings, context: DriverContext): Page {
  const paper = settings.paper ?? (settings.ansiPaper ? 'Letter' : undefined);
  if (paper === undefined) return scene.pages[0];
  return itemAt(onPaper(scene, { paper, landscape: !settings.rotated, poster: false }, context), 0);
}

function isOffBed(mark: Mark): boolean {
  const box = markBounds(mark);
  return box !== undefined && Math.min(box.minX, box.minY) < -FILL_PEN;
}

const point = ({ x, y }: Point): string =>
  `${formatNumber(x * UNITS_PER_BP, 0)},${formatNumber(y * UNITS_PER_BP, 0)}`;

function penDown(points: readonly Point[], start: string): string {
  const lines = [];
  for (let first = 1; first < points.length; first += POINTS_PER_LINE) {
    const places = points.slice(first, first + POINTS_PER_LINE).map(point);
    lines.push(`PD${places.join(',')};`);
  }
  return `PU${point(itemAt(points, 0))};${start}${lines.join('\n')}`;
}

const stroked = (line: readonly Point[]): string => penDown(line, '');
const filled = (polygon: readonly Point[]): string => `${penDown(polygon, 'PM0;')}PM2;FP;`;

/** The pen for the default colour, and then for each of xfig's first. */
async function penNumbers({ penFile }: Settings, { host }: DriverContext): Promise<number[]> {
  if (penFile === undefined) return [1, ...PEN_COLORS.map((_, index) => index + 1)];
  const bytes = await host.readFile?.(penFile);
  if (!bytes) throw new FigconvertError(`cannot read the pen table ${penFile}`);
  const numbers = new TextDecoder().decode(bytes).trim().split(/\s+/).map(Number);
  const pens = numbers.filter((_, index) => index % 2 === 0);
  const isPen = (pen: number): boolean =>
    Number.isInteger(pen) && pen >= 1 && pen <= PEN_TABLE.pens;
  if (numbers.length === 2 * PEN_TABLE.entries && pens.every(isPen)) return pens;
  throw new FigconvertError(`${penFile} is not a pen table`, {
    hint: 'it needs nine pairs of a number from 1 to 8 and a width in millimetres',
  });
}
