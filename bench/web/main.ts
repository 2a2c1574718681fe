// npm run bench:web: what the page loads, and how soon it answers. It fails if a figure is past its limit.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { launchChromium, packedSizeOf, startServer } from '../../scripts/browser.ts';
import { itemAt } from '../../src/geometry/list.ts';
import { LARGE, LIBRARY, libraryDrawings } from '../drawings.ts';
import { machine, tableHead, tableRow } from '../layout.ts';
import { prepareToMeasure } from '../measure.ts';
import { timed, type Timing } from './stopwatch.ts';

const LIMITS = { kilobytes: 500, redraw: 100, pause: 200 };
const SAMPLE_SIZE = 40;
const KEYS_PER_DRAWING = 5;
const VIEWPORT = { width: 1440, height: 900 };

type Row = [what: string, figure: number, unit: string, limit?: number];

function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return itemAt(sorted, Math.floor(share * sorted.length));
}

/** At even steps from the library's smallest drawings to its largest. */
function sample(): string[] {
  const bySize = libraryDrawings()
    .map((name) => ({ path: join(LIBRARY, name), size: statSync(join(LIBRARY, name)).size }))
    .sort((a, b) => a.size - b.size || (a.path < b.path ? -1 : 1));
  const step = bySize.length / SAMPLE_SIZE;
  return Array.from(
    { length: SAMPLE_SIZE },
    (_, index) => itemAt(bySize, Math.floor((index + 0.5) * step)).path,
  );
}

const open = (page: Page, path: string): Promise<Timing> =>
  timed(page, () => page.locator('input[type=file]').first().setInputFiles(path));

/** Each key adds a blank line, after which the whole drawing is converted and shown anew. */
async function typeInSource(page: Page): Promise<Timing[]> {
  await page.getByRole('tab', { name: 'Source' }).click();
  await page.getByRole('textbox', { name: 'Source' }).press('ControlOrMeta+End');
  const timings = [];
  for (let key = 0; key < KEYS_PER_DRAWING; key++) {
    timings.push(await timed(page, () => page.keyboard.press('Enter')));
  }
  return timings;
}

async function loading(page: Page, url: string): Promise<Row[]> {
  const addresses: string[] = [];
  page.context().on('request', (request) => addresses.push(request.url()));
  await page.goto(url);
  const kilobytes = (): number => packedSizeOf(addresses) / 1000;
  await timed(page, () => page.getByRole('button', { name: 'Diagram' }).click());
  const plain = kilobytes();
  await page.getByRole('button', { name: 'Examples' }).click();
  await timed(page, () => page.getByRole('button', { name: 'Flowchart' }).click());
  return [
    ['Loaded by the first picture, `pipeline.fig`', plain, 'kB', LIMITS.kilobytes],
    ['Loaded once a label has maths too', kilobytes(), 'kB'],
  ];
}

async function redrawing(page: Page, url: string): Promise<Row[]> {
  await page.goto(url);
  const waits = [];
  for (const path of sample()) {
    await open(page, path);
    waits.push(...(await typeInSource(page)).map(({ wait }) => wait));
  }
  return [
    ['From a key to the new picture, median', quantile(waits, 0.5), 'ms', LIMITS.redraw],
    ['The same, nine in ten', quantile(waits, 0.9), 'ms'],
  ];
}

async function largeDrawing(page: Page, url: string): Promise<Row[]> {
  await page.goto(url);
  const opening = await open(page, LARGE);
  const typing = await typeInSource(page);
  await page.getByRole('tab', { name: 'Output' }).click();
  const editable = await timed(page, () => page.getByRole('switch').check());
  const pauses = [opening, ...typing, editable].map(({ longestPause }) => longestPause);
  const waits = typing.map(({ wait }) => wait);
  return [
    ['`transit.fig`: first picture', opening.wait, 'ms'],
    ['`transit.fig`: from a key to the new picture', quantile(waits, 0.5), 'ms'],
    ['`transit.fig`: with `--editable`', editable.wait, 'ms'],
    [
      "`transit.fig`: the page's longest pause in all that",
      Math.max(...pauses),
      'ms',
      LIMITS.pause,
    ],
  ];
}

prepareToMeasure(['chromium']);
const [server, browser] = await Promise.all([startServer(), launchChromium()]);
try {
  console.log(`Chromium ${browser.version()}, ${machine()}\n`);
  console.log(tableHead(['On the page', 'Figure', 'Limit']));
  for (const measure of [loading, redrawing, largeDrawing]) {
    const page = await browser.newPage({ viewport: VIEWPORT });
    page.on('dialog', (dialog) => void dialog.accept());
    for (const [what, figure, unit, limit] of await measure(page, server.url)) {
      const allowed = limit === undefined ? '' : `${limit} ${unit}`;
      console.log(tableRow([what, `${Math.round(figure)} ${unit}`, allowed]));
      if (!(figure <= (limit ?? Infinity))) process.exitCode = 1;
    }
    await page.close();
  }
} finally {
  await browser.close();
  server.stop();
}
