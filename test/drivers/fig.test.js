import { readFileSync } from 'node:fs';
import test from 'ava';
import { convert, render } from '../../src/index.ts';
import { convertInto, textOf } from '../support/documents.js';
import { convertToText, fixture, FIXTURES, near } from '../support/drawings.js';
import { assertSamePicture, pageIn, toolsFor } from '../support/pictures.js';
import { execute, testWith } from '../support/tools.js';

const asFig = async (source, options) =>
  Buffer.from((await convert(source, { language: 'fig', ...options })).output);

const OLD = Buffer.from(`#FIG 2.1
80 2
3 0 0 2 -1 0 0 0 0.0 1 0
0 0 1.0 4.0 8.0
0 0 80 0 80 80 160 80 9999 9999
3 3 0 1 1 0 0 11 0.0 0 0
0 100 80 100 40 160 0 100 9999 9999
0 120 0 80 80 80 80 120 60 160 20 160 0 120 0 80
4 0 16 14 0 4 0 0.0 4 10 40 100 140 old \\ text\x01
`);

test('Fig to Fig keeps each fixture exactly', async (t) => {
  for (const name of FIXTURES) {
    t.is(
      await convertToText(await asFig(fixture(name)), 'svg'),
      await convertToText(fixture(name), 'svg'),
      name,
    );
  }
});

test('an arc does not creep when its file is written again', async (t) => {
  const arc = {
    kind: 'arc',
    depth: 0,
    center: { x: 5.25, y: -19.75 },
    radius: 77.25,
    startAngle: -101,
    sweep: 257.75,
  };
  const { output } = await render({ pages: [{ objects: [arc] }] }, { language: 'fig' });
  const rewritten = await asFig(output);
  t.is(String(await asFig(rewritten)), String(rewritten));
});

testWith(toolsFor('pdf'))('an old file is upgraded, and shows the same picture', async (t) => {
  const upgraded = await asFig(OLD);
  t.regex(String(upgraded), /^#FIG 3\.2/);
  assertSamePicture(t, await pageIn(t, 'pdf', OLD), await pageIn(t, 'pdf', upgraded));
});

/** A flat, dashed loop that starts in the middle of a long side. */
const OLD_LOOP = Buffer.from(`#FIG 2.1
80 2
3 3 1 1 -1 0 0 0 6.0 0 0
100 0 100 40 100 0 9999 9999
-40 0 240 0 240 40 -40 40 -40 0 240 0
`);

testWith(toolsFor('pdf'))('an old closed spline keeps its loop and its dashes', async (t) => {
  const upgraded = await asFig(OLD_LOOP);
  assertSamePicture(t, await pageIn(t, 'pdf', OLD_LOOP), await pageIn(t, 'pdf', upgraded));
  const start = async (source) => /d="M([\d.,]+)/.exec(await convertToText(source, 'svg'))[1];
  near(
    t,
    (await start(upgraded)).split(',').map(Number),
    (await start(OLD_LOOP)).split(',').map(Number),
    0.2,
  );
});

testWith(['xfig', 'xvfb-run', 'fig2dev'])('xfig and fig2dev open what we write', async (t) => {
  const everything = readFileSync(new URL('../../fixtures/version-1.json', import.meta.url));
  for (const source of [OLD, everything, fixture('pipeline')]) {
    const cwd = await convertInto(t, 'out.fig', source);
    t.like(await execute('fig2dev', ['-L', 'svg', 'out.fig'], { cwd }), { status: 0, stderr: '' });
    // With -update, xfig reads a file and saves it again.
    const objects = () => textOf(cwd, 'out.fig').match(/^[1-5] /gm).length;
    const before = objects();
    const { stderr } = await execute('xvfb-run', ['-a', 'xfig', '-update', 'out.fig'], { cwd });
    t.regex(textOf(cwd, 'out.fig'), /Produced by xfig/, stderr);
    t.is(objects(), before);
  }
});
