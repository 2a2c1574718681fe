import { execFile, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, sep } from 'node:path';
import test from 'ava';
import { basicFilesOf } from '../../scripts/fidelity/consumers.ts';
import { findProgram, isInstalled } from '../../scripts/fidelity/programs.ts';

const TEX_FILE = /\.(sty|cls|tex|mp|mf|mkii|tfm|pfb)$/;
/** Debian's packages serve its own Python, whichever comes first on the PATH. */
export const PYTHON = '/usr/bin/python3';

const succeeds = (program, ...args) => spawnSync(program, args).status === 0;

/** Its parts are packaged apart, and each adds a file to its registry. */
function hasLibreOfficePart(name) {
  const program = findProgram('soffice');
  const registry = program && join(dirname(realpathSync(program)), '..', 'share');
  return ['registry', '.registry'].some(
    (folder) => registry && existsSync(join(registry, folder, `${name}.xcd`)),
  );
}

/** For what a program of that name on the PATH would not prove. */
const PROBES = {
  "Perl's Tk": () => succeeds('perl', '-MTk', '-e', '1'),
  "Python's ezdxf": () => succeeds(PYTHON, '-c', 'import ezdxf'),
  "Python's matplotlib": () => succeeds(PYTHON, '-c', 'import matplotlib.pyplot'),
  'LibreOffice Draw': () => hasLibreOfficePart('draw'),
  'LibreOffice Impress': () => hasLibreOfficePart('impress'),
  'xvfb-run': () => ['xvfb-run', 'Xvfb', 'xauth'].every(isInstalled),
};

const found = new Map();

function isPresent(tool) {
  if (!found.has(tool)) found.set(tool, probe(tool));
  return found.get(tool);
}

function probe(tool) {
  if (tool in PROBES) return PROBES[tool]();
  if (isAbsolute(tool)) return existsSync(tool);
  return TEX_FILE.test(tool) ? succeeds('kpsewhich', tool) : isInstalled(tool);
}

/**
 * A serial test that needs programs, files, or TeX's files such as `tikz.sty`. Where one is missing the test is
 * skipped and says which, unless FIGCONVERT_REQUIRE_TOOLS is set: then it fails.
 */
export function testWith(tools) {
  const needed = new Set([...tools, ...tools.flatMap(basicFilesOf)]);
  const missing = [...needed].filter((tool) => !isPresent(tool)).join(', ');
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
