import { type Place, quote, type Reporter } from '../../diagnostics.ts';
import { suggestion } from '../../suggest.ts';
import { type Block, Mistake } from './syntax.ts';

const REFERENCE = /\\ref\(\s*(\w+)\s*\)/g;
const UNKNOWN_NUMBER = '??';

/** The numbers of the steps that have a `\label`. They are found first, as references may run ahead. */
export class Labels {
  private readonly numbers = new Map<string, number>();

  constructor(
    steps: readonly Block[],
    private readonly report: Reporter,
  ) {
    for (const [index, { statements }] of steps.entries()) {
      for (const { operator, values, place } of statements) {
        const name = operator === '\\label' ? values[0]?.token.text : undefined;
        if (name === undefined) continue;
        if (this.numbers.has(name)) {
          report.warn(`the label ${quote(name)} is taken; skipped`, place);
        } else this.numbers.set(name, index + 1);
      }
    }
  }

  numberOf(name: string): number {
    const number = this.numbers.get(name);
    if (number !== undefined) return number;
    throw new Mistake(`there is no label ${quote(name)}`, suggestion(name, this.numbers.keys()));
  }

  /** With each `\ref(name)` replaced by a step's number. */
  resolve(text: string, place: Place): string {
    return text.replace(REFERENCE, (_, name: string) => {
      const number = this.numbers.get(name);
      if (number === undefined) this.report.warn(`there is no label ${quote(name)}`, place);
      return String(number ?? UNKNOWN_NUMBER);
    });
  }
}
