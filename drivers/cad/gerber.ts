import { FigconvertError, quote } from '../../src/diagnostics.ts';
import { flatten } from '../../src/geometry/flatten.ts';
import type { Subpath } from '../../src/geometry/path.ts';
import type { Point } from '../../src/geometry/point.ts';
import { type Color, WHITE } from '../../src/model/color.ts';
import { BP_PER_INCH, BP_PER_MM } from '../../src/model/units.ts';
import { declareOptions, type OptionValues } from '../../src/options/declare.ts';
import { INK_ONLY } from '../../src/scene/capabilities.ts';
import type { Page, PathMark, Scene } from '../../src/scene/scene.ts';
import { defineDriver } from '../driver.ts';
import { type ByteWriter, writeEach, writeLines } from '../shared/byte-writer.ts';
import { commentLines, markNotes } from '../shared/comments.ts';
import { GraphicsState } from '../shared/graphics-state.ts';
import { formatNumber } from '../shared/numbers.ts';

const gerberOptions = declareOptions({
  unit: {
    letter: 'd',
    type: 'choice',
    choices: ['mm', 'in'],
    forgiving: true,
    help: 'the unit of the output (mm by default)',
  },
  polarity: {
    letter: 'p',
    type: 'choice',
    choices: ['pos', 'neg'],
    aliases: new Map([
      ['+', 'pos'],
      ['-', 'neg'],
    ] as const),
    forgiving: true,
    help: 'whether what is drawn is material (the default) or is taken away',
  },
  geometry: {
    letter: 'g',
    type: 'text',
    value: 'SXxSY+X+Y',
    forgiving: true,
    check: parseGeometry,
    help: 'scale and move the drawing, whose y runs downwards (1x-1+0+0 by default, which is upright)',
  },
  digits: {
    letter: 'f',
    type: 'text',
    value: 'N.M',
    forgiving: true,
    check: parseDigits,
    help: 'the digits of a coordinate before and after its point (3.5 by default, or as many as it takes)',
  },
  verbose: { letter: 'v', type: 'flag', help: 'name each object in a comment' },
});

type Settings = OptionValues<typeof gerberOptions>;

export const gbx = defineDriver({
  names: ['gbx', 'gerber'],
  description: 'Gerber RS-274X, for photoplotters',
  suffixes: ['.gbx', '.gbr'],
  capabilities: { ...INK_ONLY, fills: 'native', holes: 'emulated', overpainting: 'native' },
  options: gerberOptions,
  write: writeGerber,
});

const NUMBER = String.raw`\d*\.?\d+`;
const GEOMETRY = new RegExp(
  `^([-+]?${NUMBER})x([-+]?${NUMBER})(?:\\+?([-+]?${NUMBER})(?=[-+])\\+?([-+]?${NUMBER}))?$`,
);
const DEFAULT_DIGITS = { whole: 3, fraction: 5 };
const MOST_DIGITS = 6;
/** Lower numbers are reserved for commands. */
const FIRST_APERTURE = 10;

/** From the page to the output's units and digits. */
function filmFor({ width, height }: Page, { unit, geometry = '1x-1', digits }: Settings) {
  const { x, y, left, bottom } = parseGeometry(geometry);
  const bpPerUnit = unit === 'in' ? BP_PER_INCH : BP_PER_MM;
  const [scaleX, scaleY] = [x / bpPerUnit, -y / bpPerUnit];
  const reach = Math.max(
    Math.abs(width * scaleX) + Math.abs(left),
    Math.abs(height * scaleY) + Math.abs(bottom),
  );
  const { whole, fraction } = chooseDigits(digits, Math.floor(Math.log10(reach)) + 1);
  const steps = 10 ** fraction;
  const inSteps = (length: number): string => formatNumber(length * steps, 0);
  const place = (point: Point): string =>
    `X${inSteps(point.x * scaleX + left)}Y${inSteps(point.y * scaleY + bottom)}`;
  return {
    format: `%FSLAX${whole}${fraction}Y${whole}${fraction}*%`,
    unitsPerBp: Math.sqrt(Math.abs(scaleX * scaleY)),
    trace: (subpath: Subpath) =>
      flatten(subpath).map((point, index) => `${place(point)}D0${index === 0 ? 2 : 1}*`),
  };
}

function parseGeometry(spec: string): Record<'x' | 'y' | 'left' | 'bottom', number> {
  const [, ...terms] = GEOMETRY.exec(spec) ?? [];
  const [x = 0, y = 0, left = 0, bottom = 0] = terms.filter(Boolean).map(Number);
  if (x * y !== 0) return { x, y, left, bottom };
  throw new FigconvertError(`--geometry takes scales and offsets, not ${quote(spec)}`, {
    hint: 'write 1x-1+0+0',
  });
}

function parseDigits(spec: string): typeof DEFAULT_DIGITS {
  const [, whole, fraction] = /^([1-6])\.([0-6])$/.exec(spec)?.map(Number) ?? [];
  if (whole !== undefined && fraction !== undefined) return { whole, fraction };
  throw new FigconvertError(`--digits takes two digits up to ${MOST_DIGITS}, not ${quote(spec)}`, {
    hint: 'write 3.5',
  });
}

function chooseDigits(spec: string | undefined, needed: number): typeof DEFAULT_DIGITS {
  const whole = Math.min(Math.max(DEFAULT_DIGITS.whole, needed), MOST_DIGITS);
  const digits = spec === undefined ? { ...DEFAULT_DIGITS, whole } : parseDigits(spec);
  if (digits.whole >= needed) return digits;
  throw new FigconvertError(`the drawing needs ${needed} digits before the point`, {
    hint: 'allow more with -f, or scale it down with -m',
  });
}

/** A comment ends at an asterisk, and must be ASCII. */
const comments = (lines: readonly string[]): string[] =>
  commentLines(lines).map((line) => `G04 ${line.replace(/[^ -~]|[*%]/g, '?')}*`);

function writeGerber(scene: Scene, settings: Settings): ByteWriter {
  const film = filmFor(scene.pages[0], settings);
  const apertures = new Map<string, number>();
  const state = new GraphicsState();
  const polarity = (color: Color): string => (color === WHITE ? '%LPC*%' : '%LPD*%');
  const aperture = (width: number): string => {
    const diameter = formatNumber(width * film.unitsPerBp, MOST_DIGITS);
    const number = apertures.get(diameter) ?? FIRST_APERTURE + apertures.size;
    apertures.set(diameter, number);
    return `D${number}*`;
  };
  const region = (subpath: Subpath): string[] => ['G36*', ...film.trace(subpath), 'G37*'];
  const expose = ({ path, fill, pen }: PathMark): string[] => [
    ...(fill ? state.changes({ polarity: polarity(fill) }) : []),
    ...(fill ? path.closed().subpaths().flatMap(region) : []),
    ...(pen ? state.changes({ polarity: polarity(pen.color), aperture: aperture(pen.width) }) : []),
    ...(pen ? path.subpaths().flatMap(film.trace) : []),
  ];
  const body = writeEach(scene.pages[0].marks, (mark) => [
    ...comments(markNotes(mark, settings.verbose)),
    ...(mark.kind === 'path' ? expose(mark) : []),
  ]);

  return writeLines([
    ...comments(scene.comments),
    film.format,
    settings.unit === 'in' ? '%MOIN*%' : '%MOMM*%',
    ...(settings.polarity === 'neg' ? ['%IPNEG*%'] : []),
    ...Array.from(apertures, ([diameter, number]) => `%ADD${number}C,${diameter}*%`),
    'G01*',
    body,
    'M02*',
  ]);
}
