import { toRgb } from '../../src/model/color.ts';
import { CHECKER_DPI, CHECKERS } from './checkers.js';
import { convertInto, firstPage } from './documents.js';
import { box, drawing, fixture, near } from './drawings.js';
import { strayShare, trimmed } from './outlines.js';
import { colorAt } from './pictures.js';
import { testWith } from './tools.js';

/** Their text depends on the checker's fonts, or their patterns on the scale. */
const FIXTURES = [
  'shapes',
  'arcs',
  'splines',
  'arrowheads',
  'dashes',
  'caps-and-joins',
  'paint-order',
];
/** In pixels: 1.4 bp. A checker may put dashes elsewhere, and then a dash's length counts. */
const RADIUS = { usual: 4, dashes: 9 };
const STRAY_SHARE = 0.02;
const RED = { r: 255, g: 0, b: 0 };
const BLUE = { r: 0, g: 0, b: 255 };

/** Converts a drawing and has the checker draw it. Gives the folder that holds out.png. */
export async function check(t, language, source, options = {}) {
  const checker = CHECKERS[language];
  const padded = Buffer.concat([source, Buffer.from(`${checker.padding ?? ''}\n`)]);
  const name = `figure.${language}`;
  const folder = await convertInto(t, name, padded, { ...checker.options, ...options });
  await checker.render(folder, name);
  return folder;
}

export const testChecked = (language) =>
  testWith(['convert', 'mutool', ...CHECKERS[language].tools]);

/** Declares a test for each fixture: the language's checker shows ink where our PDF has it. */
export function testThroughChecker(language, { inColor = true } = {}) {
  for (const name of FIXTURES) {
    testChecked(language)(`${language} shows ${name}`, async (t) => {
      const reference = await convertInto(t, 'out.pdf', fixture(name));
      await firstPage(reference);
      const expected = await trimmed(reference, 'out.ppm');
      const folder = await check(t, language, fixture(name));
      if (CHECKERS[language].trueScale) {
        near(
          t,
          await trimmed(folder, 'out.png'),
          { width: expected.width, height: expected.height },
          2 * RADIUS.usual,
        );
      }
      const actual = await trimmed(folder, 'out.png', expected);
      const radius = RADIUS[name] ?? RADIUS.usual;
      near(
        t,
        [strayShare(expected, actual, radius), strayShare(actual, expected, radius)],
        [0, 0],
        STRAY_SHARE,
      );
    });
  }
  if (!inColor) return;

  testChecked(language)(`${language} shows colours, each over the deeper one`, async (t) => {
    const solid = (fillColor, depth) => ({ thickness: 0, fill: 20, fillColor, depth });
    const source = drawing(box(600, 0, 600, 600, solid(4, 40)), box(0, 0, 1800, 600, solid(1, 50)));
    const page = await trimmed(await check(t, language, source), 'out.png', {
      width: 300,
      height: 100,
    });
    near(
      t,
      [18, 54, 90].map((x) => toRgb(colorAt(page, x, 18, CHECKER_DPI))),
      [BLUE, RED, BLUE],
      3,
    );
  });
}
