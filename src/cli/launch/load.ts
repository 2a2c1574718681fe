import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Command from '../entry.ts';
import { cacheFolder, readEntry, writeEntry } from './code-cache.ts';

/** A hash of the command's bundle, which the build fills in. */
declare const BUNDLE_HASH: string;

const BUNDLE_FOLDER = join(import.meta.dirname, 'lib');
const BUNDLE = join(BUNDLE_FOLDER, 'command.js');

type Wrapper = (module: object, require: NodeJS.Require, folder: string) => void;

export interface LoadedCommand {
  readonly command: typeof Command;
  /** Keeps the code that has been compiled so far for the next run, unless it came from the cache. */
  readonly saveCode: () => void;
}

/** Loads the command's bundle. Compiling it would take longer than a small conversion does. */
export function loadCommand(args: readonly string[]): LoadedCommand {
  const folder = cacheFolder(process.env);
  const name = [BUNDLE_HASH, process.version, process.arch, purposeOf(args)].join('-');
  const cachedData = folder === undefined ? undefined : readEntry(folder, name);

  const source = `(function (module, require, __dirname) {${readFileSync(BUNDLE, 'utf8')}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const module = { exports: {} as typeof Command };
  (script.runInThisContext() as Wrapper)(module, createRequire(BUNDLE), BUNDLE_FOLDER);

  const saveCode = (): void => {
    if (folder === undefined || (cachedData && !script.cachedDataRejected)) return;
    writeEntry(folder, name, () => script.createCachedData());
  };
  return { command: module.exports, saveCode };
}

/** V8 compiles only what runs, so each language has an entry of its own. A wrong guess costs only time. */
function purposeOf(args: readonly string[]): string {
  const line = ` ${args.join(' ')}`;
  const match =
    / (-h|--help|--out-dir)\b/.exec(line) ??
    / (?:-L|--language)[ =]?(\w{1,10})/.exec(line) ??
    /\.(\w{1,10})$/.exec(line);
  return match?.[1] ?? 'other';
}
