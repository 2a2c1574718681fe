import test from 'ava';
import { convert } from '../../src/index.ts';
import { bytes, jpeg, pixelsOf, png, pngChunk, uint32be } from '../images/pictures.js';
import { boxOfPixels, isInk } from '../support/documents.js';
import { convertToText, drawing, hostWith, near, picture } from '../support/drawings.js';
import { colorAt, pageIn, toolsFor } from '../support/pictures.js';
import { testWith } from '../support/tools.js';

const [APP1, APP2] = [0xe1, 0xe2];
const exif = (orientation) =>
  bytes(
    'MM\0*',
    uint32be(8),
    [0, 1, 0x01, 0x12, 0, 3],
    uint32be(1),
    [0, orientation, 0, 0],
    uint32be(0),
  );
const gamma = (value) => pngChunk('gAMA', uint32be(value));
const grayPng = (...chunks) =>
  png({ width: 1, height: 1, colorType: 4, rows: [[128, 255]], chunks });
const showing = (name) => drawing(picture(name, [0, 0, 1200, 600]));

/** Linear 128 on a display: 255 x (128 / 255) ^ (1 / 2.2). fig2dev gives the same. */
const CORRECTED = 186;

for (const language of ['svg', 'pdf', 'eps', 'png', 'tikz', 'pstricks']) {
  testWith(toolsFor(language))(`${language} obeys a PNG's gamma`, async (t) => {
    const files = { 'p.png': grayPng(gamma(100_000)) };
    const page = await pageIn(t, language, showing('p.png'), { files });
    const { left, top } = boxOfPixels(page, isInk);
    near(t, parseInt(colorAt(page, left + 36, top + 18).slice(1, 3), 16), CORRECTED, 1);
  });
}

test('a gamma leaves alpha alone', async (t) => {
  const file = png({
    width: 1,
    height: 1,
    colorType: 4,
    rows: [[128, 128]],
    chunks: [gamma(100_000)],
  });
  t.deepEqual(await pixelsOf(file), [['bababa80']]);
});

for (const [name, chunks] of Object.entries({
  'the usual gamma': [gamma(45_455)],
  'a gamma that sRGB overrides': [pngChunk('sRGB', [0]), gamma(100_000)],
  'a gamma of zero': [gamma(0)],
})) {
  test(`a PNG with ${name} keeps its pixels, and LaTeX needs no copy`, async (t) => {
    const file = grayPng(...chunks);
    t.deepEqual(await pixelsOf(file), [['808080ff']]);
    const host = hostWith({ 'p.png': file });
    t.deepEqual((await convert(showing('p.png'), { language: 'tikz', host })).companions, []);
  });
}

async function embeddedInSvg(file) {
  const svg = await convertToText(showing('p'), 'svg', { host: hostWith({ p: file }) });
  return Buffer.from(/base64,([^"]*)/.exec(svg)[1], 'base64');
}

test('SVG gets nothing of a PNG that a browser would obey and xfig does not', async (t) => {
  const others = ['iCCP', 'cHRM', 'cICP', 'acTL'].map((type) => pngChunk(type, 'data'));
  t.deepEqual(await embeddedInSvg(grayPng(pngChunk('eXIf', exif(6)), ...others)), grayPng());
});

test('SVG gets a JPEG without its orientation and its profile', async (t) => {
  const metadata = { [APP1]: bytes('Exif\0\0', exif(6)), [APP2]: 'ICC_PROFILE\0' };
  const plain = { samples: [1, 2, 3], adobeTransform: 0 };
  t.deepEqual(await embeddedInSvg(jpeg({ ...plain, metadata })), jpeg(plain));
});

test('an orientation that is ignored gets a note', async (t) => {
  const photo = (data) => jpeg({ samples: [0], metadata: { [APP1]: data } });
  const diagnosticsOf = async (file) =>
    (await convert(showing('p'), { language: 'pdf', host: hostWith({ p: file }) })).diagnostics;
  const message = 'picture "p": as in xfig, its EXIF orientation is ignored';
  for (const file of [photo(bytes('Exif\0\0', exif(6))), grayPng(pngChunk('eXIf', exif(3)))]) {
    t.like(await diagnosticsOf(file), [{ severity: 'note', line: 10, message }]);
  }
  t.deepEqual(await diagnosticsOf(photo(bytes('Exif\0\0', exif(1)))), []);
  t.deepEqual(await diagnosticsOf(photo('Exif\0\0MM')), []);
});
