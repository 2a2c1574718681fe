// The comments are those that xfig(onefile = TRUE) writes in R 4.4.

import test from 'ava';
import { convert, read } from '../../src/index.ts';
import { drawing, line, text } from '../support/drawings.js';

const startOf = (page) => `#Start of page ${page}${page > 1 ? '\n# end of XFig page' : ''}`;
const fromR = (...pages) =>
  drawing(
    '# End of XFig header',
    ...pages.flatMap((records, index) => [startOf(index + 1), ...records]),
    '# end of XFig file',
  );
const plot = (title, color = 0) => [text(0, 0, title, { color }), line([0, 0, 600, 600])];

async function pagesOf(source) {
  const { figure, diagnostics } = await read(source);
  return {
    pages: figure.pages.map(({ objects }) => objects),
    titles: figure.pages.map(({ objects }) => objects.flatMap(({ content }) => content ?? [])),
    warnings: diagnostics.map(({ message }) => message),
  };
}

test("R's plots are pages, and an empty one keeps its number", async (t) => {
  const source = fromR([], plot('two'), [], ['# a remark', ...plot('four')], []);
  for (const end of ['\n', '\r\n']) {
    const { pages, titles, warnings } = await pagesOf(
      Buffer.from(String(source).replaceAll('\n', end)),
    );
    t.deepEqual(titles, [[], ['two'], [], ['four'], []]);
    t.deepEqual(
      pages[1].map(({ kind }) => kind),
      ['polyline', 'text'],
    );
    t.deepEqual(
      pages.flat().flatMap(({ comments }) => comments ?? []),
      ['a remark'],
    );
    t.deepEqual(warnings, []);
  }
});

test('a colour may be defined between pages, but only once', async (t) => {
  const { pages, warnings } = await pagesOf(
    fromR(
      plot('one'),
      ['0 32 #ffa500', ...plot('two', 32)],
      ['0 32 #000080', ...plot('three', 32)],
    ),
  );
  t.is(pages[1].at(-1).color, '#ffa500');
  t.deepEqual(warnings, ['colour 32 is defined again; it keeps its first value']);
});

test('a file with one plot keeps its comments', async (t) => {
  const { pages } = await pagesOf(fromR(plot('one')));
  t.deepEqual(
    pages.map((objects) => objects.at(-1).comments),
    [['End of XFig header', 'Start of page 1']],
  );
});

test("an author's comment starts no page", async (t) => {
  const source = drawing(...plot('one'), '# Start of page 2', ...plot('two'));
  t.like(await pagesOf(source), { titles: [['one', 'two']], warnings: { length: 0 } });
});

test('once xfig has sorted the objects, the pages are lost, and a warning says so', async (t) => {
  const saved = String(fromR(plot('one'), plot('two'))).replaceAll('#Start', '# Start');
  const { titles, warnings } = await pagesOf(Buffer.from(saved));
  t.deepEqual(titles, [['one', 'two']]);
  t.regex(warnings.join(), /pages were mixed/);
});

test('Fig is written a page at a time', async (t) => {
  const source = fromR(plot('one'), plot('two'));
  const first = await convert(source, { language: 'fig' });
  t.regex(first.diagnostics[0].message, /has 2 pages, and fig holds only the first/);
  const second = await convert(source, { language: 'fig', page: 2 });
  t.deepEqual((await pagesOf(second.output)).titles, [['two']]);
  t.notRegex(Buffer.from(second.output).toString(), /page/);
});

test('the number of pages is limited', async (t) => {
  const withPages = (count) => fromR(...Array(count).fill([]));
  t.is((await read(withPages(10_000))).figure.pages.length, 10_000);
  await t.throwsAsync(read(withPages(10_001)), { message: /limit of 10,000 pages/ });
});
