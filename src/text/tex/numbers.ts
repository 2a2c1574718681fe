// Numbers and lengths as TeX reads them: token by token, with macros expanded on the way.

import { TexError } from './error.ts';
import type { ExpandingReader, Register } from './macros.ts';
import { POINTS_PER_UNIT } from './tex-units.ts';
import { SPACE, type Token } from './tokens.ts';

type Kind = Register['kind'];

const LARGEST: Record<Kind, number> = { count: 2 ** 31 - 1, length: 2 ** 14 };
/** In ems, as in Computer Modern. */
const X_HEIGHT = 0.4306;
const LENGTH_DECIMALS = 5;
const NUMBERED_REGISTERS = new Map<Token, Kind>([
  ['\\count', 'count'],
  ['\\dimen', 'length'],
  ['\\skip', 'length'],
]);
const EXPRESSIONS = new Map<Token, Kind>([
  ['\\numexpr', 'count'],
  ['\\dimexpr', 'length'],
]);

/** Where LaTeX keeps a counter. */
export const counterName = (counter: string): Token => `\\c@${counter}`;

export const startsRegister = (token: Token, input: ExpandingReader): boolean =>
  NUMBERED_REGISTERS.has(token) || input.macros.register(token) !== undefined;

/** The register that starts with this token, if one does. */
export function readRegister(
  token: Token,
  input: ExpandingReader,
): (Register & { name: Token }) | undefined {
  const kind = NUMBERED_REGISTERS.get(token);
  let name = kind ? `${token} ${readValue('count', input)}` : token;
  if (token === '\\value') name = counterName(readText(input));
  const register = input.macros.register(name) ?? (kind && { kind, value: 0 });
  return register && { ...register, name };
}

/** An argument, expanded. */
export const readText = (input: ExpandingReader): string =>
  input.expandAll(input.argument()).join('').trim();

/** A length is in points. */
export function readValue(kind: Kind, input: ExpandingReader): number {
  return input.nested(() => {
    const sign = readCharacters(/[-+ ]/, input).split('-').length % 2 === 0 ? -1 : 1;
    return inRange(kind, sign * (kind === 'count' ? readCount(input) : readLength(input)));
  });
}

export function inRange(kind: Kind, value: number): number {
  if (!(Math.abs(value) <= LARGEST[kind])) throw new TexError('a number is too large for TeX');
  return kind === 'count' ? Math.trunc(value) : value;
}

/** A register or an expression, if one comes next. */
export function readQuantity(input: ExpandingReader): Register | undefined {
  const token = input.nextExpanded();
  if (token === undefined) return undefined;
  const kind = EXPRESSIONS.get(token);
  const quantity = kind ? { kind, value: readExpression(kind, input) } : readRegister(token, input);
  if (!quantity) input.putBack([token]);
  else if (Number.isNaN(quantity.value)) throw new TexError(`the value of ${token} is not known`);
  return quantity;
}

/** As \the gives it. */
export function spelled({ kind, value }: Register): string {
  if (kind === 'count') return String(value);
  return `${value.toFixed(LENGTH_DECIMALS).replace(/(?<!\.)0+$/, '')}pt`;
}

/** Takes the word, in any case, if it comes next. */
export function acceptKeyword(keyword: string, input: ExpandingReader): boolean {
  readCharacters(/ /, input);
  const taken: Token[] = [];
  for (const letter of keyword) {
    const token = input.nextExpanded();
    if (token !== undefined) taken.push(token);
    if (token?.toLowerCase() === letter) continue;
    input.putBack(taken);
    return false;
  }
  return true;
}

/** Sums, products and brackets, as e-TeX and the package calc have them. */
export function readExpression(kind: Kind, input: ExpandingReader): number {
  let sum = 0;
  for (let sign: string | undefined = '+'; sign; sign = acceptOneOf('+-', input)) {
    sum += (sign === '-' ? -1 : 1) * readProduct(kind, input);
  }
  input.accept('\\relax');
  return inRange(kind, sum);
}

function readProduct(kind: Kind, input: ExpandingReader): number {
  let product = readFactor(kind, input);
  for (let sign = acceptOneOf('*/', input); sign; sign = acceptOneOf('*/', input)) {
    const factor = readFactor('count', input);
    product = sign === '*' ? product * factor : product / factor;
    if (kind === 'count') product = Math.sign(product) * Math.round(Math.abs(product));
  }
  return product;
}

function readFactor(kind: Kind, input: ExpandingReader): number {
  if (!acceptKeyword('(', input)) return readValue(kind, input);
  const value = input.nested(() => readExpression(kind, input));
  if (!acceptKeyword(')', input)) throw new TexError('a ) is missing');
  return value;
}

const acceptOneOf = (characters: string, input: ExpandingReader): string | undefined =>
  Array.from(characters).find((character) => acceptKeyword(character, input));

function readCount(input: ExpandingReader): number {
  const quantity = readQuantity(input);
  if (quantity) return quantity.value / (quantity.kind === 'length' ? unitOf('sp') : 1);
  const digits = readCharacters(/\d/, input);
  if (digits === '') throw missing('a number', input);
  skipOneBlank(input);
  return Number(digits);
}

function readLength(input: ExpandingReader): number {
  const quantity = readQuantity(input);
  if (quantity?.kind === 'length') return quantity.value;
  const factor = quantity?.value ?? Number(readCharacters(/[\d.]/, input) || NaN);
  if (Number.isNaN(factor)) throw missing('a length', input);
  readCharacters(/ /, input);
  return factor * (readQuantity(input)?.value ?? readUnit(input));
}

function readUnit(input: ExpandingReader): number {
  acceptKeyword('true', input);
  if (acceptKeyword('em', input)) return input.fontSize;
  if (acceptKeyword('ex', input)) return X_HEIGHT * input.fontSize;
  const unit = Object.keys(POINTS_PER_UNIT).find((name) => acceptKeyword(name, input));
  if (unit === undefined) throw missing('a unit such as pt', input);
  skipOneBlank(input);
  return unitOf(unit);
}

const unitOf = (name: string): number => POINTS_PER_UNIT[name] ?? NaN;

function readCharacters(pattern: RegExp, input: ExpandingReader): string {
  let text = '';
  for (let token = input.nextExpanded(); token !== undefined; token = input.nextExpanded()) {
    if (token.length > 1 || !pattern.test(token)) {
      input.putBack([token]);
      break;
    }
    text += token;
  }
  return text;
}

function skipOneBlank(input: ExpandingReader): void {
  if (input.peek() === SPACE) input.take();
}

const missing = (what: string, input: ExpandingReader): TexError =>
  new TexError(`expected ${what}, found ${input.peek() ?? 'nothing'}`);
