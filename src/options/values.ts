import { badValue, checkOptions } from './check.ts';
import type { Option, OptionTable } from './declare.ts';

/** Makes a path that the user typed absolute. */
type Resolve = (path: string) => string;

export const LEADING_NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*/i;

/** An option as it was typed. A flag has no value. */
export interface Argument {
  readonly key: string;
  readonly value?: string;
}

/** The values of those arguments that a table declares. */
export function valuesOf(table: OptionTable, given: readonly Argument[], resolve: Resolve) {
  const values: Record<string, unknown> = {};
  for (const [key, option] of Object.entries(table)) {
    const uses = given.filter((argument) => argument.key === key);
    if (uses.length === 0) continue;
    const texts = uses.map(({ value = '' }) => value);
    const value = option.type === 'flag' ? true : toValue(key, option, texts, resolve);
    if (value !== undefined) values[key] = value;
  }
  return values;
}

/**
 * The value that an option's arguments stand for, or undefined for its `off`. Where an option that
 * takes one value is repeated, the last counts.
 */
export function toValue(
  key: string,
  option: Option,
  texts: readonly string[],
  resolve: Resolve,
): unknown {
  if (option.type === 'paths') return texts.map((path) => resolve(path));
  const text = texts.at(-1) ?? '';
  if (text.toLowerCase() === option.off) return undefined;
  const value = option.type === 'path' ? resolve(text) : fromText(key, option, text);
  checkOptions({ [key]: value }, { [key]: option });
  return value;
}

function fromText(key: string, option: Option, text: string): unknown {
  if (option.type === 'choice') {
    const named = option.choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
    return option.aliases?.get(text) ?? named ?? text;
  }
  if (option.type !== 'number') return text;
  if (LEADING_NUMBER.exec(text)?.[0] !== text) throw badValue(key, option, text);
  return Number(text);
}
