import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { FigconvertError } from '../diagnostics.ts';
import { PAGE_POLICY } from '../web/policy.ts';
import { digestOf, readPlainFile } from './files.ts';
import { writeOutput } from './streams.ts';
import { attempt, errorCode, failureTo } from './system-errors.ts';

// Both this file and the bundles lie two folders below the package's root.
const PAGE_FOLDER = join(import.meta.dirname, '..', '..', 'dist', 'web');
const LOOPBACK = '127.0.0.1';
const USUAL_PORT = 3200;
const ANY_PORT = 0;
const STATUS = { ok: 200, notModified: 304, notFound: 404, methodNotAllowed: 405 };

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
};

const HEADERS = new Map([
  // The page states its policy too, but only a header reaches the worker, or can forbid framing.
  ['Content-Security-Policy', `${PAGE_POLICY}; frame-ancestors 'none'`],
  ['X-Content-Type-Options', 'nosniff'],
  ['Cache-Control', 'no-cache'],
]);

/** Serves the page on this machine alone, until the process is stopped. */
export async function servePage(port: number | undefined): Promise<void> {
  const server = createServer(responder());
  await listen(server, port);
  const { port: chosen } = server.address() as AddressInfo;
  writeOutput(`The page is at http://${LOOPBACK}:${chosen}/ until you press Ctrl-C.\n`);
  await once(server, 'close');
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, ANY_PORT);
    if (errorCode(error) !== 'EADDRINUSE') throw failureTo(`listen on port ${port}`, error);
    throw new FigconvertError(`port ${port} is in use`, { hint: '--port 0 picks a free one' });
  }
}

/** An address is only looked up in the list of the page's files. It never becomes a path. */
function responder(): RequestListener {
  const names = attempt(`read ${PAGE_FOLDER}`, () =>
    readdirSync(PAGE_FOLDER, { recursive: true, encoding: 'utf8' }),
  );
  const files = new Map(names.map((name) => [`/${name.replaceAll(sep, '/')}`, name]));
  files.set('/', 'index.html');

  return ({ method, url = '', headers }, response) => {
    for (const [name, value] of HEADERS) response.setHeader(name, value);
    if (method !== 'GET' && method !== 'HEAD') {
      response.writeHead(STATUS.methodNotAllowed, { Allow: 'GET, HEAD' }).end();
      return;
    }
    const name = files.get(url.replace(/\?.*/s, '')) ?? '';
    const type = CONTENT_TYPES[extname(name)];
    const content = type === undefined ? undefined : readPlainFile(join(PAGE_FOLDER, name));
    if (!content) {
      response.writeHead(STATUS.notFound).end();
      return;
    }
    const tag = `"${digestOf(content) ?? ''}"`;
    const status = headers['if-none-match'] === tag ? STATUS.notModified : STATUS.ok;
    response.writeHead(status, { 'Content-Type': type, ETag: tag }).end(content);
  };
}
