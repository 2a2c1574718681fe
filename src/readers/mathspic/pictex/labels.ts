import type { Budget } from '../../../budget.ts';
import { FigconvertError, type Place } from '../../../diagnostics.ts';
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
  private readonly typesetter: LabelTypesetter;

  constructor(private readonly budget: Budget) {
    this.typesetter = new LabelTypesetter(new Typesetter(), budget);
    readMacros(PRELUDE, this.macros);
  }

  /** Replaces a macro of the script by its body. Gives false for any other token. */
  expand(token: Token, input: TokenReader, place: Place): boolean {
    const macro = this.macros.get(token);
    if (macro) {
      this.budget.spend('scriptTokens', 1, place);
      input.putBack(expansionOf(macro, input, this.budget.meter('scriptTokens', place)));
    }
    return macro !== undefined;
  }

  async measure(source: string, size: number, place: Place): Promise<Label> {
    const content = printable(this.writtenOut(source, place));
    this.budget.spend('scriptCharacters', content.length, place);
    const outcome = await this.typesetter.typeset(content, styleOf('latex-default', size), place);
    // The reason is reported where the label is drawn; in TeX languages it may need none.
    const { width, height, depth } = outcome instanceof Error ? guess(content, size) : outcome.box;
    return { content, width, height, depth };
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
