// Reads the columns of a tabular, such as `|l|*{2}{c}@{}`.

import { gap, type TexBox } from '../boxes.ts';
import { TexError } from '../error.ts';
import { parseLength, parseNumber } from '../lengths.ts';
import type { Scope } from '../scope.ts';
import { SPACE, type Token } from '../tokens.ts';

/** In points: LaTeX's \tabcolsep and \doublerulesep. */
const CELL_MARGIN = 6;
export const DOUBLE_RULE_GAP = 2;

/** What stands beside the text of a cell. A rule takes no room. */
export type Trim = TexBox | 'rule';

export interface Column {
  readonly before: Trim[];
  readonly after: Trim[];
  /** LaTeX's letter: the side that a text keeps to, or the line of a paragraph that is on the baseline. */
  readonly position: string;
  /** Of a column of paragraphs. */
  readonly width?: number;
}

const PARAGRAPH_POSITIONS: Readonly<Record<Token, string>> = { p: 't', m: 'c', b: 'b' };

/** As in LaTeX, what stands between two columns belongs to the first. */
export function readColumns(tokens: readonly Token[], outer: Scope): Column[] {
  const scope = outer.within(tokens);
  const { input, style } = scope;
  const columns: Column[] = [];
  const leftEdge: Trim[] = [];
  let previous: 'column' | 'rule' | 'text' | undefined;
  const edge = (): Trim[] => columns.at(-1)?.after ?? leftEdge;
  const endColumn = (): void => {
    if (previous === 'column') edge().push(gap(CELL_MARGIN));
  };
  const addColumn = (position: string, width?: number): void => {
    endColumn();
    const margin = previous === 'text' ? [] : [gap(CELL_MARGIN)];
    const before = columns.length === 0 ? [...leftEdge, ...margin] : margin;
    columns.push({ before, after: [], position, width });
    previous = 'column';
  };

  for (let token = input.next('text'); token !== undefined; token = input.next('text')) {
    const paragraphPosition = PARAGRAPH_POSITIONS[token];
    if (paragraphPosition) {
      addColumn(paragraphPosition, parseLength(input.word(), style));
    } else if ('lcr'.includes(token)) {
      addColumn(token);
    } else if (token === '|') {
      endColumn();
      if (previous === 'rule') edge().push(gap(DOUBLE_RULE_GAP));
      edge().push('rule');
      previous = 'rule';
    } else if (token === '@') {
      edge().push(scope.argumentBox());
      previous = 'text';
    } else if (token === '*') {
      const count = parseNumber(input.word());
      const repeated = input.argument();
      input.allowance.spend('tokens', Math.abs(count) * (repeated.length + 1));
      for (let done = 0; done < count; done++) input.putBack(repeated);
    } else if ('<>!'.includes(token)) {
      input.argument();
      input.remark(`a table ignores the ${token}{…} among its columns`);
    } else if (token !== SPACE) {
      throw new TexError(`a table has the unknown kind of column ${token}`);
    }
  }
  endColumn();
  return columns;
}
