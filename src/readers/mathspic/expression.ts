import { FigconvertError } from '../../diagnostics.ts';
import { distance, modulo, toDegrees, toRadians } from '../../geometry/point.ts';
import { checkLimit } from '../../limits.ts';
import { suggestion } from '../../suggest.ts';
import { POINTS_PER_UNIT } from '../../text/tex/tex-units.ts';
import type { Cursor } from './cursor.ts';
import { NAME, type Names, readName } from './names.ts';
import { area, bearing, CIRCLE_KINDS, innerAngle, readCircle } from './triangles.ts';

const NUMBER = /(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/iy;
const FUNCTION = /[a-z]{3,}(?=\s*\()/iy;
const CONSTANT = /_[a-z\d]+_/iy;
const UNITS = Object.keys(POINTS_PER_UNIT).join('|');
const UNIT = new RegExp(`(${UNITS})\\b`, 'iy');
/** What may follow a name directly, and is not a second point. */
const SUFFIX = new RegExp(`(${UNITS}|deg|rad)\\b|rem(?![a-z])`, 'iy');
const NAME_AND_REMAINDER = /[a-z]\d*rem\b/iy;

const CONSTANTS = new Map([
  ['_pi_', Math.PI],
  ['_e_', Math.E],
  ['_r2d_', toDegrees(1)],
  ['_d2r_', toRadians(1)],
]);

type Calculation = (reader: Expressions, cursor: Cursor, names: Names) => number;

const ofNumber =
  (calculate: (value: number) => number): Calculation =>
  (reader) =>
    calculate(reader.number());

const FUNCTIONS = new Map<string, Calculation>([
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sqrt', 'log', 'exp', 'abs'] as const).map(
    (name) => [name, ofNumber((value) => Math[name](value))] as const,
  ),
  ['int', ofNumber(Math.trunc)],
  ['sgn', ofNumber(Math.sign)],
  ['xcoord', (_, cursor, names) => names.point(cursor).x],
  ['ycoord', (_, cursor, names) => names.point(cursor).y],
  ['area', (_, cursor, names) => area(names.triangle(cursor))],
  ['angle', (_, cursor, names) => innerAngle(names.triangle(cursor))],
  ['angledeg', (_, cursor, names) => toDegrees(innerAngle(names.triangle(cursor)))],
  ['direction', (_, cursor, names) => bearing(...names.pair(cursor))],
  ['directiondeg', (_, cursor, names) => toDegrees(bearing(...names.pair(cursor)))],
  ...CIRCLE_KINDS.map((kind): [string, Calculation] => [
    `${kind}radius`,
    (_, cursor, names) => readCircle(kind, cursor, names).radius,
  ]),
]);

/** Works out the numbers in one command. */
export class Expressions {
  private depth = 0;

  /** `lineThickness` is in the paper's units. */
  constructor(
    private readonly cursor: Cursor,
    private readonly names: Names,
    private readonly lineThickness: number,
  ) {}

  number(): number {
    const { place } = this.cursor;
    const value = this.sum();
    if (Number.isFinite(value)) return value;
    const hint = 'look for a division by 0, or a root or logarithm of a negative number';
    throw new FigconvertError('this expression has no value', { ...place, hint });
  }

  /** A length that cannot be negative. */
  size(): number {
    return Math.abs(this.number());
  }

  /** In TeX's points. Without `defaultUnit`, which is in points too, a unit must be named. */
  length(defaultUnit?: number): number {
    const amount = this.number();
    const unit = POINTS_PER_UNIT[this.cursor.match(UNIT) ?? ''] ?? defaultUnit;
    if (unit === undefined) throw this.cursor.unexpected('a unit such as mm or pt');
    return amount * unit;
  }

  radians(defaultUnit: 'deg' | 'rad'): number {
    const amount = this.number();
    const unit = this.cursor.match(/deg|rad/iy) ?? defaultUnit;
    return unit === 'deg' ? toRadians(amount) : amount;
  }

  private sum(): number {
    let value = this.product();
    for (;;) {
      if (this.cursor.accept('+')) value += this.product();
      else if (this.cursor.accept('-')) value -= this.product();
      else return value;
    }
  }

  private product(): number {
    let value = this.power();
    for (;;) {
      if (this.cursor.accept('*')) value *= this.power();
      else if (this.cursor.accept('/')) value /= this.power();
      else if (this.cursor.accept('rem')) {
        value = modulo(Math.trunc(value), Math.trunc(this.power()));
      } else return value;
    }
  }

  /** In mathsPIC a sign binds more tightly than a power: -2**2 is 4. */
  private power(): number {
    checkLimit('nesting', ++this.depth, this.cursor.place);
    const sign = this.cursor.match(/[-+]/y) === '-' ? -1 : 1;
    const base = sign * this.operand();
    const value = this.cursor.accept('**') ? base ** this.power() : base;
    this.depth--;
    return value;
  }

  private operand(): number {
    const { cursor } = this;
    if (cursor.peek(/\(/y)) return cursor.within(() => this.sum());
    if (cursor.peek(/[-+]/y)) return this.power();
    if (cursor.peek(NUMBER)) return Number(cursor.match(NUMBER));
    if (cursor.accept('_linethickness_')) return this.lineThickness;
    if (cursor.peek(CONSTANT)) return this.lookUp('constant', CONSTANT, CONSTANTS);
    if (cursor.peek(FUNCTION) && !cursor.peek(NAME_AND_REMAINDER)) return this.call();
    if (cursor.peek(NAME)) return this.variableOrDistance();
    throw cursor.unexpected('a number');
  }

  private call(): number {
    const calculate = this.lookUp('function', FUNCTION, FUNCTIONS);
    return this.cursor.within(() => calculate(this, this.cursor, this.names));
  }

  /** Takes the name that the pattern matches, and gives its meaning. */
  private lookUp<Meaning>(what: string, pattern: RegExp, table: Map<string, Meaning>): Meaning {
    const name = this.cursor.peek(pattern)?.toLowerCase() ?? '';
    const meaning = table.get(name);
    if (meaning === undefined) {
      throw this.cursor.error(`there is no ${what} ${name}`, suggestion(name, table.keys()));
    }
    this.cursor.expect(name);
    return meaning;
  }

  /** Two names side by side are points, and stand for the distance between them. */
  private variableOrDistance(): number {
    const { cursor, names } = this;
    const { place } = cursor;
    const name = readName(cursor);
    const isPair = cursor.peek(NAME) !== undefined && !cursor.peek(SUFFIX);
    const from = isPair ? names.points.get(name) : undefined;
    const value = from ? distance(from, names.point(cursor)) : names.numbers.get(name);
    if (value !== undefined) return value;
    throw new FigconvertError(`there is no ${isPair ? 'point' : 'variable'} ${name}`, {
      ...place,
      hint: 'a name is one letter and up to four digits, and is defined before it is used',
    });
  }
}
