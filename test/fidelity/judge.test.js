import test from 'ava';
import { judge } from '../../scripts/fidelity/judge.ts';
import { measured } from '../../scripts/fidelity/page.ts';
import { drawing, label, triangle } from './_drawings.js';
import { frame, pageWith } from './_pages.js';

const SOURCE = drawing(triangle({ style: 1 }), label('Hi'));
const PAGES = {
  shapes: pageWith(frame()),
  text: pageWith([...frame(), [30, 30, 10, 10]]),
  dashes: pageWith(frame().slice(0, 2)),
};
const FAITHFUL = {
  reference: async ({ name }) => ({ page: measured(PAGES[name]), dpi: 120 }),
  candidate: async ({ name }) => PAGES[name],
};

async function verdicts(overrides, languages = ['svg']) {
  const found = {};
  for await (const [language, verdict] of judge(SOURCE, languages, { ...FAITHFUL, ...overrides })) {
    found[language] = verdict;
  }
  return found;
}

test('a drawing is the same when every pass agrees', async (t) => {
  t.deepEqual(await verdicts({}), { svg: { kind: 'same' } });
});

test('the first pass that differs is named', async (t) => {
  const { svg } = await verdicts({ candidate: async () => PAGES.shapes });
  t.is(svg.kind, 'differs');
  t.regex(svg.detail, /^text: /);
  t.truthy(svg.picture);
});

test('dashes that come out solid differ', async (t) => {
  const candidate = async ({ name }) => PAGES[name === 'dashes' ? 'shapes' : name];
  const { svg } = await verdicts({ candidate });
  t.regex(svg.detail, /^dashes: the ink changes by 0%/);
});

test('a failure outweighs an earlier difference', async (t) => {
  const candidate = async ({ name }) => {
    if (name === 'dashes') throw new Error('! Dimension too large.');
    return PAGES.shapes;
  };
  const { svg } = await verdicts({ candidate });
  t.deepEqual(svg, { kind: 'fails', detail: 'dashes: ! Dimension too large.' });
});

test('a drawing without a reference is skipped', async (t) => {
  t.deepEqual(await verdicts({ reference: async () => undefined }), { svg: { kind: 'skipped' } });
});

test('languages share references, but typeset text has its own', async (t) => {
  const rendered = [];
  const reference = (pass) => {
    rendered.push(pass.name);
    return FAITHFUL.reference(pass);
  };
  await verdicts({ reference }, ['svg', 'pdf', 'tikz', 'mp']);
  t.deepEqual(rendered, ['shapes', 'text', 'dashes', 'text']);
});
