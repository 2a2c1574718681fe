import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import opentype from 'opentype.js';
import { PNG_PROGRAMS, rasterizePng } from '../../scripts/fidelity/rasterize.ts';
import { inChromium, screenshot } from '../support/chromium.js';
import { convertToText, drawing, hostWith, text, utf8 } from '../support/drawings.js';
import { assertSamePicture } from '../support/pictures.js';
import { ROOT, scratchFolder, testWith } from '../support/tools.js';

const [TIMES_BOLD, HELVETICA, SYMBOL, DINGBATS] = [2, 16, 32, 34];
const TEX_FLAG = 2;
/** An ideograph, and one beyond the 16 bits of the usual character map. */
const RARE = '泵𠀀';

/** A font with a triangle for each of the rare characters, and an em that is not ours. */
function fallbackFont() {
  const path = new opentype.Path();
  path.moveTo(0, 0);
  path.lineTo(2048, 0);
  path.lineTo(1024, 1536);
  path.close();
  const glyphs = Array.from(RARE, (character, index) => {
    const unicode = character.codePointAt(0);
    return new opentype.Glyph({ name: `rare${index}`, unicode, advanceWidth: 2048, path });
  });
  const font = new opentype.Font({
    familyName: 'Reserved',
    styleName: 'Regular',
    unitsPerEm: 2048,
    ascender: 1600,
    descender: -400,
    glyphs: [new opentype.Glyph({ name: '.notdef', advanceWidth: 0, path }), ...glyphs],
  });
  return new Uint8Array(font.toArrayBuffer());
}

const WITH_FALLBACK = { fallbackFont: ['own.otf'], host: hostWith({ 'own.otf': fallbackFont() }) };

const embedded = (source, options) =>
  convertToText(source, 'svg', { text: 'embedded', ...options });

function fontsIn(svg) {
  const rules = svg.matchAll(
    /@font-face\{font-family:(.*?);src:url\(data:font\/otf;base64,(.*?)\)/g,
  );
  return Array.from(rules, ([, family, data]) => {
    const bytes = Buffer.from(data, 'base64');
    const font = opentype.parse(new Uint8Array(bytes).buffer);
    const codes = Object.keys(font.tables.cmap.glyphIndexMap).map(Number);
    return { family, bytes, font, characters: String.fromCodePoint(...codes) };
  });
}

test('a font has the glyphs that are used, with their widths and outlines', async (t) => {
  const source = drawing(...['AVA', 'f i'].map((words) => text(0, 0, words, { font: HELVETICA })));
  const svg = await embedded(source);
  const [{ family, font, characters }, ...others] = fontsIn(svg);
  t.deepEqual(others, []);
  t.is(characters, ' AVfi');
  t.is(font.numGlyphs, 1 + characters.length);
  // From Adobe's metrics.
  t.deepEqual(
    Array.from(characters, (character) => font.charToGlyph(character).advanceWidth),
    [278, 667, 667, 278, 222],
  );
  const file = readFileSync(join(ROOT, 'fonts', 'NimbusSans-Regular.otf'));
  const original = opentype.parse(new Uint8Array(file).buffer);
  t.deepEqual(font.charToGlyph('f').getBoundingBox(), original.charToGlyph('f').getBoundingBox());
  t.true(svg.includes(`font-family="${family}, 'Nimbus Sans', Helvetica,`));
  t.regex(svg, />AVA<\/text>/);
});

test('it has the tables that browsers ask for, no kerning, no date and a right checksum', async (t) => {
  const [{ bytes }] = fontsIn(await embedded(drawing(text(0, 0, 'AV fi'))));
  const records = Array.from({ length: bytes.readUInt16BE(4) }, (_, index) => 12 + 16 * index);
  const offsets = new Map(
    records.map((at) => [bytes.toString('latin1', at, at + 4), bytes.readUInt32BE(at + 8)]),
  );
  for (const tag of ['CFF ', 'OS/2', 'cmap', 'head', 'hhea', 'hmtx', 'maxp', 'name', 'post']) {
    t.true(offsets.has(tag), tag);
  }
  for (const tag of ['kern', 'GPOS', 'GSUB']) t.false(offsets.has(tag), tag);
  const head = offsets.get('head');
  t.deepEqual(bytes.subarray(head + 20, head + 36), Buffer.alloc(16));
  let sum = 0;
  for (let at = 0; at < bytes.length; at += 4) sum = (sum + bytes.readUInt32BE(at)) >>> 0;
  t.is(sum, 0xb1b0afba);
});

test('symbols, stand-by faces, a fallback font and the words of labels are text too', async (t) => {
  const source = drawing(
    text(0, 0, 'ab', { font: SYMBOL }),
    text(0, 300, '4', { font: DINGBATS }),
    text(0, 600, utf8(`x✈${RARE}`), { font: HELVETICA }),
    text(0, 900, '\\\\textbf{TeX}', { flags: TEX_FLAG }),
  );
  const svg = await embedded(source, WITH_FALLBACK);
  const fonts = fontsIn(svg);
  t.deepEqual(
    fonts.map(({ characters }) => characters),
    ['αβ', '✈✔', 'x', RARE, 'TXe'],
  );
  t.notRegex(svg, /<path/);
  t.regex(svg, new RegExp(`>x<tspan font-family="${fonts[1].family},[^>]*>✈</tspan>`));
  t.is(fonts[3].font.charToGlyph('𠀀').advanceWidth, 1000);
  t.notRegex(JSON.stringify(fonts.map(({ font }) => font.names)), /Reserved|Nimbus/);
});

test("a character that no face has is left to the viewer's fonts", async (t) => {
  const svg = await embedded(drawing(text(0, 0, utf8('a泵'))));
  t.deepEqual(
    fontsIn(svg).map(({ characters }) => characters),
    ['a'],
  );
  t.regex(svg, />a泵<\/text>/);
});

test('only equal subsets have the same name', async (t) => {
  const familyOf = async (...args) =>
    fontsIn(await embedded(drawing(text(0, 0, ...args))))[0].family;
  const family = await familyOf('ab');
  t.is(await familyOf('bab'), family);
  t.not(await familyOf('abc'), family);
  t.not(await familyOf('ab', { font: TIMES_BOLD }), family);
});

const SAMPLER = drawing(
  ...[
    ['AVA To  office <&>', { font: 0 }],
    [utf8(`Łódź ∀✈ ${RARE}`), { font: TIMES_BOLD, color: 4 }],
    [utf8('narrow ⊗ slanted'), { font: 23, align: 1 }],
    ['Chancery', { font: 33, align: 2, radians: 0.2 }],
    ['abg \\245\\362', { font: SYMBOL }],
    ['4Hn', { font: DINGBATS }],
    ['\\\\textit{Energy} $E^2$', { flags: TEX_FLAG }],
  ].map(([words, style], row) => text(0, 600 * row, words, { size: 30, ...style })),
);

testWith(['chromium', ...PNG_PROGRAMS])('in Chromium, it looks as the outlines do', async (t) => {
  const pictureOf = async (mode) => {
    const options = { ...WITH_FALLBACK, text: mode, magnification: 2 };
    const folder = scratchFolder(t, {
      'figure.svg': await convertToText(SAMPLER, 'svg', options),
      'page.html': '<img src="figure.svg">',
    });
    await screenshot(t, join(folder, 'page.html'), join(folder, 'page.png'), [1200, 900]);
    return rasterizePng(folder, 'page.png');
  };
  assertSamePicture(t, await pictureOf('outlines'), await pictureOf('embedded'));
});

testWith(['chromium'])(
  'Chromium loads the fonts of two figures in a page, and selects their text',
  async (t) => {
    const figures = [
      await embedded(SAMPLER, WITH_FALLBACK),
      await embedded(drawing(text(0, 0, 'Z'))),
    ];
    const inlined = figures.join('').replaceAll(/<\?xml.*/g, '');
    const folder = scratchFolder(t, { 'page.html': `<meta charset="utf-8">${inlined}` });
    const { states, selected } = await inChromium(t, join(folder, 'page.html'), async () => {
      const { document, getSelection } = globalThis;
      await document.fonts.ready;
      getSelection().selectAllChildren(document.body);
      return {
        states: Array.from(document.fonts, ({ status }) => status),
        selected: String(getSelection()),
      };
    });
    t.deepEqual(states, Array(fontsIn(inlined).length).fill('loaded'));
    for (const words of ['AVA To  office <&>', `Łódź ∀✈ ${RARE}`, 'αβγ ∞∫', 'Energy', 'Z']) {
      t.true(selected.includes(words), words);
    }
  },
);
