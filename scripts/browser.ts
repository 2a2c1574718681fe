// The page as a user has it, for the tests and the benchmark: served by the command, in Chromium.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium } from 'playwright-core';
import { DIST, WEB } from './build/paths.ts';
import { findProgram } from './fidelity/programs.ts';

const OWN_COMMAND = [process.execPath, join(DIST, 'cli.js')];

export function launchChromium(): Promise<Browser> {
  const executablePath = findProgram('chromium');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** Runs `figconvert --web` on a free port. */
export async function startServer([program = '', ...args] = OWN_COMMAND) {
  const server = spawn(program, [...args, '--web', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [announcement] = (await Promise.race([
    once(server.stdout, 'data'),
    once(server, 'exit'),
  ])) as unknown[];
  const [url] = /http:\S+/.exec(String(announcement)) ?? [];
  if (url === undefined) throw new Error('figconvert --web printed no address');
  return { url, stop: () => void server.kill() };
}

/** What a host that packs with gzip would send for these addresses. A browser fetches each once. */
export function packedSizeOf(addresses: readonly string[]): number {
  const served = addresses
    .map((address) => new URL(address))
    .filter(({ protocol }) => protocol !== 'blob:');
  const files = new Set(served.map(({ pathname }) => (pathname === '/' ? 'index.html' : pathname)));
  return [...files].reduce((sum, file) => sum + gzipSync(readFileSync(join(WEB, file))).length, 0);
}
