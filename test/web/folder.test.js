import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { drawingOf, MIXED_OBJECTS } from '../../bench/drawings.ts';
import { png } from '../images/pictures.js';
import { box, drawing, fixture, picture } from '../support/drawings.js';
import { filesIn, ROOT, scratchFolder } from '../support/tools.js';
import {
  button,
  choose,
  download,
  drop,
  offer,
  openPage,
  runShown,
  settled,
  shownCommand,
  shownMessages,
  testInBrowser,
} from '../support/web.js';

const ZIP = 'Download all as zip';
const SQUARE = drawing(box(0, 0, 1200, 1200));
const THESIS = {
  'thesis/a.fig': fixture('shapes'),
  'thesis/broken.fig': SQUARE.subarray(0, -12),
  'thesis/part 2/photo.fig': drawing(picture('../images/dot.png', [0, 0, 900, 900])),
  'thesis/part 2/cup.doo': readFileSync(join(ROOT, 'fixtures', 'cup.doo')),
  'thesis/images/dot.png': png({ width: 1, height: 1, colorType: 0, rows: [[9]] }),
  'thesis/package.json': '{ "private": true }',
  'thesis/._a.fig': 'resource fork',
  'thesis/.git/old.fig': SQUARE,
};

const bar = (page) => page.getByRole('region', { name: 'Folder' });

async function dropFolder(t, files) {
  const folder = scratchFolder(t, files);
  const page = await openPage(t);
  await drop(page, [join(folder, Object.keys(files)[0].split('/')[0])]);
  return { page, folder };
}

async function assertZipIsAsShown(t, page, folder) {
  const { name, bytes } = await download(page, ZIP);
  await runShown(await bar(page).locator('code').textContent(), folder);
  const outDir = name.replace(/\.zip$/, '');
  const written = filesIn(join(folder, outDir)).map((file) => `${outDir}/${file}`);
  const zipped = unzipSync(bytes);
  t.deepEqual(Object.keys(zipped).sort(), written);
  for (const path of written) {
    t.deepEqual(Buffer.from(zipped[path]), readFileSync(join(folder, path)), path);
  }
  return written;
}

testInBrowser('a dropped folder comes back as a zip of what its command line writes', async (t) => {
  const { page, folder } = await dropFolder(t, THESIS);
  t.deepEqual(await assertZipIsAsShown(t, page, folder), [
    'thesis-tikz/a.tex',
    'thesis-tikz/part 2/cup.tex',
    'thesis-tikz/part 2/photo.tex',
  ]);
  t.is(
    await bar(page).getByRole('status').textContent(),
    '3 drawings converted to tikz, 1 with warnings, 1 failed',
  );

  await bar(page)
    .getByRole('button', { name: /broken\.fig:\d+/ })
    .click();
  await page.getByRole('heading', { name: 'broken.fig' }).waitFor();
  t.regex(await shownMessages(page), /^thesis\/broken\.fig:\d+: error/);
});

testInBrowser('a folder can be chosen, and each drawing looked at', async (t) => {
  const folder = scratchFolder(t, THESIS);
  const page = await openPage(t);
  await page.locator('input[webkitdirectory]').setInputFiles(join(folder, 'thesis'));
  await page.getByLabel('Language').selectOption('pdf');
  await bar(page).getByRole('combobox').selectOption('thesis/part 2/photo.fig');
  t.is(await shownCommand(page), "figconvert -L pdf 'thesis/part 2/photo.fig' photo.pdf");
  t.is(await shownMessages(page), '');
  t.is((await assertZipIsAsShown(t, page, folder)).length, 3);
});

testInBrowser(
  'a picture that is dropped later goes beside the drawing that is shown',
  async (t) => {
    const { page } = await dropFolder(t, { 'f/in/a.fig': THESIS['thesis/part 2/photo.fig'] });
    t.regex(await shownMessages(page), /file not found/);
    await offer(page, { 'dot.png': THESIS['thesis/images/dot.png'] });
    await page.getByText('Added f/in/dot.png.').waitFor();
    t.is(await shownMessages(page), '');
  },
);

testInBrowser('all of a long folder is found', async (t) => {
  const files = Array.from({ length: 250 }, (_, index) => [`many/${index}.fig`, SQUARE]);
  const { page } = await dropFolder(t, Object.fromEntries(files));
  t.is(Object.keys(unzipSync((await download(page, ZIP)).bytes)).length, 250);
});

testInBrowser('two drawings with one output are not both put into the zip', async (t) => {
  const { page } = await dropFolder(t, {
    'f/a.doo': THESIS['thesis/part 2/cup.doo'],
    'f/a.fig': SQUARE,
  });
  t.deepEqual(Object.keys(unzipSync((await download(page, ZIP)).bytes)), ['f-tikz/a.tex']);
  t.true(
    await page.getByText('f/a.doo and f/a.fig would both be written to f-tikz/a.tex').isVisible(),
  );
});

testInBrowser('a folder shows its progress, and can be cancelled', async (t) => {
  const files = { 'f/1.fig': SQUARE, 'f/2.fig': drawingOf(MIXED_OBJECTS, 100_000) };
  const { page } = await dropFolder(t, files);
  await page.getByRole('switch', { name: 'Editable' }).check();
  await settled(page);
  const [worker] = await Promise.all([page.waitForEvent('worker'), button(page, ZIP).click()]);
  await bar(page).getByText('1 of 2').waitFor();
  const cancel = bar(page).getByRole('button', { name: 'Cancel' });
  await Promise.all([new Promise((end) => worker.once('close', end)), cancel.click()]);
  t.is(await bar(page).getByRole('status').textContent(), 'Cancelled.');
  t.is((await download(page)).name, '1.tex');
});

testInBrowser('a folder without drawings says so', async (t) => {
  const { page } = await dropFolder(t, { 'f/notes.txt': 'nothing' });
  await t.notThrowsAsync(page.getByText('There are no drawings in that folder.').waitFor());
});

const raw = String.raw;
const mfpic = (label) =>
  raw`\begin{mfpic}[20]{0}{2}{0}{2}\rect{(0,0),(2,2)}\tlabel(1,1){${label}}\end{mfpic}`;
const BOOK = {
  'book/main.tex': raw`\usepackage{mfpic}\def\word{hello}\begin{document}\input{ch}\end{document}`,
  'book/ch.tex': mfpic('a') + mfpic(raw`\word`),
  'book/notes.tex': 'No pictures.',
};

testInBrowser('a document opens as a drawing, and gives all its pictures as a zip', async (t) => {
  const files = { 'ch.tex': mfpic('a') + mfpic('$x$') };
  const page = await openPage(t);
  await choose(page, { 'a.fig': SQUARE });
  await choose(page, files);
  t.true(await bar(page).getByText('2 pictures').isVisible());
  t.is(await shownCommand(page), 'figconvert -L tikz --page 1 ch.tex ch-1.tex');
  t.deepEqual(await assertZipIsAsShown(t, page, scratchFolder(t, files)), [
    'ch-tikz/ch-1.tex',
    'ch-tikz/ch-2.tex',
  ]);

  await offer(page, { 'preamble.tex': raw`\usepackage{mfpic}\def\word{hello}` });
  await page.getByText('Added preamble.tex.').waitFor();
});

testInBrowser('a folder of nothing but documents is converted with --from', async (t) => {
  const { page, folder } = await dropFolder(t, BOOK);
  t.deepEqual(await assertZipIsAsShown(t, page, folder), [
    'book-tikz/main-1.tex',
    'book-tikz/main-2.tex',
  ]);
});

testInBrowser('among other drawings, the documents of a folder wait for --from', async (t) => {
  const files = { ...BOOK, 'book/a.fig': SQUARE, 'book/b.fig': SQUARE };
  const { page, folder } = await dropFolder(t, files);
  t.is((await assertZipIsAsShown(t, page, folder)).length, 2);
  await page.getByText('Reading the file').click();
  await page.getByLabel('From').selectOption('mfpic');
  t.is((await assertZipIsAsShown(t, page, folder)).length, 4);
  t.is(await shownMessages(page), '');
});
