// Installs and builds what is missing, so that each README command works by itself in a fresh clone.
// It runs before any dependency is there, and so is plain JavaScript.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '..');
/** Some fixtures are the page's examples. */
const SOURCE_FOLDERS = ['src', 'drivers', 'fixtures', 'scripts/build'];
/** The build writes this file last. */
const BUILT = join(ROOT, 'dist', 'cli.js');

function node(...args) {
  // Standard output may be the converted drawing, so progress goes to standard error.
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function isStale() {
  if (!existsSync(BUILT)) return true;
  const builtAt = statSync(BUILT).mtimeMs;
  const sources = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, name)),
  );
  return [...sources, join(ROOT, 'package.json')].some((file) => statSync(file).mtimeMs > builtAt);
}

if (!existsSync(join(ROOT, 'node_modules', 'tsx'))) {
  node(
    process.env.npm_execpath,
    'ci',
    '--include=dev',
    '--ignore-scripts',
    // Settings of the npm command that runs us arrive through the environment.
    '--global=false',
    '--dry-run=false',
    '--no-audit',
    '--no-fund',
  );
}
if (isStale()) node('--import=tsx', 'scripts/build/main.ts');
if (process.argv.includes('--package')) node('--import=tsx', 'scripts/build/package.ts');
