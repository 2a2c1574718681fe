import test from 'ava';
import { markBounds } from '../../../src/scene/bounds.ts';
import { near } from '../../support/drawings.js';
import { adapt, label, RED } from './marks.js';

test('outlines have the place and the colour of their text', async (t) => {
  const text = await label('word', { color: RED });
  const [outlines] = adapt([text], { text: 'emulated' }).marks;
  t.like(outlines, { kind: 'path', role: 'glyphs', fill: RED });
  near(t, markBounds(outlines), markBounds(text), 0.05);
});

test('only the text that a language cannot show becomes outlines', async (t) => {
  const texts = [await label('plain'), await label('caf\xe9'), await label('up', { angle: 90 })];
  const lacks = { turnedText: 'emulated', showsText: ({ content }) => /^[a-z]*$/.test(content) };
  const { marks, warnings } = adapt(texts, lacks);
  t.deepEqual(
    marks.map(({ kind }) => kind),
    ['text', 'path', 'path'],
  );
  t.deepEqual(warnings, []);
});

test('text that can be neither turned nor drawn is set level, with a warning', async (t) => {
  const plain = await label('up', { angle: 90 });
  const formula = await label('$x$', { angle: 90, tex: true, setByTex: true });
  for (const [text, turnedText] of [
    [plain, 'lost'],
    [formula, 'emulated'],
  ]) {
    t.deepEqual(adapt([text], { turnedText }), {
      marks: [{ ...text, angle: 0 }],
      warnings: ['poor cannot show text at an angle'],
    });
  }
});

/** It ends 10 bp after the start of a label. */
const CLIP = { minX: 0, minY: 0, maxX: 30, maxY: 50 };

test('a clip cuts the text that crosses it, and leaves other text as text, or out', async (t) => {
  const texts = await Promise.all([
    label('i', { clip: CLIP }),
    label('HHHH', { clip: CLIP }),
    label('away', { clip: CLIP, position: { x: 40, y: 20 } }),
  ]);
  const { marks, warnings } = adapt(texts, { clipping: 'emulated' });
  t.deepEqual(
    marks.map(({ kind }) => kind),
    ['text', 'path'],
  );
  near(t, markBounds(marks[1]).maxX, CLIP.maxX);
  t.deepEqual(warnings, []);
});

test('a picture or LaTeX source that crosses a clip is warned of', async (t) => {
  const picture = (minX, maxX) => ({ kind: 'image', box: { ...CLIP, minX, maxX }, clip: CLIP });
  const formula = await label('$xxxx$', { clip: CLIP, tex: true, setByTex: true });
  const lacks = { clipping: 'emulated' };
  t.deepEqual(adapt([formula, picture(20, 40)], lacks).warnings, [
    'poor cannot clip this text; it is shown whole',
    'poor cannot clip a picture; it is shown whole',
  ]);
  const { marks, warnings } = adapt([picture(10, 20), picture(40, 50)], lacks);
  t.deepEqual([marks.length, warnings], [1, []]);
});

test("the labels of a pair are beyond the reach of the graphic's clip", async (t) => {
  const formula = await label('$xxxx$', { clip: CLIP, tex: true, setByTex: true });
  const plain = await label('HHHH', { clip: CLIP });
  const outside = { ...formula, position: { x: 40, y: 20 } };
  t.deepEqual(adapt([formula, outside, plain], { text: 'tex-labels' }), {
    marks: [{ ...formula, clip: undefined }, plain],
    warnings: ['poor cannot clip this text; it is shown whole'],
  });
});
