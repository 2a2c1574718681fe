import { badValue, checkOptions } from '../options/check.ts';
import type { Option } from '../options/declare.ts';
import { absolutePath } from './paths.ts';

export const LEADING_NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*/i;

/**
 * The value that an option's arguments stand for, or undefined for its `off`. Where an option that
 * takes one value is repeated, the last counts.
 */
export function toValue(key: string, option: Option, texts: readonly string[]): unknown {
  if (option.type === 'paths') return texts.map((path) => absolutePath(path));
  const text = texts.at(-1) ?? '';
  if (text.toLowerCase() === option.off) return undefined;
  const value = fromText(key, option, text);
  checkOptions({ [key]: value }, { [key]: option });
  return value;
}

function fromText(key: string, option: Option, text: string): unknown {
  if (option.type === 'path') return absolutePath(text);
  if (option.type === 'choice') {
    const named = option.choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
    return option.aliases?.get(text) ?? named ?? text;
  }
  if (option.type !== 'number') return text;
  if (LEADING_NUMBER.exec(text)?.[0] !== text) throw badValue(key, option, text);
  return Number(text);
}
