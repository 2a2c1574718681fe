import { itemAt } from '../../geometry/list.ts';
import type { Matrix } from '../../geometry/matrix.ts';
import type { Point } from '../../geometry/point.ts';
import type { Color } from '../../model/color.ts';
import { TexError } from '../../text/tex/error.ts';
import { spelled } from '../../text/tex/numbers.ts';
import { isControl, nestingChange, type Token } from '../../text/tex/tokens.ts';
import type { TexContext } from '../shared/tex/context.ts';
import { Evaluator } from './metafont/evaluator.ts';
import { symbolsOf } from './metafont/symbols.ts';
import { asColor, asNumber, asPoint, isInRange, isTuple, type Value } from './metafont/values.ts';
import { Variables } from './metafont/variables.ts';

/** The values of one argument, taken in their order. */
export class Values {
  private next = 0;

  constructor(private readonly values: readonly Value[]) {}

  /** `usual` is for an optional argument. */
  number(usual?: number): number {
    return asNumber(this.values[this.next++] ?? usual);
  }

  point(): Point {
    return asPoint(this.values[this.next++]);
  }
}

/** Reads the arguments of mfpic's commands: TeX expands them, and Metafont works them out. */
export class Arguments {
  constructor(
    private readonly document: TexContext,
    private readonly variables: () => Variables,
  ) {}

  /** In braces, as Metafont's source. */
  source(): string {
    return this.sourceOf(this.document.input.argument());
  }

  /** In brackets. Empty ones count as none. */
  optional(): string | undefined {
    const tokens = this.document.input.optional();
    return tokens?.length ? this.sourceOf(tokens) : undefined;
  }

  value(source = this.source()): Value {
    return checked(this.evaluator(source).whole());
  }

  list(source = this.source()): Value[] {
    return this.evaluator(source).wholeList().map(checked);
  }

  values(source = this.source()): Values {
    return new Values(this.list(source));
  }

  optionalValues(): Values {
    return this.values(this.optional() ?? '');
  }

  number(source = this.source()): number {
    return asNumber(this.value(source));
  }

  optionalNumber(): number | undefined {
    const source = this.optional();
    return source === undefined ? undefined : this.number(source);
  }

  point(): Point {
    return asPoint(this.value());
  }

  optionalColor(): Color | undefined {
    const source = this.optional();
    return source === undefined ? undefined : asColor(this.value(source));
  }

  transformer(source = this.source()): Matrix {
    return this.evaluator(source).wholeTransformer();
  }

  /** Of a variable. */
  name(source = this.source()): string {
    const evaluator = this.evaluator(source);
    const name = evaluator.variableName();
    evaluator.symbols.expectEnd();
    return name;
  }

  /** An expression in some variables. Its value may be out of range. */
  formula(parameters: readonly string[], source = this.source()): (...values: Value[]) => Value {
    const symbols = symbolsOf(source);
    const local = new Variables(this.variables());
    return (...values) => {
      parameters.forEach((name, index) => local.set(name, itemAt(values, index)));
      return new Evaluator(symbols, local, this.document).whole();
    };
  }

  /** `(x,y)`, or a list of pairs in braces. */
  places(): Point[] {
    const { input } = this.document;
    input.skipSpaces();
    if (input.peek() === '{') return this.list().map(asPoint);
    const first = input.nextExpanded();
    if (first !== '(') throw new TexError(`expected a point, found ${first ?? 'nothing'}`);
    let source = `(${this.sourceOf(input.until(')'))})`;
    while (source.split('(').length > source.split(')').length) {
      source += `${this.sourceOf(input.until(')'))})`;
    }
    return [asPoint(this.value(source))];
  }

  sourceOf(tokens: readonly Token[]): string {
    const { input } = this.document;
    const pieces: string[] = [];
    input.reading(input.expandAll(tokens), () => {
      for (let token = input.take(); token !== undefined; token = input.take()) {
        pieces.push(isControl(token) ? this.commandInSource(token) : token);
      }
    });
    return pieces.join('').trim();
  }

  private commandInSource(command: Token): string {
    const { input } = this.document;
    const register = input.macros.register(command);
    if (register) return `(${spelled(register)})`;
    if (command === '\\relax' || command === '\\ ') return ' ';
    if (command !== '\\plr') throw new TexError(`the command ${command} is unknown here`);
    const points = input.nested(() => itemsOf(Array.from(this.source())));
    return points.map((point) => `polar(${point.join('')})`).join();
  }

  private evaluator(source: string): Evaluator {
    return new Evaluator(symbolsOf(source), this.variables(), this.document);
  }
}

/** The parts between commas that are in no brackets or braces. Empty ones are left out. */
export function itemsOf(tokens: readonly Token[]): Token[][] {
  const items: Token[][] = [[]];
  let [braces, brackets] = [0, 0];
  for (const token of tokens) {
    braces += nestingChange(token);
    if (braces === 0) brackets += Number(token === '(') - Number(token === ')');
    if (token === ',' && braces === 0 && brackets === 0) items.push([]);
    else itemAt(items, -1).push(token);
  }
  return items.filter((item) => item.join('').trim() !== '');
}

const hasValue = (value: Value): boolean =>
  isTuple(value) ? value.every(isInRange) : typeof value !== 'number' || isInRange(value);

function checked(value: Value): Value {
  if (hasValue(value)) return value;
  throw new TexError('an expression has no value, or one that is too large');
}
