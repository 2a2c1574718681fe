import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';
import type * as Command from '../entry.ts';
import { cacheFolder, readBriefly, readEntry, writeEntry } from './code-cache.ts';
import type { Tuning } from './tuning.ts';

/** A hash of the bundles that are cached, which the build fills in. */
declare const BUNDLE_HASH: string;

const COMMAND_FOLDER = join(import.meta.dirname, 'command');
const ENTRY = './entry.js';
const MATH = '../lib/math.js';
/** The same code with its names and lines, for stack traces. */
const READABLE_COMMAND = '../lib/command-debug.js';

type Wrapper = (
  exports: object,
  load: (id: string) => unknown,
  module: object,
  folder: string,
) => void;

export interface LoadedCommand {
  readonly command: typeof Command;
  /** Tells this program from other versions. */
  readonly build: string;
  /** Keeps the code that has been compiled so far for the next run, unless it came from the cache. */
  readonly saveCode: () => void;
}

/** Loads the command's files as it asks for them. Compiling them takes longer than a small conversion. */
export function loadCommand(purpose: string, tuning: Tuning): LoadedCommand {
  const folder = cacheFolder(process.env);
  const modules = new Map<string, { exports: object }>();
  const unsaved = new Map<string, Script>();

  const compile = (id: string, filename: string): Script => {
    const part = id === ENTRY ? purpose : basename(id);
    const name = [BUNDLE_HASH, process.version, process.arch, part, tuning].join('-');
    const code = readBriefly(filename).toString();
    // The library loads this one too, so it is not yet a function.
    const source = id === MATH ? `(function (exports) {${code}})` : code;
    const cachedData = folder === undefined ? undefined : readEntry(folder, name);
    const script = new Script(source, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) unsaved.set(name, script);
    return script;
  };

  const load = (id: string): unknown => {
    const path = id.startsWith('.') ? join(COMMAND_FOLDER, id) : id;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- node:module is slow to load
    if (!id.startsWith('./') && id !== MATH) return require(path);
    let module = modules.get(id);
    if (!module) {
      // V8 adds hundreds of names to a bare object much faster than to a usual one.
      modules.set(id, (module = { exports: Object.create(null) as object }));
      const run = compile(id, path).runInThisContext() as Wrapper;
      run(module.exports, load, module, dirname(path));
    }
    return module.exports;
  };

  const saveCode = (): void => {
    if (folder === undefined) return;
    for (const [name, script] of unsaved) writeEntry(folder, name, () => script.createCachedData());
  };
  const command = load(process.env.FIGCONVERT_DEBUG ? READABLE_COMMAND : ENTRY) as typeof Command;
  return { command, build: BUNDLE_HASH, saveCode };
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
