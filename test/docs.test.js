import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { generatedFiles } from '../scripts/docs/generated.ts';
import { read } from '../src/index.ts';
import { convertToText, fixture } from './support/drawings.js';
import { ROOT } from './support/tools.js';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const textOf = (name) => readFileSync(join(ROOT, name), 'utf8');

test('the generated pages are up to date: run npm run docs', async (t) => {
  for (const [name, content] of await generatedFiles()) t.is(textOf(name), content, name);
});

test('every link leads to a file, and the README to every page', (t) => {
  for (const page of PAGES) {
    for (const [, target] of textOf(page).matchAll(/\]\(([\w./-]+)[#)]/g)) {
      t.true(existsSync(join(ROOT, dirname(page), target)), `${page}: ${target}`);
    }
    t.true(page === 'README.md' || textOf('README.md').includes(`(${page})`), page);
  }
});

test("the README's code is what its drawing gives", async (t) => {
  const code = await convertToText(fixture('flowchart'), 'tikz', { editable: true });
  t.true(textOf('README.md').includes(code));
});

for (const [page, language] of [
  ['doodle', 'doodle'],
  ['mathspic', 'mathspic'],
  ['api', 'json'],
]) {
  test(`the ${language} example is read without a warning`, async (t) => {
    const [, example] = new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 's').exec(
      textOf(`docs/${page}.md`),
    );
    const { figure, diagnostics } = await read(example);
    t.deepEqual(diagnostics, []);
    t.true(figure.pages[0].objects.length > 0);
  });
}
