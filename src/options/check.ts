import { FigconvertError, quote } from '../diagnostics.ts';
import { suggestion } from '../suggest.ts';
import { longName, type NumberOption, type Option, type OptionTable } from './declare.ts';

interface Rule {
  readonly expected: string;
  allows(value: unknown): boolean;
}

/** Throws unless every value is one that its declaration allows. */
export function checkOptions(values: object, table: OptionTable): void {
  for (const [key, value] of Object.entries(values) as [string, unknown][]) {
    const option = Object.hasOwn(table, key) ? table[key] : undefined;
    if (!option) {
      const hint = suggestion(key, Object.keys(table));
      throw new FigconvertError(`unknown option ${quote(key)}`, { hint });
    }
    if (value !== undefined && !ruleOf(option).allows(value)) throw badValue(key, option, value);
  }
}

export function badValue(key: string, option: Option, value: unknown): FigconvertError {
  const found = String(value);
  const hint = option.type === 'choice' ? suggestion(found, option.choices) : undefined;
  const message = `${longName(key)} takes ${ruleOf(option).expected}, not ${quote(found)}`;
  return new FigconvertError(message, { hint });
}

const isString = (value: unknown): value is string => typeof value === 'string';
const isStringList = (value: unknown): boolean => Array.isArray(value) && value.every(isString);

function ruleOf(option: Option): Rule {
  switch (option.type) {
    case 'flag':
      return { expected: 'true or false', allows: (value) => typeof value === 'boolean' };
    case 'number':
      return numberRule(option);
    case 'choice': {
      const allows = (value: unknown) => isString(value) && option.choices.includes(value);
      return { expected: `one of ${option.choices.join(', ')}`, allows };
    }
    case 'text':
    case 'path':
      return { expected: 'a string', allows: isString };
    case 'paths':
      return { expected: 'a list of paths', allows: isStringList };
  }
}

function numberRule({ min = -Infinity, max = Infinity, integer }: NumberOption): Rule {
  const isWellFormed = integer ? Number.isInteger : Number.isFinite;
  const lower = min > -Infinity ? ` from ${min}` : '';
  const upper = max < Infinity ? ` up to ${max}` : '';
  return {
    expected: (integer ? 'a whole number' : 'a number') + lower + upper,
    allows: (value) => isWellFormed(value) && Number(value) >= min && Number(value) <= max,
  };
}
