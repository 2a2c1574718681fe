import { type FontFamily, NFSS_FAMILIES } from '../../../model/fonts.ts';
import { readColor } from '../colors.ts';
import { TexError } from '../error.ts';
import { parseLength } from '../lengths.ts';
import type { Command } from '../scope.ts';
import type { Style } from '../style.ts';

type Change = Partial<Style>;

const NORMAL: Change = { family: 'roman', bold: false, italic: false, smallCaps: false };

/** By the two letters in their names, as in \textbf, \bfseries and \bf. */
const AXES: readonly (readonly [letters: string, axis: string, change: Change])[] = [
  ['rm', 'family', { family: 'roman' }],
  ['sf', 'family', { family: 'sans' }],
  ['tt', 'family', { family: 'typewriter' }],
  ['md', 'series', { bold: false }],
  ['bf', 'series', { bold: true }],
  ['up', 'shape', { italic: false, smallCaps: false }],
  ['it', 'shape', { italic: true, slanted: false }],
  ['sl', 'shape', { italic: true, slanted: true }],
  ['sc', 'shape', { smallCaps: true }],
];

/** In points, each with its leading, as in a document of 10 pt. */
export const SIZES = {
  tiny: [5, 6],
  scriptsize: [7, 8],
  footnotesize: [8, 9.5],
  small: [9, 11],
  normalsize: [10, 12],
  large: [12, 14],
  Large: [14.4, 18],
  LARGE: [17.28, 22],
  huge: [20.74, 25],
  Huge: [24.88, 30],
} as const;

/** Plain TeX's fonts, each of one size. */
const PLAIN_FONTS: Record<string, Change> = {
  fiverm: { size: 5 },
  sevenrm: { size: 7 },
  tenrm: { size: 10 },
  fivebf: { size: 5, bold: true },
  sevenbf: { size: 7, bold: true },
  tenbf: { size: 10, bold: true },
  tenit: { size: 10, italic: true, slanted: false },
  tensl: { size: 10, italic: true, slanted: true },
  tentt: { size: 10, family: 'typewriter' },
};

const DOCUMENT_FAMILIES = new Map<string, Style['family']>([
  ['cmr', 'roman'],
  ['cmss', 'sans'],
  ['cmtt', 'typewriter'],
]);

/** By LaTeX's names for a family and a series, which tells Helvetica from its narrow kind. */
function familyNamed(name: string, series: string): Style['family'] {
  const families = (Object.keys(NFSS_FAMILIES) as FontFamily[]).filter(
    (family) => NFSS_FAMILIES[family][0] === name,
  );
  const family = families.find((one) => NFSS_FAMILIES[one].includes(series)) ?? families[0];
  const found = family ?? DOCUMENT_FAMILIES.get(name.replace(/^lm/, 'cm'));
  if (!found) throw new TexError(`unknown font family ${name}`);
  return found;
}

const seriesNamed = (series: string): Change => ({ bold: series.includes('b') });

const shapeNamed = (shape: string): Change => ({
  italic: shape === 'it' || shape === 'sl',
  slanted: shape === 'sl',
  smallCaps: shape === 'sc',
});

const declaration =
  (change: Change): Command =>
  (scope) => {
    scope.restyle(change);
  };

const onArgument =
  (change: Change): Command =>
  (scope) => {
    if (!(change.italic ?? scope.style.italic)) scope.correctItalic(true);
    scope.addGroup(scope.input.argument(), change);
    if (!scope.style.italic && ![',', '.'].includes(scope.input.peek() ?? '')) {
      scope.correctItalic();
    }
  };

export const FONT_COMMANDS: Record<string, Command> = {
  ...Object.fromEntries(
    AXES.flatMap(([letters, axis, change]) => [
      [`text${letters}`, onArgument(change)],
      [letters + axis, declaration(change)],
      // LaTeX 2.09's commands start from the normal font.
      [letters, declaration({ ...NORMAL, ...change })],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(SIZES).map(([name, [size, leading]]) => [name, declaration({ size, leading })]),
  ),
  ...Object.fromEntries(
    Object.entries(PLAIN_FONTS).map(([name, font]) => [name, declaration({ ...NORMAL, ...font })]),
  ),
  normalfont: declaration(NORMAL),
  textnormal: onArgument(NORMAL),
  boldmath: declaration({ boldMath: true }),
  unboldmath: declaration({ boldMath: false }),
  centering: declaration({ side: 'c' }),
  raggedright: declaration({ side: 'l' }),
  raggedleft: declaration({ side: 'r' }),
  em(scope) {
    scope.restyle({ italic: !scope.style.italic, slanted: false });
  },
  emph(scope) {
    onArgument({ italic: !scope.style.italic, slanted: false })(scope);
  },
  fontsize(scope) {
    const points = (): number =>
      Math.abs(parseLength(scope.input.word().replace(/\d$/, '$&pt'), scope.style));
    scope.restyle({ size: points(), leading: points() });
  },
  usefont(scope) {
    const { input } = scope;
    const [, family, series, shape] = [input.word(), input.word(), input.word(), input.word()];
    scope.restyle({
      ...NORMAL,
      family: familyNamed(family, series),
      ...seriesNamed(series),
      ...shapeNamed(shape),
    });
  },
  fontfamily: (scope) => scope.restyle({ family: familyNamed(scope.input.word(), 'm') }),
  fontseries: (scope) => scope.restyle(seriesNamed(scope.input.word())),
  fontshape: (scope) => scope.restyle(shapeNamed(scope.input.word())),
  url(scope) {
    const address = scope.input.argument().join('').replaceAll(' ', '');
    scope.addText(address, { family: 'typewriter' });
  },
  color(scope) {
    scope.restyle({ color: readColor(scope.input) });
    scope.input.skipSpaces();
  },
  textcolor(scope) {
    const color = readColor(scope.input);
    scope.addGroup(scope.input.argument(), { color });
  },
};
