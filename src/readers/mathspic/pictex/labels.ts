import { FigconvertError, type Place } from '../../../diagnostics.ts';
import { checkLimit } from '../../../limits.ts';
import { printable, Typesetter } from '../../../text/layout.ts';
import type { Dimensions } from '../../../text/tex/boxes.ts';
import { LabelError } from '../../../text/tex/error.ts';
import { LabelTypesetter } from '../../../text/tex/labels.ts';
import { expansionOf, Macros, readMacros } from '../../../text/tex/macros.ts';
import { styleOf } from '../../../text/tex/style.ts';
import { sourceOf, type Token, tokenize, TokenReader } from '../../../text/tex/tokens.ts';

/** What the packages mathspic and pictex define for use in labels. */
const PRELUDE = String.raw`
\def\mathsPIC{\textsf{mathsPIC}}
\def\MathsPIC{\textsf{MathsPIC}}
\def\PiCTeX{PiC\TeX}
\def\lines#1{\shortstack{#1}}
\def\cr{\\}
`;

/** In ems, for a label that cannot be typeset. */
const GUESSED = { characterWidth: 0.5, height: 0.7 };

export interface Label extends Dimensions {
  readonly content: string;
}

/** Measures labels, and writes the script's own macros out in them, so that they stand alone. */
export class Labels {
  readonly macros = new Macros();
  private readonly typesetter = new LabelTypesetter(new Typesetter(), []);
  private readonly measured = new Map<string, Label>();
  private tokensSpent = 0;

  constructor() {
    readMacros(PRELUDE, this.macros);
  }

  /** Replaces a macro of the script by its body. Gives false for any other token. */
  expand(token: Token, input: TokenReader, place: Place): boolean {
    const macro = this.macros.get(token);
    const spend = (tokens: number): void => {
      this.tokensSpent += tokens + 1;
      checkLimit('scriptTokens', this.tokensSpent, { ...place, hint: `does ${token} use itself?` });
    };
    if (macro) input.putBack(expansionOf(macro, input, spend));
    return macro !== undefined;
  }

  async measure(source: string, size: number, place: Place): Promise<Label> {
    const content = printable(this.writtenOut(source, place));
    const key = `${size} ${content}`;
    const known = this.measured.get(key);
    if (known) return known;

    checkLimit('labels', this.measured.size + 1, place);
    const box = await this.typesetter.typeset(content, styleOf('latex-default', size));
    // The reason is reported where the label is drawn; in TeX languages it may need none.
    const { width, height, depth } = box instanceof Error ? guess(content, size) : box;
    const label = { content, width, height, depth };
    this.measured.set(key, label);
    return label;
  }

  private writtenOut(source: string, place: Place): string {
    const tokens = tokenize(source);
    if (!tokens.some((token) => this.macros.get(token))) return source;
    const input = new TokenReader(tokens);
    const plain: Token[] = [];
    try {
      for (let token = input.take(); token !== undefined; token = input.take()) {
        if (!this.expand(token, input, place)) plain.push(token);
      }
    } catch (error) {
      if (!(error instanceof LabelError)) throw error;
      throw new FigconvertError(`in this label, ${error.message}`, place);
    }
    return sourceOf(plain);
  }
}

function guess(content: string, size: number): Dimensions {
  const width = content.length * GUESSED.characterWidth * size;
  return { width, height: GUESSED.height * size, depth: 0 };
}
