import { FigconvertError, quote } from '../diagnostics.ts';
import { suggestion } from '../suggest.ts';
import { longName, type NumberOption, type Option, type OptionTable } from './declare.ts';

/** Throws unless every value is one that its declaration allows. */
export function checkOptions(values: object, table: OptionTable): void {
  for (const [key, value] of Object.entries(values) as [string, unknown][]) {
    const option = Object.hasOwn(table, key) ? table[key] : undefined;
    if (!option) {
      const hint = suggestion(key, Object.keys(table));
      throw new FigconvertError(`unknown option ${quote(key)}`, { hint });
    }
    if (value !== undefined && !allows(option, value)) throw badValue(key, option, value);
  }
}

export function badValue(key: string, option: Option, value: unknown): FigconvertError {
  const found = String(value);
  const hint = option.type === 'choice' ? suggestion(found, option.choices) : undefined;
  const message = `${longName(key)} takes ${expectation(option)}, not ${quote(found)}`;
  return new FigconvertError(message, { hint });
}

function allows(option: Option, value: unknown): boolean {
  switch (option.type) {
    case 'flag':
      return typeof value === 'boolean';
    case 'number':
      return typeof value === 'number' && allowsNumber(option, value);
    case 'choice':
      return typeof value === 'string' && option.choices.includes(value);
    case 'text':
    case 'path':
      return typeof value === 'string';
    case 'paths':
      return Array.isArray(value) && value.every((item) => typeof item === 'string');
  }
}

function allowsNumber(
  { min = -Infinity, max = Infinity, integer }: NumberOption,
  value: number,
): boolean {
  const wellFormed = integer ? Number.isInteger(value) : Number.isFinite(value);
  return wellFormed && value >= min && value <= max;
}

function expectation(option: Option): string {
  switch (option.type) {
    case 'flag':
      return 'true or false';
    case 'number':
      return numberExpectation(option);
    case 'choice':
      return `one of ${option.choices.join(', ')}`;
    case 'text':
    case 'path':
      return 'a string';
    case 'paths':
      return 'a list of paths';
  }
}

function numberExpectation({ min, max, integer }: NumberOption): string {
  const kind = integer ? 'a whole number' : 'a number';
  const lower = min === undefined ? '' : ` from ${min}`;
  const upper = max === undefined ? '' : ` up to ${max}`;
  return kind + lower + upper;
}
