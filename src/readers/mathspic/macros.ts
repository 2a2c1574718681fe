import type { Budget } from '../../budget.ts';
import { FigconvertError, type Place } from '../../diagnostics.ts';
import { checkLimit } from '../../limits.ts';

interface Macro {
  readonly parameters: readonly string[];
  readonly body: string;
}

const DEFINITION = /^\s*%def\s+(\w+)\s*\(([^)]*)\)(.*)/;
const REMOVAL = /^\s*%undef\s+(\w+)/;
const USE = /&(\w+)/g;

/** A line without its comment. */
export function withoutComment(line: string): string {
  for (const { 0: mark, index } of line.matchAll(/\\.|%/g)) {
    if (mark === '%') return line.slice(0, index);
  }
  return line;
}

/** The macros that `%def` defines and `&name` uses. */
export class ScriptMacros {
  private readonly macros = new Map<string, Macro>();

  constructor(private readonly budget: Budget) {}

  /** Carries out a `%def` or `%undef`. Gives false for any other line. */
  define(line: string): boolean {
    const [, removed] = REMOVAL.exec(line) ?? [];
    const [, name, list = '', body = ''] = DEFINITION.exec(line) ?? [];
    if (removed) this.macros.delete(removed);
    if (name) {
      this.macros.set(name, {
        parameters: list.match(/\w+/g) ?? [],
        body: withoutComment(body).trim(),
      });
    }
    return (removed ?? name) !== undefined;
  }

  /** An & before any other word stays, as it may belong to a table in a label. */
  expand(text: string, place: Place, depth = 0): string {
    checkLimit('macroDepth', depth, { ...place, hint: 'does a macro use itself?' });
    let expanded = '';
    let done = 0;
    for (const { 0: use, 1: name = '', index } of text.matchAll(USE)) {
      const macro = this.macros.get(name);
      if (!macro || index < done) continue;
      const after = index + use.length;
      const { values, length } = readArguments(text.slice(after), macro, name, place);
      const body = substitute(macro, values, place);
      this.budget.spend('scriptTokens', 1, place);
      this.budget.spend('scriptCharacters', macro.body.length + body.length, place);
      expanded += text.slice(done, index) + this.expand(body, place, depth + 1);
      checkLimit('lineLength', expanded.length, place);
      done = after + length;
    }
    return expanded + text.slice(done);
  }
}

function substitute({ parameters, body }: Macro, values: readonly string[], place: Place): string {
  let length = body.length;
  return body.replace(/\w+/g, (word) => {
    const value = values[parameters.indexOf(word)] ?? word;
    checkLimit('lineLength', (length += value.length - word.length), place);
    return value;
  });
}

/** `length` is how much of the text they take up. */
function readArguments(text: string, { parameters }: Macro, name: string, place: Place) {
  if (parameters.length === 0) {
    return { values: [], length: /^\(\s*\)/.exec(text)?.[0].length ?? 0 };
  }
  const values: string[] = [];
  let depth = 0;
  let start = 1;
  for (const { 0: mark, index } of text.startsWith('(') ? text.matchAll(/[(),]/g) : []) {
    if (mark === '(') depth++;
    if (depth === 1 && mark !== '(') {
      values.push(text.slice(start, index).trim());
      start = index + 1;
    }
    if (mark === ')' && --depth === 0) break;
  }
  if (depth === 0 && values.length === parameters.length) return { values, length: start };
  const hint = `write &${name}(${parameters.join(', ')})`;
  throw new FigconvertError(`&${name} takes ${parameters.length} arguments`, { ...place, hint });
}
