import type { Budget } from '../../../budget.ts';
import type { Place } from '../../../diagnostics.ts';
import { appendAll } from '../../../geometry/list.ts';
import type { Text } from '../../../model/figure.ts';
import { printable, Typesetter } from '../../../text/layout.ts';
import type { Dimensions } from '../../../text/tex/boxes.ts';
import { SIZES } from '../../../text/tex/commands/fonts.ts';
import { colorMacroName, define } from '../../../text/tex/definitions.ts';
import type { Expander } from '../../../text/tex/expander.ts';
import { LabelTypesetter } from '../../../text/tex/labels.ts';
import { usualName } from '../../../text/tex/macros.ts';
import { spelled } from '../../../text/tex/numbers.ts';
import { styleOf } from '../../../text/tex/style.ts';
import { braced, SPACE, sourceOf, type Token, unbraced } from '../../../text/tex/tokens.ts';
import { type Font, selecting, sizeFor } from './fonts.ts';

/** In ems, for a label that cannot be typeset. */
const GUESSED = { characterWidth: 0.5, height: 0.7 };
const COLOR_COMMANDS = new Set<Token>(['\\color', '\\textcolor', '\\colorbox']);
/** Only the typesetter knows whether it is in a formula. */
const FORMULA_TEST = '\\ifmmode';

/** Its dimensions are in points. */
export interface Label extends Dimensions {
  readonly text: Pick<Text, 'content' | 'font' | 'size' | 'color' | 'tex'>;
}

/** Makes labels that stand alone, with the document's macros written out, and measures them. */
export class Labels {
  private readonly typesetter: LabelTypesetter;

  constructor(
    private readonly input: Expander,
    private readonly budget: Budget,
  ) {
    this.typesetter = new LabelTypesetter(new Typesetter(), budget);
  }

  async measure(tokens: readonly Token[], font: Font, place: Place): Promise<Label> {
    const { size, rest } = withoutLeadingSize(this.writtenOut(tokens), font);
    const source = sourceOf([...font.declarations, ...inAnyClass(rest, font)]);
    const content = printable(source.replace(/(?<!\\) $/, ''));
    this.budget.spend('scriptCharacters', content.length, place);
    // Why a label cannot be typeset is reported where it is drawn; TeX languages may not mind.
    const box = await this.typesetter.estimate(content, styleOf('latex-default', size), place);
    const { width, height, depth } = box ?? guess(content, size);
    const text = { content, font: 'latex-default', size, color: font.color, tex: true } as const;
    return { text, width, height, depth };
  }

  writtenOut(tokens: readonly Token[]): Token[] {
    const { input } = this;
    const plain: Token[] = [];
    input.macros.beginGroup();
    try {
      input.reading(tokens, () => {
        for (let token = input.take(); token !== undefined; token = input.take()) {
          this.writeOut(token, plain);
        }
      });
    } finally {
      input.macros.endGroup();
    }
    return plain;
  }

  private writeOut(token: Token, plain: Token[]): void {
    const { input } = this;
    const name = usualName(token);
    const macro = input.macros.get(token);
    if (name === FORMULA_TEST) input.conditionals.noteUnknown(name);
    const isKept =
      name === FORMULA_TEST ||
      input.conditionals.belongsToUnknown(name) ||
      (macro && input.macros.needsLatex(macro));
    if (isKept) {
      if (name === '\\fi') input.expandToken(name);
      plain.push(name);
    } else if (!input.expandToken(token) && !define(name, input, input.macros)) {
      appendAll(plain, this.standIn(name, plain));
      input.conditionals.noteUnknown(name);
    }
  }

  /** A length or a colour of the document's is spelled out. A factor before a length is taken from `plain`. */
  private standIn(name: Token, plain: Token[]): readonly Token[] {
    const { input } = this;
    const register = input.macros.register(name);
    if (register && !Number.isNaN(register.value)) {
      const start = plain.findLastIndex((token) => !/^[\d.]$/.test(token)) + 1;
      const factor = Number(plain.splice(start).join('') || 1);
      return Array.from(spelled({ ...register, value: factor * register.value }));
    }
    if (name === '`' && plain.at(-1) === '\\char') return [name, input.take() ?? SPACE];
    if (!COLOR_COMMANDS.has(name) || input.peek() !== '{') return [name];
    const color = input.expandAll(input.argument());
    return [name, ...(input.macros.get(colorMacroName(color.join('')))?.body ?? braced(color))];
  }
}

/** The size that a label starts by choosing is the label's own. */
function withoutLeadingSize(tokens: readonly Token[], font: Font) {
  const inner = unbraced(tokens);
  const [size] = sizeFor(inner[0] ?? '', font) ?? [];
  return size ? { size, rest: inner.slice(1) } : { size: font.size, rest: tokens };
}

/** A box keeps a blank at either end, which a node of TikZ would drop. */
export function withKeptBlanks(tokens: readonly Token[]): Token[] {
  const isAtEnd = (at: number): boolean => at === 0 || at === tokens.length - 1;
  if (tokens.every((token) => token === SPACE)) return [];
  return tokens.map((token, at) => (token === SPACE && isAtEnd(at) ? '\\ ' : token));
}

/** Elsewhere, \tiny and its like are taken to be those of a 10 pt document. */
function inAnyClass(tokens: readonly Token[], font: Font): readonly Token[] {
  if (font.sizes === SIZES) return tokens;
  return tokens.flatMap((token) => {
    const chosen = sizeFor(token, font);
    return chosen ? selecting(...chosen) : token;
  });
}

function guess(content: string, size: number): Dimensions {
  const width = content.length * GUESSED.characterWidth * size;
  return { width, height: GUESSED.height * size, depth: 0 };
}
