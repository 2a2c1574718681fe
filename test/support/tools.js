import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import test from 'ava';
import { isInstalled } from '../../scripts/fidelity/programs.ts';

const TEX_FILE = /\.(sty|cls|tex|mp|mf|mkii)$/;
const found = new Map();

function isPresent(tool) {
  if (!found.has(tool)) {
    found.set(
      tool,
      TEX_FILE.test(tool) ? spawnSync('kpsewhich', [tool]).status === 0 : isInstalled(tool),
    );
  }
  return found.get(tool);
}

/**
 * A serial test that needs programs, or TeX files such as `tikz.sty`. Where one is missing the test is
 * skipped and says which, unless FIGCONVERT_REQUIRE_TOOLS is set: then it fails.
 */
export function testWith(tools, isThere = isPresent) {
  const missing = tools.filter((tool) => !isThere(tool)).join(', ');
  if (!missing) return test.serial;
  if (!process.env.FIGCONVERT_REQUIRE_TOOLS) {
    return (title, body) => test.skip(`${title} (needs ${missing})`, body);
  }
  return (title) => test(title, (t) => t.fail(`not installed: ${missing}`));
}

/** A new folder that holds these files, and is removed after the test. */
export function scratchFolder(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'figconvert-test-'));
  t.teardown(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The files in and below a folder, sorted, with forward slashes. */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'))
    .sort();
}

/** Resolves to `{ status, stdout, stderr, bytes }`, whatever the status. `bytes` is the raw output. */
export function execute(program, args, { input = '', ...options } = {}) {
  return new Promise((resolve) => {
    const settings = { encoding: 'buffer', maxBuffer: 1 << 28, ...options };
    const child = execFile(program, args, settings, (error, bytes, stderr) => {
      const status = error ? (error.code ?? error.signal) : 0;
      resolve({ status, stdout: String(bytes), stderr: String(stderr), bytes });
    });
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Runs a program in a folder and gives its standard output. It throws if the program fails. */
export async function run(folder, program, ...args) {
  const { status, stdout, stderr } = await execute(program, args, { cwd: folder });
  if (status === 0) return stdout;
  throw new Error(`${program} ended with ${status}:\n${(stdout + stderr).slice(-1500)}`);
}

export const ROOT = join(import.meta.dirname, '..', '..');
export const CLI = join(ROOT, 'dist', 'cli.js');

/** Runs the built command. */
export const figconvert = (args, options) => execute(process.execPath, [CLI, ...args], options);
