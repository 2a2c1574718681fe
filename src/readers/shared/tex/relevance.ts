import type { Budget } from '../../../budget.ts';
import { type Macro, type Macros, usualName } from '../../../text/tex/macros.ts';
import { isControl, nestingChange, type Token } from '../../../text/tex/tokens.ts';

/** Longer than any environment's name. */
const MAX_NAME_LENGTH = 60;

export interface Use {
  readonly name: Token;
  readonly isInBraces: boolean;
}

/**
 * Tells which of a document's macros can lead to a picture or change one. In the text outside
 * pictures only those are expanded, since the others may need all of LaTeX.
 */
export class Relevance {
  private readonly endless = new Set<Macro>();
  private verdicts = new Map<Macro, boolean>();

  /** `counts` says whether a command that is no macro bears on pictures. */
  constructor(
    private readonly macros: Macros,
    private readonly budget: Budget,
    private readonly counts: (use: Use) => boolean,
  ) {}

  /** After a definition, which may have changed any verdict. */
  forget(): void {
    if (this.verdicts.size > 0) this.verdicts = new Map();
  }

  /** It is never expanded in the text again. */
  giveUp(macro: Macro): void {
    this.endless.add(macro);
  }

  matters(macro: Macro): boolean {
    if (this.endless.has(macro)) return false;
    const verdict = this.verdicts.get(macro) ?? this.search(macro);
    this.verdicts.set(macro, verdict);
    return verdict;
  }

  private search(start: Macro): boolean {
    const reached = new Set([start]);
    for (const macro of reached) {
      this.budget.spend('documentTokens', macro.body.length);
      for (const { name, isInBraces } of usesIn(macro.body)) {
        const inner = this.macros.get(name);
        if (inner) reached.add(inner);
        else if (this.counts({ name: usualName(name), isInBraces })) return true;
      }
    }
    return false;
  }
}

/** With `\name` for each `\begin{name}`, and `\endname` for its end. */
function usesIn(body: readonly Token[]): Use[] {
  let depth = 0;
  return body.flatMap((token, at) => {
    depth += nestingChange(token);
    if (!isControl(token)) return [];
    const isInBraces = depth > 0;
    if (token !== '\\begin' && token !== '\\end') return { name: token, isInBraces };
    const name = /^\{(.*?)\}/.exec(body.slice(at + 1, at + MAX_NAME_LENGTH).join(''))?.[1] ?? '';
    return { name: token === '\\begin' ? `\\${name}` : `\\end${name}`, isInBraces };
  });
}
