import type { Budget, Where } from '../../budget.ts';
import type { Typesetter } from '../layout.ts';
import { LABEL_LIMITS } from './allowance.ts';
import type { TexBox } from './boxes.ts';
import { readMacros } from './definitions.ts';
import { TexError } from './error.ts';
import { Input, LabelState } from './input.ts';
import { checkSize } from './lengths.ts';
import { Macros } from './macros.ts';
import type { MathEngine } from './mathjax/engine.ts';
import { Scope } from './scope.ts';
import type { Style } from './style.ts';
import { readText } from './text-mode.ts';
import { type Token, tokenize } from './tokens.ts';

/** Commands that are simplest to define in terms of others. */
const PRELUDE = String.raw`
\def\protect{}
\def\bm{\boldsymbol}
\def\mathds{\mathbb}
\def\mathbbm{\mathbb}
\def\coloneqq{\mathrel{:=}}
\def\sfrac{\nicefrac}
\def\vdots{\mbox{\rlap.\rlap{\raise4pt\hbox.}\raise8pt\hbox.\vphantom{\raise14pt\hbox.}}}
\def\ddots{\mathinner{\mkern1mu\mbox{\raise7pt\hbox.\vphantom{\raise14pt\hbox.}}\mkern2mu\raise4pt\hbox.\mkern2mu\raise1pt\hbox.\mkern1mu}}
\def\boxed#1{\fbox{$\displaystyle#1$}}
\newcommand\cfrac[3][c]{{\displaystyle\frac{\strut#2}{#3}}\kern-1.2pt}
\def\TeX{\mbox{T\kern-.1667em\raisebox{-.5ex}{E}\kern-.125emX}}
\def\LaTeX{\mbox{L\kern-.36em\raisebox{-.16em}{\textsuperscript{A}}\kern-.5pt\kern-.15em\TeX}}
`;

export const standardMacros = (): Macros => readMacros(PRELUDE);

/** Nothing that it keeps shows in a later formula, so conversions can share it. */
let mathEngine: MathEngine | undefined;

/** In nodes of formulae: enough for one more label, and then for drawing them all. */
const RESERVE = 3 * LABEL_LIMITS.mathNodes.max;

class MathNeeded extends Error {}

/** Each unknown macro takes another attempt. */
const MAX_GUESSES = 20;

export interface TypesetLabel {
  readonly box: TexBox;
  /** Clauses that say where it differs from LaTeX's. */
  readonly remarks: readonly string[];
}

/** The reason is given where a label cannot be typeset. */
type Outcome = TypesetLabel | TexError;

/** Typesets the LaTeX labels of one figure. */
export class LabelTypesetter {
  private readonly known = new Map<string, Outcome>();

  constructor(
    private readonly typesetter: Typesetter,
    private readonly budget: Budget,
    private readonly macros: Macros = standardMacros(),
  ) {}

  async typeset(
    source: string,
    style: Style,
    where: Where,
    guessed: readonly Token[] = [],
  ): Promise<Outcome> {
    const key = JSON.stringify([source, style, guessed]);
    const result = this.known.get(key) ?? (await this.typesetAnew(source, style, where, guessed));
    this.known.set(key, result);
    return result;
  }

  /** A box of about the size that LaTeX, which knows all its macros, will give a label. */
  async estimate(source: string, style: Style, where: Where): Promise<TexBox | undefined> {
    const guessed: Token[] = [];
    while (guessed.length <= MAX_GUESSES) {
      const outcome = await this.typeset(source, style, where, guessed);
      if (!(outcome instanceof TexError)) return outcome.box;
      const { unknownMacro } = outcome;
      if (unknownMacro === undefined || guessed.includes(unknownMacro)) break;
      guessed.push(unknownMacro);
    }
    return undefined;
  }

  private async typesetAnew(
    source: string,
    style: Style,
    where: Where,
    guessed: readonly Token[],
  ): Promise<Outcome> {
    if (this.budget.room('mathNodes') < RESERVE) {
      return new TexError(`the labels before it come near ${this.budget.describeLimit('steps')}`);
    }
    // As in LaTeX, what a label defines ends with it.
    const label = new LabelState(new Macros(this.macros), new Set(guessed));
    try {
      const tools = { typesetter: this.typesetter, math, read: readText };
      const scope = new Scope(new Input(tokenize(source), label), style, tools);
      const box = scope.pack(scope.listUntil([]).pieces);
      checkSize(box);
      return { box, remarks: [...label.remarks] };
    } catch (error) {
      if (error instanceof TexError) return error;
      if (!(error instanceof MathNeeded)) throw error;
      const { createMathEngine } = await import('./mathjax/engine.ts');
      mathEngine ??= createMathEngine();
      return await this.typesetAnew(source, style, where, guessed);
    } finally {
      // One label has limits of its own, and so may be paid for afterwards.
      const { spent } = label.allowance;
      this.budget.spend('labelTokens', spent.tokens, where);
      this.budget.spend('mathNodes', spent.mathNodes, where);
    }
  }
}

function math(): MathEngine {
  if (!mathEngine) throw new MathNeeded();
  return mathEngine;
}
