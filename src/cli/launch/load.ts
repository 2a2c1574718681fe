import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Command from '../entry.ts';
import { cacheFolder, readBriefly, readEntry, writeEntry } from './code-cache.ts';
import type { Tuning } from './tuning.ts';

/** A hash of the command's bundle, which the build fills in. */
declare const BUNDLE_HASH: string;

const BUNDLE_FOLDER = join(import.meta.dirname, 'lib');
const BUNDLE = join(BUNDLE_FOLDER, 'command.js');
/** The same code with its names and lines, for stack traces. */
const READABLE_BUNDLE = './command-debug.js';

type Wrapper = (module: object, require: (id: string) => unknown, folder: string) => void;

export interface LoadedCommand {
  readonly command: typeof Command;
  /** Tells this program from other versions. */
  readonly build: string;
  /** Keeps the code that has been compiled so far for the next run, unless it came from the cache. */
  readonly saveCode: () => void;
}

/** Loads the command's bundle. Compiling it would take longer than a small conversion does. */
export function loadCommand(purpose: string, tuning: Tuning): LoadedCommand {
  if (process.env.FIGCONVERT_DEBUG) {
    const command = requireForBundle(READABLE_BUNDLE) as typeof Command;
    return { command, build: BUNDLE_HASH, saveCode: () => undefined };
  }

  const folder = cacheFolder(process.env);
  const name = [BUNDLE_HASH, process.version, process.arch, purpose, tuning].join('-');
  const source = readBriefly(BUNDLE).toString();
  const cachedData = folder === undefined ? undefined : readEntry(folder, name);

  const script = new Script(source, { filename: BUNDLE, cachedData });
  const module = { exports: {} as typeof Command };
  (script.runInThisContext() as Wrapper)(module, requireForBundle, BUNDLE_FOLDER);

  const saveCode = (): void => {
    if (folder === undefined || (cachedData && !script.cachedDataRejected)) return;
    writeEntry(folder, name, () => script.createCachedData());
  };
  return { command: module.exports, build: BUNDLE_HASH, saveCode };
}

/** Like `createRequire(BUNDLE)`, which would first load all of node:module. */
function requireForBundle(id: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the launcher is built as CommonJS
  return require(id.startsWith('.') ? join(BUNDLE_FOLDER, id) : id);
}

/** V8 compiles only what runs, so each language has an entry of its own. A wrong guess costs only time. */
export function purposeOf(args: readonly string[]): string {
  const line = ` ${args.join(' ')}`;
  const match =
    / (-h|--help|--out-dir)\b/.exec(line) ??
    / (?:-L|--language)[ =]?(\w{1,10})/.exec(line) ??
    /\.(\w{1,10})$/.exec(line);
  return match?.[1] ?? 'other';
}
