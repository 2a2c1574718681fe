import type { Budget } from '../../budget.ts';
import { FigconvertError, type Place } from '../../diagnostics.ts';
import { itemAt } from '../../geometry/list.ts';
import { checkLimit } from '../../limits.ts';

export interface ScriptLine {
  readonly text: string;
  readonly place: Place;
  /** For `beginLoop`: the lines up to its `endLoop`. */
  readonly body?: ScriptLine[];
}

const BLOCK_WORD = /^\s*((begin|end)(loop|skip))/i;

export function linesOf(text: string, file: string | undefined, budget: Budget): ScriptLine[] {
  const lines = text.split('\n');
  budget.spend('scriptTokens', lines.length);
  return lines.map((line, index) => {
    const place = { file, line: index + 1, column: 1 };
    checkLimit('lineLength', line.length, place);
    return { text: line, place };
  });
}

/** Gives each loop its body, and leaves out what is to be skipped. */
export function intoBlocks(lines: readonly ScriptLine[]): ScriptLine[] {
  const script: ScriptLine[] = [];
  const loops: Required<ScriptLine>[] = [];
  let skipping = false;
  for (const line of lines) {
    const word = BLOCK_WORD.exec(line.text)?.[1]?.toLowerCase();
    const current = loops.at(-1)?.body ?? script;
    if (skipping || word === 'beginskip' || word === 'endskip') {
      skipping = word !== 'endskip';
    } else if (word === 'beginloop') {
      checkLimit('nesting', loops.push({ ...line, body: [] }), line.place);
      current.push(itemAt(loops, -1));
    } else if (word !== 'endloop') {
      current.push(line);
    } else if (!loops.pop()) {
      const hint = 'remove it';
      throw new FigconvertError('this endLoop closes no loop', { ...line.place, hint });
    }
  }
  const open = loops.at(-1);
  if (!open) return script;
  throw new FigconvertError('this loop is not closed', { ...open.place, hint: 'add an endLoop' });
}
