import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { run, scratchFolder } from './tools.js';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--virtual-time-budget=10000',
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Opens a page from the file system, runs a function in it, and gives what that returns. */
export async function inChromium(t, page, inspect) {
  const probe = `<script>addEventListener('load', async () => {
    document.title = encodeURIComponent(JSON.stringify(await (${inspect})()));
  });</script>`;
  const copy = `${page}.probed.html`;
  writeFileSync(copy, readFileSync(page, 'utf8') + probe);
  const profile = scratchFolder(t);
  const args = [...FLAGS, `--user-data-dir=${profile}`, '--dump-dom', pathToFileURL(copy).href];
  const [, result] = /<title>(.*)<\/title>/.exec(await run(profile, 'chromium', ...args));
  return JSON.parse(decodeURIComponent(result));
}

/** Writes a PNG of a page from the file system, in a window of this size. */
export async function screenshot(t, page, png, [width, height]) {
  const profile = scratchFolder(t);
  const window = [`--window-size=${width},${height}`, '--disable-lcd-text', `--screenshot=${png}`];
  const args = [...FLAGS, `--user-data-dir=${profile}`, ...window, pathToFileURL(page).href];
  await run(profile, 'chromium', ...args);
}
