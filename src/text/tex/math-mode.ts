import { toRgb } from '../../model/color.ts';
import { type TexBox, transformItems } from './boxes.ts';
import { readColor } from './colors.ts';
import { LabelError, LabelSyntaxError, unknownMacro } from './error.ts';
import type { Input } from './input.ts';
import type { MathLayout } from './mathjax/read-svg.ts';
import { boxing, type Command, type Scope } from './scope.ts';
import { sourceOf, SPACE, type Token } from './tokens.ts';

/** Their argument is text. In a subscript, the first kind keeps its size and the second shrinks. */
const BOXES = /^\\(([mhf]|make|frame|par|raise|rotate|scale|resize|reflect)box|shortstack|frame)$/;
const TEXTS =
  /^\\(text(rm|sf|tt|md|bf|up|it|sl|sc|normal|superscript|subscript|circled)?|emph|url)$/;
/** Of those that take more than one. */
const ARGUMENT_COUNTS: Readonly<Record<Token, number>> = {
  '\\parbox': 2,
  '\\raisebox': 2,
  '\\rotatebox': 2,
  '\\scalebox': 2,
  '\\resizebox': 3,
};
/** Symbols of text mode that people also write in formulae. */
const TEXT_SYMBOLS =
  /^\\(text(?!style|color)[a-z]+|ss|ae|AE|aa|AA|o|O|l|L|pounds|euro|copyright|dag|ddag)$/;
/** The maths fonts have Greek, but no accented or Cyrillic letters. */
const FOREIGN_LETTER = /^(?![\p{ASCII}\p{Script=Greek}\p{Script=Common}])\p{L}$|^[µ°¹²³¼½¾€£]$/u;
/** They have no meaning for MathJax, or would change it for later drawings. */
const DROPPED = new Set(['\\xspace', '\\relax', '\\/', '\\boldmath', '\\unboldmath']);
const REFUSED = new Set(['\\newcolumntype', '\\mmlToken', '\\label', '\\ref', '\\eqref']);

/** To refuse a long formula before MathJax has spent any time on it. */
const NODES_PER_SYMBOL = 2;

const UNDEFINED = /^Undefined control sequence (\\.*)/;

/** After a dollar sign. */
export function readFormula(scope: Scope): void {
  const { input } = scope;
  const isDisplay = input.peek() === '$';
  if (isDisplay) input.take();
  scope.addBox(setFormula(scope, input, '$', isDisplay));
  if (isDisplay && input.take() !== '$') throw new LabelSyntaxError('a $ is missing');
}

export const MATH_COMMANDS: Record<string, Command> = {
  '(': boxing((scope) => setFormula(scope, scope.input, '\\)')),
  '[': boxing((scope) => setFormula(scope, scope.input, '\\]', true)),
  ensuremath: boxing((scope) => setFormula(scope, scope.input.inner(scope.input.argument()))),
};

function setFormula(scope: Scope, input: Input, end?: Token, isDisplay = false): TexBox {
  const { size, boldMath } = scope.style;
  const texts: TexBox[] = [];
  const { allowance } = input;
  let source = '';
  let symbols = 0;
  for (let token = input.next('math'); token !== end; token = input.next('math')) {
    if (token === undefined) throw new LabelSyntaxError(`a ${end ?? ''} is missing`);
    source += translate(token, input, scope, texts);
    if (token !== SPACE && token !== '{' && token !== '}') symbols++;
  }
  allowance.check('mathNodes', symbols * NODES_PER_SYMBOL);
  const styled =
    (isDisplay ? '\\displaystyle ' : '') + (boldMath ? `\\boldsymbol{${source}}` : source);
  const inEms = texts.map(({ width, height, depth }) => ({
    width: width / size,
    height: height / size,
    depth: depth / size,
  }));
  const layout = scope.tools.math()(styled, inEms, (nodes) => {
    allowance.spend('mathNodes', nodes);
  });
  if (typeof layout !== 'string') return formulaBox(layout, texts, scope);
  const name = UNDEFINED.exec(layout)?.[1];
  if (name) throw unknownMacro(name);
  throw new LabelError(layout.replace(/^./, (first) => first.toLowerCase()));
}

/** MathJax's source for a token. Text is set here, in the label's own fonts, and added to `texts`. */
function translate(token: Token, input: Input, scope: Scope, texts: TexBox[]): string {
  const asText = (command: string, tokens: Token[], italic?: boolean): string =>
    `{${command}{${texts.push(scope.boxOf(tokens, { color: undefined, ...(italic && { italic }) })) - 1}}}`;

  if (BOXES.test(token)) return asText('\\mbox', withArguments(token, input));
  if (TEXTS.test(token)) return asText('\\text', withArguments(token, input));
  if (TEXT_SYMBOLS.test(token)) return asText('\\text', [token]);
  if (FOREIGN_LETTER.test(token)) return asText('\\text', [token], /\p{L}/u.test(token));
  if (REFUSED.has(token)) throw unknownMacro(token);
  if (token === '\\color' || token === '\\textcolor') {
    const { r, g, b } = toRgb(readColor(input));
    return `${token}[RGB]{${r},${g},${b}}`;
  }
  if (token === '\\ensuremath') input.putBack(input.argument());
  return DROPPED.has(token) || token === '\\ensuremath' ? '' : sourceOf([token]);
}

function withArguments(command: Token, input: Input): Token[] {
  const tokens = input.accept('*') ? [command, '*'] : [command];
  for (let left = ARGUMENT_COUNTS[command] ?? 1; left > 0; left--) {
    for (let option = input.optional(); option; option = input.optional()) {
      tokens.push('[', ...option, ']');
    }
    tokens.push('{', ...input.argument(), '}');
  }
  return tokens;
}

function formulaBox(layout: MathLayout, texts: readonly TexBox[], { style }: Scope): TexBox {
  const { size } = style;
  const inks = transformItems(layout.inks, [size, 0, 0, size, 0, 0], style.color);
  const words = layout.texts.flatMap(({ index, matrix: [a, b, c, d, x, y], color = style.color }) =>
    transformItems(texts[index]?.items ?? [], [a, b, c, d, x * size, y * size], color),
  );
  return {
    width: layout.width * size,
    height: layout.height * size,
    depth: layout.depth * size,
    items: inks.concat(words),
  };
}
