import { toRgb } from '../../model/color.ts';
import { acceptKeyword, readBareLength } from './bare-lengths.ts';
import type { TexBox } from './boxes.ts';
import { readColor } from './colors.ts';
import { mathSizes } from './designs/sizes.ts';
import { TexError, TexSyntaxError, unknownMacro } from './error.ts';
import type { Input } from './input.ts';
import { MATH_DEFINITIONS } from './math-definitions.ts';
import { inPoints, MATH_SPACES } from './math-spaces.ts';
import type { Surroundings } from './math/setting.ts';
import { boxing, type Command, type Scope } from './scope.ts';
import type { Style } from './style.ts';
import { sourceOf, SPACE, type Token } from './tokens.ts';

/** Their argument is text. In a subscript, the first kind keeps its size and the second shrinks. */
const BOXES =
  /^\\(([mhf]|make|frame|par|raise|rotate|scale|resize|reflect|f?color)box|shortstack|frame|[lr]lap|rule|strut|centerline)$/;
const TEXTS =
  /^\\(text(rm|sf|tt|md|bf|up|it|sl|sc|normal|superscript|subscript|circled)?|emph|url)$/;
/** Of those that do not take one. */
const ARGUMENT_COUNTS: Readonly<Record<Token, number>> = {
  '\\strut': 0,
  '\\rule': 2,
  '\\colorbox': 2,
  '\\fcolorbox': 3,
  '\\parbox': 2,
  '\\raisebox': 2,
  '\\rotatebox': 2,
  '\\scalebox': 2,
  '\\resizebox': 3,
};
/** Symbols of text mode that people also write in formulae. */
const TEXT_SYMBOLS =
  /^\\(text(?!style|color)[a-z]+|ss|ae|AE|aa|AA|o|O|l|L|pounds|euro|copyright|dag|ddag|S|P|_)$/;
/** The maths fonts have Greek, but no accented or Cyrillic letters. */
const FOREIGN_LETTER = /^(?![\p{ASCII}\p{Script=Greek}\p{Script=Common}])\p{L}$|^[µ°¹²³¼½¾€£]$/u;
/** They have no meaning for MathJax, or would change it for later drawings. */
const DROPPED = new Set([
  '\\xspace',
  '\\relax',
  '\\/',
  '\\boldmath',
  '\\unboldmath',
  '\\selectfont',
]);
const REFUSED = new Set(['\\newcolumntype', '\\mmlToken', '\\label', '\\ref', '\\eqref']);

/** As in LaTeX, a formula keeps the size at which it began. */
const SIZE_SWITCH =
  /^\\(tiny|(script|footnote|normal)size|small|[lL]arge|LARGE|[hH]uge|(five|seven|ten)rm)$/;
/** amsmath leaves a thin space after these dots, if one of these tokens follows. */
const SPACED_DOTS: Readonly<Record<Token, RegExp>> = {
  '\\dots': /^([$)\]]|\\(\}|right))$/,
  '\\cdots': /^([$)\],;.]|\\(\}|right))$/,
};

/** To refuse a long formula before MathJax has spent any time on it. */
const NODES_PER_SYMBOL = 2;

const UNDEFINED = /^Undefined control sequence (\\.*)/;

/** After a dollar sign. */
export function readFormula(scope: Scope): void {
  const { input } = scope;
  const isDisplay = input.peek() === '$';
  if (isDisplay) input.take();
  scope.addBox(setFormula(scope, input, '$', isDisplay));
  if (isDisplay && input.take() !== '$') throw new TexSyntaxError('a $ is missing');
}

export const MATH_COMMANDS: Record<string, Command> = {
  '(': boxing((scope) => setFormula(scope, scope.input, '\\)')),
  '[': boxing((scope) => setFormula(scope, scope.input, '\\]', true)),
  ensuremath: boxing((scope) => setFormula(scope, scope.input.inner(scope.input.argument()))),
};

/** Text within a formula, which is set once the size of its place is known. */
interface Text {
  readonly tokens: readonly Token[];
  readonly change?: Partial<Style>;
}

function setFormula(scope: Scope, input: Input, end?: Token, isDisplay = false): TexBox {
  const texts: Text[] = [];
  const { allowance } = input;
  let source = isDisplay ? '\\displaystyle ' : '';
  let symbols = 0;
  for (let token = input.next('math'); token !== end; token = input.next('math')) {
    if (token === undefined) throw new TexSyntaxError(`a ${end ?? ''} is missing`);
    source += translate(token, input, scope.style, texts);
    if (token !== SPACE && token !== '{' && token !== '}') symbols++;
  }
  allowance.check('mathNodes', symbols * NODES_PER_SYMBOL);
  const box = scope.tools.math()(source, surroundingsOf(scope, texts), (nodes) => {
    allowance.spend('mathNodes', nodes);
  });
  if (typeof box !== 'string') return box;
  const name = UNDEFINED.exec(box)?.[1];
  if (name) throw unknownMacro(name);
  throw new TexError(box.replace(/^./, (first) => first.toLowerCase()));
}

function surroundingsOf(scope: Scope, texts: readonly Text[]): Surroundings {
  const { size, leading, boldMath = false, color } = scope.style;
  return {
    sizes: mathSizes(size),
    leading,
    isBold: boldMath,
    color,
    text(index, textSize, textColor) {
      const text = texts[index];
      if (!text) throw new TexError('this kind of text cannot stand in a formula');
      return scope.boxOf(text.tokens, { ...text.change, size: textSize, color: textColor });
    },
  };
}

/** MathJax's source for a token. Text is added to `texts`, to be set in the label's own fonts. */
function translate(token: Token, input: Input, style: Style, texts: Text[]): string {
  const asText = (command: string, tokens: Token[], change?: Partial<Style>): string =>
    `{${command}{${texts.push({ tokens, change }) - 1}}}`;

  if (BOXES.test(token)) return asText('\\mbox', withArguments(token, input, style));
  if (TEXTS.test(token)) return asText('\\text', withArguments(token, input, style));
  if (TEXT_SYMBOLS.test(token)) return asText('\\text', [token]);
  if (FOREIGN_LETTER.test(token)) {
    return asText('\\text', [token], /\p{L}/u.test(token) ? { italic: true } : {});
  }
  if (REFUSED.has(token)) throw unknownMacro(token);
  if (token === '\\color' || token === '\\textcolor') {
    const { r, g, b } = toRgb(readColor(input));
    return `${token}[RGB]{${r},${g},${b}}`;
  }
  if (isDropped(token, input)) return '';
  const spelled = MATH_SPACES.get(token)?.(input, style) ?? MATH_DEFINITIONS.get(token);
  return spelled ?? sourceOf([token]) + spaceAfterDots(token, input);
}

/** Takes what belongs to a command that does nothing here. */
function isDropped(token: Token, input: Input): boolean {
  if (token === '\\ensuremath') input.putBack(input.argument());
  else if (token === '\\fontsize') {
    input.argument();
    input.argument();
  } else return DROPPED.has(token) || SIZE_SWITCH.test(token);
  return true;
}

const spaceAfterDots = (token: Token, input: Input): string =>
  SPACED_DOTS[token]?.test(input.peek() ?? '$') ? '\\,' : '';

function withArguments(command: Token, input: Input, style: Style): Token[] {
  const count = ARGUMENT_COUNTS[command] ?? 1;
  const tokens = count > 0 && input.accept('*') ? [command, '*'] : [command];
  if (command === '\\hbox' && acceptKeyword(input, 'to')) {
    tokens.push(...Array.from(`to${inPoints(readBareLength(input, style))}`));
  }
  for (let left = count; left > 0; left--) {
    for (let option = input.optional(); option; option = input.optional()) {
      tokens.push('[', ...option, ']');
    }
    tokens.push('{', ...input.argument(), '}');
  }
  return tokens;
}
