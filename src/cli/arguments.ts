import type { AnyDriver } from '../../drivers/driver.ts';
import { driverForFile, driverNamed } from '../../drivers/index.ts';
import { optionsFor, type Values } from '../convert.ts';
import { type Diagnostic, Reporter } from '../diagnostics.ts';
import type { OptionTable } from '../options/declare.ts';
import { valuesOf } from '../options/values.ts';
import { readOptions, type ReadSettings } from '../readers/options.ts';
import { sceneOptions } from '../scene/options.ts';
import { type Given, Grammar } from './grammar.ts';
import { commandOptions, type CommandSettings } from './options.ts';
import { absolutePath } from './paths.ts';

/** An output language, with the values of the options that apply to it. */
export interface Target {
  readonly language: string;
  readonly values: Values;
}

export interface Invocation {
  readonly command: CommandSettings;
  readonly reading: ReadSettings;
  /** The values of the options that every language takes. */
  readonly scene: Values;
  /** Empty where neither -L nor a suffix names a language. */
  readonly targets: readonly Target[];
  readonly files: readonly string[];
  /** What was ignored, or not taken as it was written. */
  readonly diagnostics: readonly Diagnostic[];
}

export const GENERAL_OPTIONS: OptionTable = { ...commandOptions, ...readOptions, ...sceneOptions };

export function parseArguments(
  args: readonly string[],
  environment: NodeJS.ProcessEnv,
): Invocation {
  const drivers = findDrivers(args);
  const languages = drivers.map(({ names }) => names[0]);
  const tables = drivers.map((driver) => ({ ...commandOptions, ...optionsFor(driver) }));
  const grammar = new Grammar(tables.length > 0 ? tables : [GENERAL_OPTIONS], languages);
  const report = new Reporter();
  const { given, files } = grammar.parse(args, report);

  const command: CommandSettings = valuesFor(commandOptions, given);
  const reading: ReadSettings = valuesFor(readOptions, given);
  if (command.localeEncoding) reading.encoding ??= localeEncoding(environment);
  const targets = drivers.map((driver) => ({
    language: driver.names[0],
    values: { ...valuesFor(optionsFor(driver), given), ...reading },
  }));
  const scene = valuesFor(sceneOptions, given);
  return { command, reading, scene, targets, files, diagnostics: report.diagnostics };
}

/** The language comes first, because it decides what the other arguments mean. */
function findDrivers(args: readonly string[]): AnyDriver[] {
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const named = options.flatMap((arg, index) => {
    const match = /^(?:-[hjKN]*L|--language(?:=|$))(.*)/s.exec(arg);
    return match ? [match[1] === '' ? args[index + 1] : match[1]] : [];
  });
  const list = named.at(-1);
  if (list !== undefined) return [...new Set(list.split(',').map(driverNamed))];
  if (options.some((arg) => /^--out-dir(=|$)/.test(arg))) return [];

  const bySuffix = args.map((arg) => (arg.startsWith('-') ? undefined : driverForFile(arg)));
  // Options may follow the files, so the output need not be last. A .fig there is the input.
  const driver =
    bySuffix.at(-1) ?? bySuffix.findLast((candidate) => candidate && 'write' in candidate);
  return driver ? [driver] : [];
}

function valuesFor(table: OptionTable, given: readonly Given[]): Values {
  const typed = given.map(({ entry: [key], value }) => ({ key, value }));
  return valuesOf(table, typed, absolutePath);
}

/** The codeset of a locale such as ja_JP.eucJP. UTF-8 needs no help to be recognised. */
function localeEncoding({ LC_ALL, LC_CTYPE, LANG }: NodeJS.ProcessEnv): string | undefined {
  const locale = [LC_ALL, LC_CTYPE, LANG].find(Boolean) ?? '';
  const codeset = /\.([^@]+)/.exec(locale)?.[1];
  return codeset && !/^utf-?8$/i.test(codeset) ? codeset : undefined;
}
