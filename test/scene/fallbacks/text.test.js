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
