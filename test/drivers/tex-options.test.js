import test from 'ava';
import { convert } from '../../src/index.ts';
import { BP_PER_CM } from '../../src/model/units.ts';
import { box, convertToText, drawing, line, near, text } from '../support/drawings.js';

const WORDS = drawing(text(0, 0, 'a_b', { font: 18, size: 10 }));
const ARROW = drawing(line([0, 0, 1200, 0], { forward: '1 1 1 60 120' }));

test('-F, -o and -T leave parts of the font to the document', async (t) => {
  const label = async (options) =>
    /\\color\{black\}(.*?)\}\}\}%/.exec(await convertToText(WORDS, 'pict2e', options))[1];
  t.is(await label({}), String.raw`\fontsize{10}{12}\usefont{T1}{phv}{b}{n}a\_b`);
  t.is(await label({ documentFont: true }), String.raw`\fontsize{10}{12}\selectfont a\_b`);
  t.is(await label({ documentFontSize: true }), String.raw`\usefont{T1}{phv}{b}{n}a\_b`);
  t.is(
    await label({ texFonts: true }),
    String.raw`\fontsize{10}{12}\normalfont\sffamily\bfseries a\_b`,
  );
  t.is(await label({ documentFont: true, documentFontSize: true, allTex: true }), 'a_b');
});

test('--keep-font-size scales the drawing but not its labels', async (t) => {
  t.regex(await convertToText(WORDS, 'tikz', { magnification: 2 }), /\\fontsize\{20\}/);
  t.regex(
    await convertToText(WORDS, 'tikz', { magnification: 2, keepFontSize: true }),
    /\\fontsize\{10\}/,
  );
});

test("-C leaves a colour to the document's", async (t) => {
  t.notRegex(await convertToText(WORDS, 'pict2e', { documentColor: 0 }), /color/);
});

test('text that LaTeX lacks is drawn, unless -E 0 passes it on', async (t) => {
  const russian = Buffer.from(String(drawing(text(0, 0, 'WORD'))).replace('WORD', 'мир'));
  const { output, diagnostics } = await convert(russian, { language: 'tikz' });
  t.notRegex(String(output), /мир/);
  t.like(diagnostics, [{ severity: 'note' }]);
  t.regex(await convertToText(russian, 'tikz', { encoding: '0' }), /\{мир\}/);
});

test('TikZ names shapes, puts tips on paths and keeps comments', async (t) => {
  const source = drawing(
    '# the frame',
    box(0, 0, 1200, 600),
    '1 3 0 1 4 7 50 -1 -1 0.0 1 0.0 600 300 150 150 600 300 750 300',
    line([0, 0, 1200, 0], { forward: '1 1 1 60 120' }),
  );
  const tikz = await convertToText(source, 'tikz');
  t.regex(tikz, /% the frame\n {2}\\draw \(0,0\) rectangle \(2,1\);/);
  t.regex(tikz, /\\draw\[red\] \(1,0\.5\) circle \[radius=0\.25\];/);
  t.regex(tikz, /\\draw\[-\{Triangle\[.*\]\}\] \(0,1\) -- \(2,1\);/);
});

test("pict2e's -r and -R replace arrowheads by vectors", async (t) => {
  const hasVector = async (options) =>
    /\\vector\(1000,0\)/.test(await convertToText(ARROW, 'pict2e', options));
  t.deepEqual(
    await Promise.all([{}, { vectors: true }, { vectorsFor: 3 }, { vectorsFor: 2 }].map(hasVector)),
    [false, true, true, false],
  );
  t.notRegex(await convertToText(ARROW, 'pict2e', { vectors: true }), /polygon/);
});

test('PSTricks has one command for an object, and takes its options', async (t) => {
  const commands = async (source, options) =>
    (await convertToText(source, 'pstricks', options))
      .split('\n')
      .filter((row) => /^\\(ps[^s]|begin\{)/.test(row));
  const hatched = drawing(box(0, 0, 1200, 1200, { fill: 45, thickness: 0 }));
  t.deepEqual(await commands(hatched, { marginX: 1 }), [
    String.raw`\begin{pspicture}(-1,0)(3.54,2.54)`,
    String.raw`\psframe[linestyle=none,fillstyle=hlines*,hatchangle=-135,hatchwidth=1bp,hatchsep=4.66bp,hatchcolor=black,fillcolor=white](0,0)`,
  ]);
  t.deepEqual(await commands(ARROW, { arrowStyle: '2', environment: '1', lineWeight: 1 }), [
    String.raw`\psline[linewidth=0.9bp,arrows=->](0,0) (2.54,0)`,
  ]);
  t.regex((await commands(hatched, { twelfths: 9 }))[0], /\(1\.905,1\.905\)/);
  t.notRegex(await convertToText(WORDS, 'pstricks', { fontCommands: '2' }), /font/);
});

test('a PSTricks curve never ends in three copies of its start, where pstricks-add would hang', async (t) => {
  const printed = async (pairs) => {
    const points = pairs.split(' ').map((pair) => {
      const [x, y] = pair.split(',').map(Number);
      return { x: x * BP_PER_CM, y: -y * BP_PER_CM };
    });
    const curve = { kind: 'curve', depth: 0, points, stroke: { color: '#000000', width: 1 } };
    const figure = JSON.stringify({ version: 1, pages: [{ objects: [curve] }] });
    const output = await convertToText(figure, 'pstricks');
    const [, name, coordinates] = /\\(psbezier|psline)\[.*?\]([^\\]*)/.exec(output);
    return `${name} ${coordinates.replace(/[()]/g, '').trim().replace(/\s+/g, ' ')}`;
  };
  t.is(await printed('0,0 0,1 1,1 1,0'), 'psbezier 0,0 0,1 1,1 1,0');
  t.is(await printed('0,0 0,1 1,0 0,0 0,0 0,0 0.0001,0'), 'psbezier 0,0 0,1 1,0 0,0');
  t.is(await printed('0,0 0,1 1,1 1,0 0,0 0,0 0,0'), 'psbezier 0,0 0,1 1,1 1,0 1,0 0,0 0,0');
  t.is(await printed('0,0 0,0.0001 0.0001,0.0001 0.0001,0'), 'psline 0,0 0,0');
});

test('the halves of a pair have the same box, also where only one has -F', async (t) => {
  const source = drawing(
    text(0, 0, 'plain', { depth: 10 }),
    text(-900, 600, '$\\\\sum_i x$', { flags: 2, align: 1 }),
    box(0, 0, 300, 300),
  );
  for (const options of [
    {},
    { magnification: 1.7 },
    { border: 5 },
    { depths: '-10' },
    { depths: '-10', cropToDepths: true },
  ]) {
    const labels = /\\begin\{picture\}\((.*),(.*)\)/
      .exec(await convertToText(source, 'pstex_t', options))
      .slice(1)
      .map(Number);
    const eps = await convertToText(source, 'pstex', { ...options, trueFontSize: true });
    near(t, /%%HiResBoundingBox: 0 0 (.*) (.*)/.exec(eps).slice(1).map(Number), labels, 0.01);
  }
});

test('--pair writes the other half, from either side', async (t) => {
  const source = drawing(text(0, 0, '$x$', { flags: 2 }), box(0, 0, 300, 300));
  const graphic = await convert(source, {
    language: 'pdftex',
    pair: true,
    outputName: 'figs/a.pdf',
  });
  const labels = await convert(source, {
    language: 'pdftex_t',
    pair: true,
    outputName: 'figs/a.pdf_t',
  });
  t.deepEqual(graphic.companions, [{ name: 'a.pdf_t', content: labels.output }]);
  t.deepEqual(labels.companions, [{ name: 'a.pdf', content: graphic.output }]);
  t.regex(String(labels.output), /\\includegraphics\{figs\/a\.pdf\}/);
  await t.throwsAsync(convert(source, { language: 'pstex', pair: true }), {
    message: /has no name/,
  });
});
