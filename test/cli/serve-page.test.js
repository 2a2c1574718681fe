import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { startServer } from '../../scripts/browser.ts';
import { figconvert, ROOT } from '../support/tools.js';

let server;
test.before(async () => (server = await startServer()));
test.after.always(() => server.stop());

/** Unlike `fetch`, it sends the path as it is written. */
async function ask(path, options = {}) {
  const [response] = await once(request(server.url, { path, ...options }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('it prints its address on 127.0.0.1, and serves the page there', async (t) => {
  t.regex(server.url, /^http:\/\/127\.0\.0\.1:[1-9]\d*\/$/);
  const { status, headers, body } = await ask('/?from=bookmark');
  t.is(status, 200);
  t.is(headers['content-type'], 'text/html; charset=utf-8');
  t.is(body, readFileSync(join(ROOT, 'dist', 'web', 'index.html'), 'utf8'));
});

test('the page and its worker may load only from their own host, and send nothing', async (t) => {
  const inPage = /Content-Security-Policy"\s+content="([^"]*)"/.exec((await ask('/')).body)[1];
  const ofWorker = (await ask('/code/worker.js')).headers['content-security-policy'];
  for (const policy of [inPage, ofWorker]) {
    t.regex(policy, /^default-src 'none'; script-src 'self';/);
    t.notRegex(policy, /unsafe|connect-src|data:|https?:|\*/);
  }
});

test("it gives nothing but the page's files", async (t) => {
  for (const path of [
    '/../cli.js',
    '/%2e%2e/cli.js',
    '/code/../../cli.js',
    '/..%2fcli.js',
    '/..\\cli.js',
    `/${join(ROOT, 'dist', 'cli.js')}`,
    '/code',
    '/code/',
    '/fonts/.recipe',
    '/%',
  ]) {
    t.like(await ask(path), { status: 404, body: '' }, path);
  }
  t.is((await ask('/', { method: 'POST' })).status, 405);
});

test('a file that the browser has is not sent again', async (t) => {
  const { headers } = await ask('/code/page.js');
  t.is(headers['content-type'], 'text/javascript; charset=utf-8');
  const again = { headers: { 'If-None-Match': headers.etag } };
  t.like(await ask('/code/page.js', again), { status: 304, body: '' });
  t.is((await ask('/code/worker.js', again)).status, 200);
});

test('a port that is taken, and arguments that do not go with --web, are errors', async (t) => {
  const { port } = new URL(server.url);
  for (const [args, message] of [
    [['--web', '--port', port], `port ${port} is in use\n  hint: --port 0 picks a free one`],
    [['--port', '0'], '--port needs --web'],
    [['--web', 'in.fig'], '--web takes no files\n  hint: drop them on the page'],
    [['--web', '--port', '70000'], '--port takes a whole number from 0 up to 65535, not "70000"'],
  ]) {
    t.like(await figconvert(args), { status: 1, stderr: `figconvert: error: ${message}\n` });
  }
});
