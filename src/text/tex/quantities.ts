// The commands of siunitx, as formulae.

import { QUANTITY_SETUP } from './definitions.ts';
import { sourceOf, type Token, tokenize } from './tokens.ts';
import { isUnitWord, type UnitInput, unitSource } from './units.ts';

const DEFAULT_FORMAT = {
  perMode: 'power',
  decimalMarker: '.',
  exponentProduct: '\\times',
  rangePhrase: ' to ',
  separatesUncertainty: false,
};
const GERMAN_FORMAT = { decimalMarker: ',', exponentProduct: '\\cdot' };
const PER_MODES = ['power', 'symbol', 'fraction'];

/** Undefined for an option, or a value, that is beyond us. */
function formatChange(option: string, value: string): Partial<typeof DEFAULT_FORMAT> | undefined {
  if (option === 'per-mode' && value === 'reciprocal') return { perMode: 'power' };
  if (option === 'per-mode' && PER_MODES.includes(value)) return { perMode: value };
  if (option === 'output-decimal-marker') return { decimalMarker: value };
  if (option === 'exponent-product') return { exponentProduct: value };
  if (option === 'range-phrase') return { rangePhrase: value };
  if (option === 'separate-uncertainty') return { separatesUncertainty: value !== 'false' };
  return option === 'locale' && value === 'DE' ? GERMAN_FORMAT : undefined;
}

const IDLE_OPTION = /^(table-|binary-units|load-configurations|$)/;

/** Reads the arguments of one command, and gives each as the source of a formula. */
class Quantity {
  private readonly format = { ...DEFAULT_FORMAT };

  constructor(
    private readonly input: UnitInput,
    options: readonly Token[],
  ) {
    const setup = input.macros.get(QUANTITY_SETUP)?.body ?? [];
    const list = input.inner([...setup, ',', ...options, ',']);
    while (list.remaining > 0) this.setOption(sourceOf(list.until(',')));
  }

  number(text = this.input.word()): string {
    const parts = NUMBER.exec(text.replaceAll(' ', '').replace('+-', '\\pm'))?.groups;
    if (!parts) {
      this.input.remark(`${text} is set as a formula, since it is no number`);
      return text;
    }
    const { relation = '', sign = '', exponent } = parts;
    const mantissa = this.mantissa(parts);
    const power = Number(exponent ?? 0);
    const factors = [mantissa, power === 0 ? '' : `10^{${power}}`].filter(Boolean);
    return `{${relation}}{${sign === '+' ? '' : sign} ${factors.join(`${this.format.exponentProduct} `)}}`;
  }

  unit(tokens = this.input.argument()): string {
    return unitSource(tokens, this.input, this.format.perMode);
  }

  /** Reads a unit, with the space that parts it from a number. */
  unitAfterNumber(): string {
    const tokens = this.input.argument();
    const isTight =
      tokens.length === 0 || (tokens.length === 1 && ANGLE_UNITS.includes(tokens[0] ?? ''));
    return (isTight ? '' : '\\,') + this.unit(tokens);
  }

  withUnit(): string {
    const number = this.number();
    const isSum = number.includes('\\pm ') && !number.includes('(');
    return (isSum ? `(${number})` : number) + this.unitAfterNumber();
  }

  range(hasUnit: boolean): string {
    const ends = [this.number(), this.number()];
    const unit = hasUnit ? this.unitAfterNumber() : '';
    return ends.map((end) => end + unit).join(`\\text{${this.format.rangePhrase}}`);
  }

  /** Degrees, minutes and seconds, with semicolons between them. */
  angle(): string {
    const parts = this.input.word().split(';');
    return ANGLE_UNITS.map((unit, index) => {
      const part = parts[index]?.trim();
      return part ? this.number(part) + this.unit([unit]) : '';
    }).join('');
  }

  /** An uncertainty is either `compact`, in units of the last digit, or a `spread` on either side. */
  private mantissa({
    whole = '',
    fraction = '',
    compact,
    spread,
  }: Partial<Record<string, string>>): string {
    const [spreadWhole = '', spreadFraction = ''] = spread?.split(/[.,]/) ?? [];
    const places = Math.max(fraction.length, spreadFraction.length);
    const value = this.decimal(whole, fraction.padEnd(places, '0'));
    const digits = compact ?? (spread && spreadWhole + spreadFraction.padEnd(places, '0'));
    if (!digits) return value;
    if (!this.format.separatesUncertainty) return `${value}(${digits.replace(/^0+(?=.)/, '')})`;
    const padded = digits.padStart(places + 1, '0');
    const point = padded.length - places;
    return `${value}\\pm ${this.decimal(padded.slice(0, point), padded.slice(point))}`;
  }

  private decimal(whole: string, fraction: string): string {
    const before = inGroups(Array.from(whole).reverse()).reverse().join('');
    if (fraction === '') return before;
    return `${before || '0'}{${this.format.decimalMarker}}${inGroups(Array.from(fraction)).join('')}`;
  }

  private setOption(option: string): void {
    const [key = '', ...rest] = option.split('=');
    const name = key.trim();
    const stated = rest.join('=').trim();
    const value = stated.replace(/^\{(.*)\}$/, '$1');
    const change = formatChange(name, value);
    if (change) Object.assign(this.format, change);
    else if (!IDLE_OPTION.test(name)) this.input.remark(`siunitx's option ${name} is ignored`);
  }
}

const NUMBER =
  /^(?<relation>[<>]|\\(?:approx|sim|[lg]eq?))?(?<sign>[-+]|\\pm|\\mp)?(?<whole>\d*)(?:[.,](?<fraction>\d*))?(?:\((?<compact>\d+)\)|\\pm(?<spread>[\d.,]+))?(?:[eEdD](?<exponent>[-+]?\d+))?$/;
const ANGLE_UNITS = ['\\degree', '\\arcminute', '\\arcsecond'];
const DIGITS = { inGroup: 3, fewestToGroup: 5 };

/** With thin spaces among them. */
function inGroups(digits: string[]): string[] {
  if (digits.length < DIGITS.fewestToGroup) return digits;
  return digits.flatMap((digit, index) =>
    index > 0 && index % DIGITS.inGroup === 0 ? ['\\,', digit] : [digit],
  );
}

const COMMANDS = new Map<Token, (quantity: Quantity) => string>([
  ['\\num', (quantity) => quantity.number()],
  ['\\ang', (quantity) => quantity.angle()],
  ['\\si', (quantity) => quantity.unit()],
  ['\\unit', (quantity) => quantity.unit()],
  ['\\SI', (quantity) => quantity.withUnit()],
  ['\\qty', (quantity) => quantity.withUnit()],
  ['\\numrange', (quantity) => quantity.range(false)],
  ['\\SIrange', (quantity) => quantity.range(true)],
  ['\\qtyrange', (quantity) => quantity.range(true)],
]);

export const isQuantityCommand = (token: Token): boolean => COMMANDS.has(token);

/** If this is one of siunitx's commands, reads its arguments and gives what they come to. */
export function quantityFormula(command: Token, input: UnitInput): Token[] | undefined {
  const write = COMMANDS.get(command);
  const next = input.peek() ?? '';
  // Without an argument it is a macro of the document's own, as in `$\si_1$` for a sigma.
  if (!write || !(next === '{' || next === '[' || isUnitWord(next))) return undefined;
  const options = input.optional() ?? [];
  // The package `units` has a \unit too, whose option is the value.
  const isValue = command === '\\unit' && options.length > 0 && !options.includes('=');
  const source = isValue
    ? `${sourceOf(options)}\\,${write(new Quantity(input, []))}`
    : write(new Quantity(input, options));
  return tokenize(`\\ensuremath{{${source}}}`);
}
