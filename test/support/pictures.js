import { compare, compareChange } from '../../scripts/fidelity/compare.ts';
import { consumers, renderPage } from '../../scripts/fidelity/consumers.ts';
import { fixture, FIXTURES } from './drawings.js';
import { CLI, scratchFolder, testWith } from './tools.js';

export const DPI = 200;
const OUR_COMMAND = [process.execPath, CLI];

/** In pixels, and as a share of the ink: how far a mark may be out of place, and how much may differ. */
const STRICT = [2, 0.002];
/** TeX kerns the text that it sets. */
const KERNED = [6, 0.005];
/** What editable TikZ may move: 2 bp and 5 bp. */
const TIDIED = {
  shapes: [Math.round((2 * DPI) / 72), 0.005],
  text: [Math.round((5 * DPI) / 72), 0.005],
};

/** Where a dash or a tile starts is no fault, so these are compared by the ink that they add or remove. */
const WITHOUT_TEXTURE = {
  dashes: (source) => source.replace(/^([12] \d) [1-5] /gm, '$1 0 '),
  patterns: (source) => source.replace(/^(2 2 (?:-?\d+ ){6})\d\d /gm, '$120 '),
};
const TEXTURE_TOLERANCE = 0.3;
/** Their text looks different in each language, and has tests of its own. */
const NOT_COMPARED = ['tex-labels', 'special-characters', 'pipeline', 'flowchart'];

export const toolsFor = (language) => [
  ...consumers[language].programs,
  ...consumers[language].texFiles,
];

/** Converts a drawing and renders it with the tool that a user would use. `files` are its pictures. */
export function pageIn(t, language, source, { args = [], files = {}, command = OUR_COMMAND } = {}) {
  const folder = scratchFolder(t, { 'in.fig': source, ...files });
  return renderPage(language, { folder, command, dpi: DPI, extraArguments: args });
}

/** The colour of the pixel that lies so many bp from the page's top left corner, as `#rrggbb`. */
export function colorAt({ width, data }, x, y, dpi = DPI) {
  const at = 3 * (Math.floor((y * dpi) / 72) * width + Math.floor((x * dpi) / 72));
  return `#${Buffer.from(data.subarray(at, at + 3)).toString('hex')}`;
}

export function assertSamePicture(t, expected, actual, [radius, strayShare] = STRICT) {
  t.is(compare(expected, actual, radius, strayShare).fault, undefined);
}

/**
 * Declares a test for each fixture: the language shows the same picture as the reference, which is a
 * function from a test and a drawing to a page. By default that is our SVG.
 */
export function testFixtures(language, { reference, tools = toolsFor('svg') } = {}) {
  const { typeset, tidied } = consumers[language];
  const expected =
    reference ?? ((t, source) => pageIn(t, 'svg', source, { args: typeset ? ['-F'] : [] }));
  const both = (t, source) => Promise.all([expected(t, source), pageIn(t, language, source)]);

  for (const name of FIXTURES.filter((fixtureName) => !NOT_COMPARED.includes(fixtureName))) {
    testWith([...tools, ...toolsFor(language)])(`${language} shows ${name}`, async (t) => {
      const source = fixture(name).toString('latin1');
      const pages = await both(t, source);
      if (name in WITHOUT_TEXTURE) {
        const plain = await both(t, WITHOUT_TEXTURE[name](source));
        t.is(compareChange(plain, pages, TEXTURE_TOLERANCE).fault, undefined);
      } else {
        const hasText = /^4 /m.test(source);
        const usual = typeset && hasText ? KERNED : STRICT;
        assertSamePicture(t, ...pages, tidied ? TIDIED[hasText ? 'text' : 'shapes'] : usual);
      }
    });
  }
}
