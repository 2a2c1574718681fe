import type { AnyDriver } from '../../drivers/driver.ts';
import { optionsFor } from '../convert.ts';
import { hasEffect, type Option } from '../options/declare.ts';
import type { Argument } from '../options/values.ts';
import { readOptions } from '../readers/options.ts';

/** By key: what is typed into an option's field, or `true` for a flag. It outlasts a change of language. */
export type Entries = Readonly<Partial<Record<string, string | true>>>;

/** What holds for all drawings. */
export interface Settings {
  readonly language: string;
  readonly entries: Entries;
  readonly macros: string;
}

export const INITIAL_SETTINGS: Settings = { language: 'tikz', entries: {}, macros: '' };

export type Field = readonly [key: string, option: Option];

/** Shown at once, in this order, where the language has them. */
const COMMON = [
  'standalone',
  'pair',
  'text',
  'dpi',
  'transparent',
  'quality',
  'magnification',
  'border',
  'documentFont',
  'grayscale',
];

/** Such a language gets every page, whichever is shown. */
export const holdsPages = (driver: AnyDriver): boolean =>
  'write' in driver ? driver.capabilities.pages === true : !('page' in driver.options);

/** Those that the user sets for all drawings. Where a language holds one page, that is the one shown. */
const settableFields = (driver: AnyDriver): Field[] =>
  Object.entries(optionsFor(driver)).filter(
    ([key, option]) => hasEffect(option) && (key !== 'page' || holdsPages(driver)),
  );

/** The options that the page has no control of their own for. */
export function fieldsOf(driver: AnyDriver) {
  const fields = settableFields(driver).filter(([key]) => key !== 'editable' && key !== 'depths');
  const rare = fields.filter(([key]) => !COMMON.includes(key));
  const general = rare.filter(([key]) => !(key in driver.options));
  return {
    common: COMMON.flatMap((common) => fields.filter(([key]) => key === common)),
    language: rare.filter(([key]) => key in driver.options),
    drawing: general.filter(([key]) => !(key in readOptions)),
    reading: general.filter(([key]) => key in readOptions),
  };
}

/** As on a command line, an option undoes the others of its group. */
export function withEntry(
  entries: Entries,
  [key, { group }]: Field,
  entry: string | true | undefined,
  driver: AnyDriver,
): Entries {
  const table = optionsFor(driver);
  const others = Object.entries(entries).filter(
    ([other]) => group === undefined || table[other]?.group !== group,
  );
  return { ...Object.fromEntries(others), [key]: entry };
}

/** The entries that this language takes. One of another language's may share a key, and not fit. */
export function argumentsOf(entries: Entries, driver: AnyDriver): Argument[] {
  return settableFields(driver).flatMap(([key, option]) => {
    const entry = entries[key];
    if (option.type === 'flag') return entry === true ? { key } : [];
    const value = typeof entry === 'string' ? entry.trim() : '';
    const fits = option.type === 'choice' ? option.choices.includes(value) : value !== '';
    return fits ? { key, value } : [];
  });
}
