import type { Budget, Where } from '../../budget.ts';
import type { Typesetter } from '../layout.ts';
import { Allowance, LABEL_LIMITS } from './allowance.ts';
import type { TexBox } from './boxes.ts';
import { LabelError } from './error.ts';
import { Input } from './input.ts';
import { checkSize } from './lengths.ts';
import { Macros, readMacros } from './macros.ts';
import type { MathEngine } from './math-layout.ts';
import { Scope } from './scope.ts';
import type { Style } from './style.ts';
import { readText } from './text-mode.ts';
import { tokenize } from './tokens.ts';

/** Commands that are simplest to define in terms of others. */
const PRELUDE = String.raw`
\def\protect{}
\def\bm{\boldsymbol}
\def\mathds{\mathbb}
\def\mathbbm{\mathbb}
\def\coloneqq{\mathrel{:=}}
\def\sfrac{\nicefrac}
\def\url{\texttt}
\def\TeX{\mbox{T\kern-.1667em\raisebox{-.5ex}{E}\kern-.125emX}}
\def\LaTeX{\mbox{L\kern-.36em\raisebox{.2em}{\scalebox{.7}{A}}\kern-.15em\TeX}}
`;

/** It keeps nothing from one formula to the next, so conversions can share it. */
let mathEngine: MathEngine | undefined;

/** In nodes of formulae: enough for one more label, and then for drawing them all. */
const RESERVE = 3 * LABEL_LIMITS.mathNodes.max;

class MathNeeded extends Error {}

/** Typesets the LaTeX labels of one figure. */
export class LabelTypesetter {
  private readonly macros = new Macros();
  private readonly typesetter: Typesetter;
  private readonly budget: Budget;
  private readonly known = new Map<string, TexBox | LabelError>();

  /** `macroFiles` are the texts of LaTeX files. */
  constructor(typesetter: Typesetter, macroFiles: readonly string[], budget: Budget) {
    this.budget = budget;
    this.typesetter = typesetter;
    for (const source of [PRELUDE, ...macroFiles]) readMacros(source, this.macros);
  }

  /** Gives the reason where a label cannot be typeset. */
  async typeset(source: string, style: Style, where?: Where): Promise<TexBox | LabelError> {
    const key = JSON.stringify([source, style]);
    const result = this.known.get(key) ?? (await this.typesetAnew(source, style, where));
    this.known.set(key, result);
    return result;
  }

  private async typesetAnew(
    source: string,
    style: Style,
    where?: Where,
  ): Promise<TexBox | LabelError> {
    if (this.budget.room('mathNodes') < RESERVE) {
      return new LabelError(`the labels before it come near ${this.budget.describeLimit('steps')}`);
    }
    const allowance = new Allowance();
    try {
      return this.boxOf(source, style, allowance);
    } catch (error) {
      if (error instanceof LabelError) return error;
      if (!(error instanceof MathNeeded)) throw error;
      const { createMathEngine } = await import('./mathjax/engine.ts');
      mathEngine ??= createMathEngine();
      return await this.typesetAnew(source, style, where);
    } finally {
      // One label has limits of its own, and so may be paid for afterwards.
      this.budget.spend('labelTokens', allowance.spent.tokens, where);
      this.budget.spend('mathNodes', allowance.spent.mathNodes, where);
    }
  }

  private boxOf(source: string, style: Style, allowance: Allowance): TexBox {
    // As in LaTeX, what a label defines ends with it.
    const input = new Input(tokenize(source), new Macros(this.macros), allowance);
    const scope = new Scope(input, style, { typesetter: this.typesetter, math, read: readText });
    readText(scope);
    if (scope.pieces.some(({ kind }) => kind === 'cell end')) {
      throw new LabelError('a & is out of place');
    }
    const box = scope.pack(scope.pieces);
    checkSize(box);
    return box;
  }
}

function math(): MathEngine {
  if (!mathEngine) throw new MathNeeded();
  return mathEngine;
}
