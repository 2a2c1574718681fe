import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import test from 'ava';
import { read, render } from '../../src/index.ts';
import { publishedSchema } from '../../src/model/schema.ts';
import { convertToText, fixture, FIXTURES } from '../support/drawings.js';

const withObject = (object) => JSON.stringify({ version: 1, pages: [{ objects: [object] }] });
const CIRCLE = { kind: 'ellipse', depth: 0, center: { x: 0, y: 0 }, radiusX: 5, radiusY: 5 };

test('Fig to JSON to SVG is Fig to SVG, and the JSON follows the schema', async (t) => {
  const follows = new Ajv({ strict: false }).compile(publishedSchema());
  for (const name of FIXTURES) {
    const json = await convertToText(fixture(name), 'json');
    t.true(follows(JSON.parse(json)), name);
    t.is(await convertToText(json, 'svg'), await convertToText(fixture(name), 'svg'), name);
  }
  t.false(follows(JSON.parse(withObject({ ...CIRCLE, radiusX: 'five' }))));
});

test('a stored file of version 1 opens whole', async (t) => {
  const stored = readFileSync(new URL('../../fixtures/version-1.json', import.meta.url), 'utf8');
  const { format, version, ...figure } = JSON.parse(stored);
  t.deepEqual([format, version], ['figconvert', 1]);
  t.deepEqual(await read(stored), { figure, diagnostics: [] });
});

test('a bad value is named by its path', async (t) => {
  const faults = [
    [{ ...CIRCLE, radiusX: 'five' }, /^pages\[0\]\.objects\[0\]\.radiusX: expected/],
    [{ ...CIRCLE, stroke: { width: 1, color: 'reddish' } }, /objects\[0\]\.stroke\.color: /],
    [{ ...CIRCLE, raduis: 1 }, /objects\[0\].*raduis/],
    [{ kind: 'group', objects: [{ kind: 'blob' }] }, /objects\[0\]\.objects\[0\]\.kind: /],
  ];
  for (const [object, message] of faults) {
    await t.throwsAsync(read(withObject(object)), { message });
  }
});

test('broken JSON gets its line, and a later version a hint', async (t) => {
  t.is((await t.throwsAsync(read('{"version": 1,\n "pages" []}'))).diagnostic.line, 2);
  t.regex((await t.throwsAsync(read('{"version": 2}'))).diagnostic.hint, /upgrade/);
});

test('a figure from a program is checked too, so NaN never reaches an output', async (t) => {
  const figure = { pages: [{ objects: [{ ...CIRCLE, radiusY: NaN }] }] };
  await t.throwsAsync(render(figure, { language: 'svg' }), { message: /radiusY/ });
});
