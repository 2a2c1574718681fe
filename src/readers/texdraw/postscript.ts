// The plain operators that generators put into \writeps. This is no interpreter of PostScript.

import { quote } from '../../diagnostics.ts';
import { add, type Point } from '../../geometry/point.ts';
import { LINE_CAPS, LINE_JOINS } from '../../model/style.ts';
import { TexError } from '../../text/tex/error.ts';
import { inRange } from '../../text/tex/numbers.ts';
import { colorOf, dashOf, DOT, type Painter } from './painter.ts';
import type { Picture } from './picture.ts';
import { closed, moved, withCurve, withLine } from './trail.ts';

const WORD = /[[\]]|[^\s[\]]+/g;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d{1,2})?$/i;
const ARRAY_START = '[';

type Operand = number | number[] | typeof ARRAY_START;

/** The operand stack. Lengths on it are in dots, and come off it in bp. */
class Operands {
  constructor(private readonly stack: Operand[]) {}

  get isEmpty(): boolean {
    return this.stack.length === 0;
  }

  push(...operands: Operand[]): void {
    this.stack.push(...operands);
  }

  number(): number {
    const operand = this.stack.pop();
    if (typeof operand === 'number') return operand;
    throw new TexError('a PostScript operator lacks a number');
  }

  point(): Point {
    const [y, x] = [this.number(), this.number()];
    return { x: x * DOT, y: y * DOT };
  }

  lengths(): number[] {
    const operand = this.stack.pop();
    if (Array.isArray(operand)) return operand.map((length) => length * DOT);
    throw new TexError('a PostScript operator lacks an array');
  }

  /** The choice whose index is on top. */
  oneOf<Choice>(choices: readonly Choice[]): Choice {
    const choice = choices[this.number()];
    if (choice !== undefined) return choice;
    throw new TexError(`expected a number from 0 to ${choices.length - 1}`);
  }

  endArray(): void {
    const numbers: number[] = [];
    while (this.stack.at(-1) !== ARRAY_START) numbers.push(this.number());
    this.stack.splice(-1, 1, numbers.reverse());
  }
}

type Operator = (painter: Painter, operands: Operands, picture: Picture) => void;

const filling =
  (rule: 'nonzero' | 'even-odd'): Operator =>
  (painter) => {
    painter.fill(painter.pen.color, rule === 'nonzero');
    painter.trail = undefined;
  };

const lineTo: Operator = (painter, operands) => {
  painter.trail = withLine(painter.openTrail, operands.point());
};

const OPERATORS = new Map<string, Operator>(
  Object.entries({
    [ARRAY_START]: (_, operands) => operands.push(ARRAY_START),
    ']': (_, operands) => operands.endArray(),
    gsave: (painter) => painter.save(),
    grestore: (painter) => painter.restore(),

    setgray: (painter, operands) => painter.changePen({ color: colorOf(operands.number()) }),
    setrgbcolor(painter, operands) {
      const [blue, green, red] = [operands.number(), operands.number(), operands.number()];
      painter.changePen({ color: colorOf(red, green, blue) });
    },
    setlinewidth: (painter, operands) => painter.changePen({ width: operands.number() * DOT }),
    setlinecap: (painter, operands) => painter.changePen({ cap: operands.oneOf(LINE_CAPS) }),
    setlinejoin: (painter, operands) => painter.changePen({ join: operands.oneOf(LINE_JOINS) }),
    setdash(painter, operands, { document }) {
      const [phase, dash] = [operands.number(), dashOf(operands.lengths())];
      if (dash && phase !== 0) document.warn('the offset of setdash is ignored');
      painter.changePen({ dash });
    },

    newpath(painter) {
      painter.trail = undefined;
    },
    currentpoint({ openTrail: { end } }, operands) {
      operands.push(end.x / DOT, end.y / DOT);
    },
    moveto(painter, operands) {
      painter.trail = moved(painter.trail, operands.point());
    },
    rmoveto(painter, operands) {
      painter.trail = moved(painter.trail, add(painter.openTrail.end, operands.point()));
    },
    lineto: lineTo,
    rlineto(painter, operands) {
      painter.trail = withLine(painter.openTrail, add(painter.openTrail.end, operands.point()));
    },
    curveto(painter, operands) {
      const [to, second, first] = [operands.point(), operands.point(), operands.point()];
      painter.trail = withCurve(painter.openTrail, first, second, to);
    },
    closepath(painter) {
      painter.trail &&= closed(painter.trail);
    },

    stroke: (painter) => painter.strokeAndMove(undefined),
    fill: filling('nonzero'),
    eofill: filling('even-odd'),

    // TeXdraw's own abbreviations.
    st: (painter) => painter.strokeAndStay(),
    mv: (painter, operands) => painter.strokeAndMove(operands.point()),
    lv: lineTo,
  } satisfies Record<string, Operator>),
);

/** No number may be more than the longest of TeX's lengths. */
function numberOf(word: string): number {
  inRange('length', Number(word) * DOT);
  return Number(word);
}

export function runOperator(name: string, numbers: number[], picture: Picture): void {
  OPERATORS.get(name)?.(picture.painter(), new Operands(numbers), picture);
}

/** Code with any other operator is not begun, since a part of it could do more harm than none. */
export function runPostScript(code: string, picture: Picture): void {
  const words = code.match(WORD) ?? [];
  const unknown = words.find((word) => !OPERATORS.has(word) && !NUMBER.test(word));
  if (unknown !== undefined) {
    throw new TexError(`raw PostScript with ${quote(unknown)} cannot be carried out`);
  }
  const painter = picture.painter();
  const operands = new Operands([]);
  for (const word of words) {
    const operator = OPERATORS.get(word);
    if (operator) operator(painter, operands, picture);
    else operands.push(numberOf(word));
  }
  if (!operands.isEmpty) picture.document.warn('operands that \\writeps leaves over are ignored');
}
