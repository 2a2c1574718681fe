import { readFileSync } from 'node:fs';
import test from 'ava';
import { launchChromium, startServer } from '../../scripts/browser.ts';
import { CLI, execute, testWith } from './tools.js';

export const testInBrowser = testWith(['chromium']);

/** One server and one browser serve all the tests of a file. */
let starting;

test.after.always(async () => {
  const [server, browser] = (await starting) ?? [];
  await browser?.close();
  server?.stop();
});

/**
 * Opens the page, or another at `url`. The test fails if the page asks another host for anything,
 * breaks its security policy or throws.
 */
export async function openPage(t, { url, ...options } = {}) {
  const [server, browser] = await (starting ??= Promise.all([startServer(), launchChromium()]));
  const address = url ?? server.url;
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const faults = [];
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) faults.push(message.text());
  });
  t.teardown(async () => {
    await context.close();
    faults.push(...requests.filter((asked) => new URL(asked).origin !== new URL(address).origin));
    if (faults.length > 0) throw new Error(faults.join('\n'));
  });
  await page.goto(address);
  return Object.assign(page, { requestedFiles: requests });
}

/** `convert` of the library for browsers. It has a host with `files`, and gives an error as its diagnostic. */
export async function convertInBrowser(page, input, options, files = {}) {
  const toBase64 = (content) => Buffer.from(content).toString('base64');
  const packed = Object.entries(files).map(([name, content]) => [name, toBase64(content)]);
  const { output, companions, diagnostics } = await page.evaluate(convertPacked, {
    input: toBase64(input),
    options,
    files: packed,
  });
  const unpack = (text) => Buffer.from(text, 'base64');
  return {
    output: output && unpack(output),
    companions: companions?.map(({ name, content }) => ({ name, content: unpack(content) })),
    diagnostics,
  };
}

async function convertPacked({ input, options, files }) {
  const { convert, FigconvertError } = await import('/code/library.js');
  const known = new Map(files.map(([name, content]) => [name, Uint8Array.fromBase64(content)]));
  try {
    const host = { readFile: (path) => known.get(path) };
    const result = await convert(Uint8Array.fromBase64(input), { ...options, host });
    return {
      output: result.output.toBase64(),
      companions: result.companions.map(({ name, content }) => ({
        name,
        content: content.toBase64(),
      })),
      diagnostics: result.diagnostics,
    };
  } catch (error) {
    if (error instanceof FigconvertError) return { diagnostics: [error.diagnostic] };
    throw error;
  }
}

/** Waits until what the page shows belongs to what has been asked of it. */
export const settled = (page) => page.locator('main[aria-busy=false] .code .command').waitFor();

/** Chooses these files, by name, and waits for the first drawing among them. */
export async function choose(page, files) {
  await offer(page, files);
  await page.getByRole('heading', { name: Object.keys(files)[0], exact: true }).waitFor();
  await settled(page);
}

export function offer(page, files) {
  const chosen = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  }));
  return page.locator('input[type=file]').first().setInputFiles(chosen);
}

/** Drags files or folders of the disk onto the page. */
export async function drop(page, paths) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 300, data });
  }
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** The name and the bytes of the file that a button gives. */
export async function download(page, name = 'Download') {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function shownCommand(page) {
  await settled(page);
  return page.locator('.code .command code').textContent();
}

/** Each as the command prints it. */
export async function shownMessages(page) {
  await settled(page);
  const messages = await page.locator('.picture .messages li').allTextContents();
  return messages.map((message) => `${message.replace(' hint: ', '\n  hint: ')}\n`).join('');
}

/** Runs a command line of the page in a shell. */
export function runShown(command, cwd) {
  const script = `figconvert() { "$NODE" "$CLI" "$@"; }; ${command}`;
  return execute('sh', ['-c', script], {
    cwd,
    env: { ...process.env, NODE: process.execPath, CLI },
  });
}
