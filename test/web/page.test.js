// The page with one drawing, used as a person would.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { drawingOf, MIXED_OBJECTS } from '../../bench/drawings.ts';
import { DRIVERS } from '../../drivers/index.ts';
import { packedSizeOf } from '../../scripts/browser.ts';
import { convert } from '../../src/index.ts';
import { png } from '../images/pictures.js';
import { box, drawing, fixture, picture, text } from '../support/drawings.js';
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

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
const PHONE = { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true };
const CUP = readFileSync(join(ROOT, 'fixtures', 'cup.doo'));
const SQUARE = drawing(box(0, 0, 1200, 1200));
const DOT = png({ width: 1, height: 1, colorType: 2, rows: [[255, 0, 0]] });

const theDrawing = (page) => page.getByRole('img', { name: 'The drawing' });
const source = (page) => page.getByRole('textbox', { name: 'Source' });

async function shownSize(page) {
  await settled(page);
  return page.locator('.picture .size').textContent();
}

async function pageWith(t, files, options) {
  const page = await openPage(t, options);
  await choose(page, files);
  return page;
}

async function retype(page, content) {
  await page.getByRole('tab', { name: 'Source' }).click();
  await source(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(content.toString());
  await settled(page);
}

/** The shown command line, run beside these files, writes what Download gives and prints what is shown. */
async function assertAsShown(t, page, files) {
  const folder = scratchFolder(t, files);
  const { stderr } = await runShown(await shownCommand(page), folder);
  t.is(await shownMessages(page), stderr);
  const { name, bytes } = await download(page);
  t.is(bytes.toString('latin1'), readFileSync(join(folder, name), 'latin1'), name);
}

testInBrowser('every fixture is shown, and downloads as its command line writes it', async (t) => {
  const page = await openPage(t);
  for (const path of filesIn(join(ROOT, 'fixtures'))) {
    const files = { [path.split('/').at(-1)]: readFileSync(join(ROOT, 'fixtures', path)) };
    await choose(page, files);
    t.true(await theDrawing(page).evaluate((image) => image.decode().then(() => image.width > 20)));
    await assertAsShown(t, page, files);
  }
});

testInBrowser('every language can be chosen, and gives a file', async (t) => {
  const page = await pageWith(t, { 'in.fig': fixture('shapes') });
  const withoutShape = DRIVERS.filter(({ names }) => names[0] !== 'shape');
  for (const { names, suffixes } of withoutShape) {
    await page.getByLabel('Language').selectOption(names[0]);
    await settled(page);
    const name = await button(page, 'Download').getAttribute('title');
    t.is(name, names[0] === 'fig' ? 'in-2.fig' : `in${suffixes[0]}`);
    t.false((await shownMessages(page)).includes('preview'));
  }
});

testInBrowser('an example is one click away, in TikZ, and loads at most 500 KB', async (t) => {
  const page = await openPage(t);
  await page.getByRole('button', { name: 'Diagram' }).click();
  await theDrawing(page).waitFor();
  t.is(await shownCommand(page), 'figconvert -L tikz pipeline.fig pipeline.tex');
  t.regex(
    await page.getByRole('textbox', { name: 'Output' }).textContent(),
    /\\begin\{tikzpicture/,
  );
  t.true(packedSizeOf(page.requestedFiles) <= 500_000);

  for (const example of ['flowchart.fig', 'cup.doo', 'triangle.mpic']) {
    await button(page, 'Examples').click();
    await page.getByRole('button', { name: example }).click();
    await page.getByRole('heading', { name: example }).waitFor();
    t.is(await shownMessages(page), '');
    t.true(await theDrawing(page).isVisible());
  }
});

testInBrowser(
  'options, depths and macros are in the command line, and in the output',
  async (t) => {
    const macros = String.raw`\newcommand{\R}{\mathbb{R}^{100}}`;
    const label = text(0, 0, String.raw`$\\R$`, { flags: 2 });
    const files = { "it's.fig": drawing(label, box(0, 0, 9000, 9000, { depth: 7 })) };
    const page = await pageWith(t, files);
    await page.getByRole('switch', { name: 'Editable' }).check();
    await page.getByLabel('Magnification').fill('2');
    await page.getByRole('checkbox', { name: '7', exact: true }).uncheck();
    await page.getByLabel('Your macros').fill(macros);
    t.is(
      await shownCommand(page),
      String.raw`figconvert -L tikz --magnification 2 --editable --macros macros.tex --depths -7 'it'\''s.fig' 'it'\''s.tex'`,
    );
    await assertAsShown(t, page, { ...files, 'macros.tex': macros });

    await page.getByLabel('Language').selectOption('pdf');
    await page.getByText('More for pdf').click();
    await page.getByLabel('Landscape').check();
    await page.getByLabel('Portrait').check();
    t.regex(await shownCommand(page), /^figconvert -L pdf --magnification 2 --portrait --macros/);
    await assertAsShown(t, page, { ...files, 'macros.tex': macros });
  },
);

testInBrowser("a bad value gets the command's message", async (t) => {
  const page = await pageWith(t, { 'in.fig': SQUARE });
  await page.getByLabel('Magnification').fill('large');
  const { stderr } = await runShown(await shownCommand(page), scratchFolder(t));
  t.regex(stderr, /takes a number/);
  t.is(await shownMessages(page), stderr);
  await button(page, 'Reset').click();
  t.is(await shownMessages(page), '');
});

testInBrowser('pages can be turned, and a PDF still has them all', async (t) => {
  const files = { 'cup.doo': CUP };
  const page = await pageWith(t, files);
  const first = await theDrawing(page).screenshot();
  await button(page, 'Next page').click();
  t.is(await shownCommand(page), 'figconvert -L tikz --page 2 cup.doo cup.tex');
  t.false(first.equals(await theDrawing(page).screenshot()));
  await assertAsShown(t, page, files);
  await page.getByLabel('Language').selectOption('pdf');
  t.is(await shownCommand(page), 'figconvert -L pdf cup.doo cup.pdf');
  t.true(await page.getByText('Page 2 of 2').isVisible());
});

testInBrowser('Copy takes the whole output, and the command', async (t) => {
  const page = await pageWith(t, { 'in.fig': fixture('patterns') }, CLIPBOARD);
  const copied = async (name) => {
    await button(page, name).click();
    await button(page, 'Copied').first().waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  t.is(await copied('Copy'), (await download(page)).bytes.toString());
  await button(page, 'Copy').waitFor();
  t.is(await copied('Copy the command'), await shownCommand(page));
});

testInBrowser('the picture follows the source, and a message leads to its line', async (t) => {
  const page = await pageWith(t, { 'in.fig': SQUARE });
  t.is(await shownSize(page), '2.6 × 2.6 cm');
  await retype(page, drawing(box(0, 0, 2400, 1200), picture('absent.png', [0, 0, 900, 900])));
  t.is(await shownSize(page), '5.1 × 2.6 cm');

  await page.getByRole('tab', { name: 'Output' }).click();
  await button(page, 'in.fig:12').click();
  t.regex(await source(page).locator('.warning').textContent(), /^2 5 0 1/);
  await page.keyboard.type('x');
  t.regex(await shownMessages(page), /^in\.fig:12: error: /);
  t.is(await shownSize(page), '5.1 × 2.6 cm', 'the last picture stays');
  await page.keyboard.press('ControlOrMeta+z');
  t.regex(await shownMessages(page), /^in\.fig:12: warning: /);
});

testInBrowser('an edited drawing in an old encoding keeps its letters when saved', async (t) => {
  const word = iconv.encode('схема', 'KOI8-R').toString('latin1');
  const old = drawing(text(0, 0, word))
    .toString('latin1')
    .replace('\n', '\n#encoding: KOI8-R\n');
  const page = await pageWith(t, { 'in.fig': Buffer.from(old, 'latin1') });
  await page.getByLabel('Language').selectOption('svg');
  await page.getByRole('tab', { name: 'Source' }).click();
  await source(page).press('ControlOrMeta+End');
  await page.keyboard.insertText(`${text(0, 900, 'чертёж')}\n`);
  await settled(page);
  t.regex((await download(page)).bytes.toString(), />схема<.*>чертёж</s);
  await assertAsShown(t, page, { 'in.fig': (await download(page, 'Save the source')).bytes });
});

testInBrowser('changes to the source are not discarded unasked', async (t) => {
  const page = await pageWith(t, { 'in.fig': SQUARE });
  await retype(page, drawing(box(0, 0, 2400, 1200)));
  const asked = page.waitForEvent('dialog');
  const offered = offer(page, { 'other.fig': SQUARE });
  const question = await asked;
  await question.dismiss();
  await offered;
  t.is(question.message(), 'Discard your changes to the source?');
  t.is(await shownSize(page), '5.1 × 2.6 cm');

  await download(page, 'Save the source');
  await choose(page, { 'other.fig': SQUARE });
  t.is(await shownSize(page), '2.6 × 2.6 cm');
});

testInBrowser('a drawing can be pasted, or typed from nothing', async (t) => {
  const page = await openPage(t, CLIPBOARD);
  await button(page, 'Paste or type').click();
  await source(page).waitFor();
  t.is(await shownMessages(page), '');
  await page.keyboard.insertText(SQUARE.toString());
  t.is(await shownSize(page), '2.6 × 2.6 cm');

  const other = await openPage(t, CLIPBOARD);
  await other.evaluate((script) => navigator.clipboard.writeText(script), CUP.toString());
  await other.keyboard.press('ControlOrMeta+v');
  t.is(await shownCommand(other), 'figconvert -L tikz --page 1 drawing.doo drawing.tex');
});

testInBrowser('a picture is dropped with its drawing, after it or before', async (t) => {
  const files = {
    'in.fig': drawing(picture('/home/someone/dot.png', [0, 0, 900, 900])),
    'dot.png': DOT,
  };
  const folder = scratchFolder(t, files);
  const page = await openPage(t);
  await drop(page, [join(folder, 'in.fig')]);
  t.regex(await shownMessages(page), /file not found/);
  await drop(page, [join(folder, 'dot.png')]);
  await page.getByText('Added dot.png.').waitFor();
  t.is(await shownMessages(page), '');

  const before = await pageWith(t, { 'dot.png': DOT });
  await choose(before, { 'in.fig': files['in.fig'] });
  t.is(await shownMessages(before), '');

  const together = await openPage(t);
  await drop(
    together,
    Object.keys(files).map((name) => join(folder, name)),
  );
  await together.getByLabel('Language').selectOption('svg');
  await assertAsShown(t, together, files);
  t.regex((await download(together)).bytes.toString(), /data:image\/png/);
});

testInBrowser('an output comes in a zip with its companions', async (t) => {
  const { output: gif } = await convert(SQUARE, { language: 'gif' });
  const files = { 'in.fig': drawing(picture('a.gif', [0, 0, 900, 900])), 'a.gif': gif };
  const page = await pageWith(t, files);
  const folder = scratchFolder(t, files);
  await runShown(await shownCommand(page), folder);
  const zipped = unzipSync((await download(page)).bytes);
  t.deepEqual(Object.keys(zipped), ['in.tex', 'in-a-gif.png']);
  for (const [name, content] of Object.entries(zipped)) {
    t.deepEqual(Buffer.from(content), readFileSync(join(folder, name)));
  }
});

testInBrowser('what only the preview cannot show is a note', async (t) => {
  const eps = '%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 9 9\n';
  const page = await pageWith(t, {
    'in.fig': drawing(picture('a.eps', [0, 0, 900, 900])),
    'a.eps': eps,
  });
  t.regex(
    await shownMessages(page),
    /^in\.fig:10: note: only in the preview: .* needs Ghostscript/,
  );
  await page.getByLabel('Language').selectOption('pdf');
  t.regex(await shownMessages(page), /^in\.fig:10: warning: .* needs Ghostscript[^]*\n$/);
});

testInBrowser("a bad file gives the command's message, and the page stays usable", async (t) => {
  const page = await openPage(t);
  for (const files of [
    { 'photo.png': DOT },
    { 'cut.fig': SQUARE.subarray(0, -12) },
    { 'notes.txt': 'Buy milk.' },
    { 'empty.fig': '' },
  ]) {
    await choose(page, files);
    const { stderr } = await runShown(await shownCommand(page), scratchFolder(t, files));
    t.regex(stderr, /: error: /);
    t.is(await shownMessages(page), stderr);
    t.true(await button(page, 'Download').isDisabled());
  }
  await choose(page, { 'good.fig': SQUARE });
  await assertAsShown(t, page, { 'good.fig': SQUARE });
});

testInBrowser('code that could not be fetched is asked for again', async (t) => {
  const page = await pageWith(t, { 'in.fig': SQUARE });
  await page.context().route('**/code/*', (route) => route.abort());
  await page.getByLabel('Language').selectOption('emf');
  t.regex(await shownMessages(page), /: error: .*fetch/);
  await page.context().unroute('**/code/*');
  await page.getByLabel('Grayscale').check();
  t.is(await shownMessages(page), '');
});

testInBrowser('labels and file names stay text', async (t) => {
  const markup = '<img src=x onerror=alert(1)><u>';
  const input = drawing(`# ${markup}`, text(0, 0, markup), picture(markup, [0, 0, 900, 900]));
  const page = await pageWith(t, { [`${markup}.fig`]: input });
  for (const language of ['tikz', 'svg', 'map']) {
    await page.getByLabel('Language').selectOption(language);
    t.true((await shownCommand(page)).includes(markup));
    t.is(await page.locator('u, img[src=x]').count(), 0);
  }
  await page.getByLabel('Language').selectOption('svg');
  t.true((await shownMessages(page)).includes(`picture "${markup}"`));
});

testInBrowser('a long conversion can be cancelled, and the next one runs', async (t) => {
  const page = await pageWith(t, { 'small.fig': SQUARE });
  await page.getByRole('switch', { name: 'Editable' }).check();
  const [worker] = page.workers();
  await offer(page, { 'large.fig': drawingOf(MIXED_OBJECTS, 100_000) });
  await Promise.all([
    new Promise((end) => worker.once('close', end)),
    button(page, 'Cancel').click(),
  ]);
  t.true(await page.getByText('Cancelled.').isVisible());
  t.true(await button(page, 'Download').isDisabled());
  await choose(page, { 'next.fig': SQUARE });
  await assertAsShown(t, page, { 'next.fig': SQUARE });
});

testInBrowser('a large drawing is shown too', async (t) => {
  const page = await pageWith(t, { 'large.fig': drawingOf(MIXED_OBJECTS, 3000) });
  t.is(await shownMessages(page), '');
  t.is(
    await theDrawing(page).evaluate((image) => image.decode().then(() => image.naturalWidth)),
    1800,
  );
});

testInBrowser(
  'the keyboard alone leads from an example to a download, and through the editor',
  async (t) => {
    const page = await openPage(t);
    const tabTo = async (control) => {
      for (let presses = 0; presses < 40; presses++) {
        await page.keyboard.press('Tab');
        if (await control.evaluate((element) => element.matches(':focus'))) return;
      }
      t.fail(`Tab does not reach ${control}`);
    };
    await tabTo(page.getByRole('button', { name: 'Diagram' }));
    await page.keyboard.press('Enter');
    await settled(page);
    await tabTo(button(page, 'Download'));
    const [file] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
    t.is(file.suggestedFilename(), 'pipeline.tex');

    await tabTo(page.getByRole('tab', { name: 'Output' }));
    await page.keyboard.press('ArrowRight');
    await tabTo(source(page));
    await tabTo(page.getByLabel('Standalone'));
    await page.keyboard.press('Space');
    t.regex(await shownCommand(page), /--standalone/);
  },
);

testInBrowser('the picture is beside the code, and on a phone above it', async (t) => {
  const files = { [`${'long-name-'.repeat(9)}.doo`]: CUP };
  const boxesOn = (page) =>
    Promise.all(
      ['Picture', 'Code'].map((name) => page.getByRole('region', { name }).boundingBox()),
    );
  const [left, right] = await boxesOn(await pageWith(t, files));
  t.true(left.x + left.width <= right.x && left.y === right.y);

  const phone = await pageWith(t, files, PHONE);
  const [upper, lower] = await boxesOn(phone);
  t.true(upper.y + upper.height <= lower.y);
  t.is(await phone.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
});

testInBrowser('it follows the dark scheme, and keeps the paper white', async (t) => {
  const page = await pageWith(t, { 'in.fig': SQUARE });
  const redOf = (part) =>
    part.evaluate((element) => Number(/\d+/.exec(getComputedStyle(element).backgroundColor)));
  t.true((await redOf(page.locator('body'))) > 200);
  await page.emulateMedia({ colorScheme: 'dark' });
  t.true((await redOf(page.locator('body'))) < 50);
  t.is(await redOf(theDrawing(page)), 255);
});
