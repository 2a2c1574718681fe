// Every fixture in every language: the library in a browser beside the command.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DRIVERS } from '../../drivers/index.ts';
import { compare } from '../../scripts/fidelity/compare.ts';
import { open } from '../images/pictures.js';
import { figconvert, filesIn, ROOT, scratchFolder } from '../support/tools.js';
import { convertInBrowser, openPage, testInBrowser } from '../support/web.js';

const FIXTURES = filesIn(join(ROOT, 'fixtures'));
/** In pixels, and as a share of the ink. The two canvases are different builds of Skia. */
const TOLERANCE = [2, 0.002];
/** At 80 dpi, it is chance which strokes of a formula get a hard pixel. */
const HARD_DPI = 160;
const HARD_STRAYS = 0.01;

/** The command's outputs of all fixtures, each with the browser's. */
async function* bothWays(t, language, options, args = []) {
  const outDir = scratchFolder(t);
  const batch = ['-L', language, ...args, '--report', 'json', '--out-dir', outDir, 'fixtures'];
  const { drawings } = JSON.parse((await figconvert(batch, { cwd: ROOT })).stdout);
  t.is(drawings.length, FIXTURES.length);

  const page = await openPage(t);
  for (const { input, written, diagnostics } of drawings) {
    const [outputName] = written;
    const where = { language, fileName: input, outputName };
    const found = await convertInBrowser(page, readFileSync(join(ROOT, input)), {
      ...where,
      ...options,
    });
    t.deepEqual(found.diagnostics, diagnostics, input);
    yield { input, found: found.output, expected: outputName && readFileSync(outputName) };
  }
}

async function assertSameBytes(t, ...conversion) {
  for await (const { input, found, expected } of bothWays(t, ...conversion)) {
    t.is(found?.toString('latin1'), expected?.toString('latin1'), input);
  }
}

async function pageOf(file) {
  const { width, height, data } = await (await open(file)).pixels();
  const onWhite = data.map((level, at) => (data[at | 3] === 0 ? 255 : level));
  return { width, height, data: onWhite.filter((_, at) => at % 4 !== 3) };
}

async function assertSamePictures(t, language) {
  for await (const { input, found, expected } of bothWays(t, language)) {
    const [ours, theirs] = await Promise.all([expected, found].map(pageOf));
    t.deepEqual([theirs.width, theirs.height], [ours.width, ours.height], input);
    t.is(compare(ours, theirs, ...TOLERANCE).fault, undefined, input);
  }
}

/** A browser rounds smooth edges, so a line may be a pixel wider. The ink must still lie in the same places. */
async function assertSameHardPictures(t, language) {
  const settings = [{ smoothing: 1, dpi: HARD_DPI }, ['-S', '1', '--dpi', String(HARD_DPI)]];
  for await (const { input, found, expected } of bothWays(t, language, ...settings)) {
    const [ours, theirs] = await Promise.all([expected, found].map(pageOf));
    t.deepEqual([theirs.width, theirs.height], [ours.width, ours.height], input);
    const share = Math.max(strayShare(ours, theirs), strayShare(theirs, ours));
    t.true(share <= HARD_STRAYS, `${input}: ${share}`);
  }
}

/** Of the pixels that are not white, those whose exact colour the other page has nowhere near. */
function strayShare({ width, data }, other) {
  const colorAt = (bytes, pixel) =>
    (bytes[3 * pixel] << 16) | (bytes[3 * pixel + 1] << 8) | bytes[3 * pixel + 2];
  const steps = [-2, -1, 0, 1, 2];
  const around = steps.flatMap((down) => steps.map((across) => down * width + across));
  let [inked, strays] = [0, 0];
  for (let pixel = 0; pixel < data.length / 3; pixel++) {
    const color = colorAt(data, pixel);
    if (color === 0xffffff) continue;
    inked++;
    if (!around.some((step) => colorAt(other.data, pixel + step) === color)) strays++;
  }
  return strays / inked;
}

for (const { names, options } of DRIVERS) {
  const [language] = names;
  if (!('smoothing' in options)) {
    testInBrowser(`${language} has the command's bytes`, (t) => assertSameBytes(t, language));
  } else if (language !== 'sld') {
    const assertSame = language === 'xbm' ? assertSameHardPictures : assertSamePictures;
    testInBrowser(`${language} has the command's picture`, (t) => assertSame(t, language));
  }
}

testInBrowser("editable TikZ has the command's bytes", (t) =>
  assertSameBytes(t, 'tikz', { editable: true }, ['--editable']),
);

testInBrowser("SVG with embedded fonts has the command's bytes", (t) =>
  assertSameBytes(t, 'svg', { text: 'embedded' }, ['--text', 'embedded']),
);

testInBrowser("png with hard edges has the command's picture", (t) =>
  assertSameHardPictures(t, 'png'),
);

testInBrowser("a slide has the command's header, and about as many vectors", async (t) => {
  const HEADER_LENGTH = 31;
  for await (const { input, found, expected } of bothWays(t, 'sld')) {
    t.deepEqual(found.subarray(0, HEADER_LENGTH), expected.subarray(0, HEADER_LENGTH), input);
    t.true(Math.abs(found.length / expected.length - 1) < 0.15, input);
  }
});
