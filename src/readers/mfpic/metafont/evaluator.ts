import type { Budget } from '../../../budget.ts';
import { type Place, quote } from '../../../diagnostics.ts';
import { transformed } from '../../../geometry/contour.ts';
import { compose, IDENTITY, type Matrix, transformPoint } from '../../../geometry/matrix.ts';
import { TexError } from '../../../text/tex/error.ts';
import { OF_A_LIST, OF_A_PATH, RELATIONS, SECONDARY, TERTIARY, UNARY } from './operators.ts';
import { type Operands, readPath, startsJoin } from './paths.ts';
import { isNumeral, isWord, Symbols } from './symbols.ts';
import { LIST_TRANSFORMERS, TRANSFORMERS } from './transformers.ts';
import {
  asBoolean,
  asNumber,
  asPoint,
  isPath,
  mediate,
  pairOf,
  times,
  type Value,
} from './values.ts';
import { type Definition, elementName, isDefinition, Variables } from './variables.ts';

/** Of brackets, operators and calls within one another. */
const MAX_DEPTH = 250;
/** Metafont's numbers are multiples of one over this. */
const FIXED_POINT = 2 ** 16;
const LONGEST_TUPLE = 4;
const STEPS = new Map([
  ['upto', 1],
  ['downto', -1],
]);
/** Words that can follow an operand, and so are neither a factor nor a suffix. */
const KEYWORDS = new Set([
  ...['step', 'until', 'of', 'elseif', 'else', 'fi', ...STEPS.keys()],
  ...[SECONDARY, TERTIARY, TRANSFORMERS, LIST_TRANSFORMERS].flatMap((table) => [...table.keys()]),
]);

const isName = (symbol = ''): boolean => isWord(symbol) && !KEYWORDS.has(symbol);

/** Who pays for an evaluation. */
export interface Account {
  readonly budget: Budget;
  readonly place: Place;
}

/** Works out Metafont's expressions as it reads them. */
export class Evaluator implements Operands {
  readonly symbols: Symbols;

  constructor(
    source: readonly string[],
    private readonly variables: Variables,
    private readonly account: Account,
    private depth = 0,
  ) {
    account.budget.spend('expressionSymbols', source.length + 1, account.place);
    this.symbols = new Symbols(source);
  }

  /** All of the source, as one expression. */
  whole(): Value {
    const value = this.expression();
    this.symbols.expectEnd();
    return value;
  }

  /** All of the source, as what follows `for x =`: a list, or `a step b until c`. */
  wholeList(): Value[] {
    const { symbols } = this;
    const values: Value[] = [];
    do {
      if (symbols.peek() === ',' || symbols.peek() === undefined) continue;
      const value = this.expression();
      const step = symbols.accept('step') ? this.stepUntil() : symbols.acceptFrom(STEPS);
      if (step === undefined) values.push(value);
      else this.addProgression(values, asNumber(value), step, asNumber(this.expression()));
    } while (symbols.accept(','));
    symbols.expectEnd();
    return values;
  }

  /** All of the source, as in `rotated 30 shifted (1,0)`. */
  wholeTransformer(): Matrix {
    let matrix = IDENTITY;
    for (let next = this.transformer(); next; next = this.transformer()) {
      matrix = compose(next, matrix);
    }
    this.symbols.expectEnd();
    return matrix;
  }

  /** With its suffixes. */
  variableName(): string {
    const { symbols } = this;
    if (!isName(symbols.peek())) throw symbols.unexpected('a name');
    let name = symbols.take() ?? '';
    for (;;) {
      const next = symbols.peek();
      if (isNumeral(next)) name = elementName(name, Number(symbols.take()));
      else if (isName(next)) name = elementName(name, symbols.take() ?? '');
      else if (next === '[' && !this.isMediation()) name = elementName(name, this.subscript());
      else return name;
    }
  }

  expression(): Value {
    const { symbols } = this;
    const first = this.tertiary();
    const left = startsJoin(symbols.peek()) ? readPath(first, this) : first;
    const relation = symbols.acceptFrom(RELATIONS);
    return relation ? relation(left, this.tertiary(), this.meter) : left;
  }

  tertiary(): Value {
    let value = this.secondary();
    for (;;) {
      const operate = this.symbols.acceptFrom(TERTIARY);
      if (!operate) return value;
      value = operate(value, this.secondary(), this.meter);
    }
  }

  primary(): Value {
    if (++this.depth > MAX_DEPTH) throw new TexError('an expression is nested too deeply');
    let value = this.operand();
    if (typeof value === 'number' && this.symbols.accept('[')) {
      const [from, to] = this.listUpTo(']');
      if (from === undefined || to === undefined) throw this.symbols.unexpected('two values');
      value = mediate(value, from, to);
    }
    this.depth--;
    return this.paidFor(value);
  }

  private readonly meter = (amount: number): void =>
    this.account.budget.spend('cutting', amount, this.account.place);

  /** A short name can stand for a long path. */
  private paidFor(value: Value): Value {
    const { budget, place } = this.account;
    if (isPath(value)) budget.spend('scriptTokens', value.segments.length, place);
    return value;
  }

  private secondary(): Value {
    let value = this.primary();
    for (;;) {
      const operate = this.symbols.acceptFrom(SECONDARY);
      const matrix = operate ? undefined : this.transformer();
      if (operate) value = operate(value, this.primary(), this.meter);
      else if (!matrix) return value;
      else if (isPath(value)) value = this.paidFor(transformed(value, matrix));
      else value = pairOf(transformPoint(matrix, asPoint(value)));
    }
  }

  private transformer(): Matrix | undefined {
    const { symbols } = this;
    const ofPrimary = symbols.acceptFrom(TRANSFORMERS);
    if (ofPrimary) return ofPrimary(this.primary());
    return symbols.acceptFrom(LIST_TRANSFORMERS)?.(this.arguments());
  }

  private operand(): Value {
    const { symbols } = this;
    const next = symbols.peek() ?? '';
    if (isNumeral(next)) return this.numberAndFactor();
    if (symbols.accept('(')) return this.bracketed();
    if (symbols.accept('if')) return this.conditional();
    const own = this.variables.get(next);
    if (isDefinition(own)) return this.call(own);
    if (own !== undefined) return this.variable();

    const unary = symbols.acceptFrom(UNARY);
    if (unary) return unary(this.primary());
    const ofList = symbols.acceptFrom(OF_A_LIST);
    if (ofList) return ofList(this.arguments());
    const ofPath = symbols.acceptFrom(OF_A_PATH);
    if (!ofPath) return this.variable();
    const where = this.expression();
    symbols.expect('of');
    return ofPath(where, this.primary(), this.meter);
  }

  /** `2/3` is one number, and it multiplies a primary that follows: `2/3x`, `2(x+1)`, `3sin x`. */
  private numberAndFactor(): Value {
    const { symbols } = this;
    let number = Number(symbols.take());
    if (symbols.peek() === '/' && isNumeral(symbols.peek(1))) {
      symbols.take();
      number /= Number(symbols.take());
    }
    return symbols.peek() === '(' || isName(symbols.peek())
      ? times(number, this.primary())
      : number;
  }

  private bracketed(): Value {
    const [first = 0, ...others] = this.listUpTo(')');
    if (others.length >= LONGEST_TUPLE) throw new TexError('too many numbers are in brackets');
    return others.length === 0 ? first : [first, ...others].map(asNumber);
  }

  private variable(): Value {
    if (!isName(this.symbols.peek())) throw this.symbols.unexpected('a number or a pair');
    const name = this.variableName();
    const value = this.variables.get(name);
    if (value !== undefined && !isDefinition(value)) return value;
    throw new TexError(`${quote(name.replace(/\.(?=\d)/, ''))} has no value`);
  }

  private call({ parameters, body }: Definition): Value {
    const name = this.symbols.take() ?? '';
    const values = this.arguments();
    if (values.length !== parameters.length) {
      throw new TexError(
        `${name} is given ${values.length} values, and takes ${parameters.length}`,
      );
    }
    const local = new Variables(this.variables);
    values.forEach((value, index) => local.set(parameters[index] ?? '', value));
    return new Evaluator(body, local, this.account, this.depth).whole();
  }

  /** Only the branch that holds is worked out. */
  private conditional(): Value {
    const { symbols } = this;
    for (let keyword = 'if'; keyword !== 'fi'; keyword = this.skipBranch()) {
      const holds = keyword === 'else' || asBoolean(this.expression());
      symbols.expect(':');
      if (!holds) continue;
      const value = this.expression();
      while (this.skipBranch() !== 'fi');
      return value;
    }
    throw new TexError('no branch of an "if" holds');
  }

  /** Gives the keyword that ends it. */
  private skipBranch(): string {
    for (let depth = 0; ;) {
      const symbol = this.symbols.take();
      if (symbol === undefined) throw this.symbols.unexpected('"fi"');
      if (depth === 0 && ['elseif', 'else', 'fi'].includes(symbol)) return symbol;
      depth += Number(symbol === 'if') - Number(symbol === 'fi');
    }
  }

  private arguments(): Value[] {
    this.symbols.expect('(');
    return this.listUpTo(')');
  }

  private listUpTo(end: string): Value[] {
    const values = [this.expression()];
    while (this.symbols.accept(',')) values.push(this.expression());
    this.symbols.expect(end);
    return values;
  }

  /** `t[a,b]` has a comma, which `X[i]` has not. */
  private isMediation(): boolean {
    for (let ahead = 0, depth = 0; ; ahead++) {
      const symbol = this.symbols.peek(ahead);
      if (symbol === '[' || symbol === '(') depth++;
      if (symbol === ']' || symbol === ')') depth--;
      if (symbol === ',' && depth === 1) return true;
      if (symbol === undefined || depth === 0) return false;
    }
  }

  private subscript(): number {
    this.symbols.expect('[');
    return asNumber(this.listUpTo(']')[0]);
  }

  private stepUntil(): number {
    const step = asNumber(this.expression());
    this.symbols.expect('until');
    return step;
  }

  /** It counts in Metafont's numbers, in which ten steps of 0.1 overshoot 1. */
  private addProgression(values: Value[], first: number, step: number, last: number): void {
    const fixed = (number: number): number => Math.round(number * FIXED_POINT);
    const count = Math.floor((fixed(last) - fixed(first)) / fixed(step)) + 1;
    if (!Number.isFinite(count)) throw new TexError(`a step of ${step} never comes to ${last}`);
    this.account.budget.spend('scriptTokens', count, this.account.place);
    for (let index = 0; index < count; index++) values.push(first + index * step);
  }
}
