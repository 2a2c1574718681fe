// MathJax spells each kind of table as spacings of its own. They tell which of LaTeX's it was.

import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import type { Table, TableKind } from '../math/noads.ts';
import { attribute, type Read } from './nodes.ts';

/** In MathJax's spacings of rows. */
const POINTS_PER_EM = 10;
const CASES_SPACING = '.2em';
const ARRAY_MARGIN = '.5em';
/** In points: MathJax's spacing of rows where no \\ asks for more. */
const USUAL_SPACING: Readonly<Record<TableKind, number>> = {
  array: 4,
  matrix: 4,
  cases: 2,
  alignment: 3,
  'small matrix': 2,
  stack: 1,
};
const POSITIONS: Readonly<Record<string, Table['position']>> = {
  'baseline 1': 't',
  'baseline -1': 'b',
};

/** The last of a list of values holds for all that follow. */
function valuesOf(node: MmlNode, name: string, count: number): string[] {
  const values = attribute(node, name).trim().split(/\s+/);
  return Array.from({ length: count }, (_, index) => values[index] ?? values.at(-1) ?? '');
}

function kindOf(node: MmlNode): TableKind {
  if (node.getProperty('smallmatrix')) {
    return Number.parseFloat(attribute(node, 'columnspacing')) === 0 ? 'stack' : 'small matrix';
  }
  if (attribute(node, 'displaystyle') === 'true') return 'alignment';
  if (attribute(node, 'rowspacing').split(' ').includes(CASES_SPACING)) return 'cases';
  return attribute(node, 'framespacing').startsWith(ARRAY_MARGIN) ? 'array' : 'matrix';
}

/** `ruledSides` are those of `left`, `right`, `top` and `bottom` that have a rule. */
export function readTable(node: MmlNode, read: Read, ruledSides: readonly string[] = []): Table {
  // A labelled row starts with its tag.
  const rows = node.childNodes.map((row) =>
    row.childNodes.slice(row.isKind('mlabeledtr') ? 1 : 0).map(read),
  );
  const columns = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const type = kindOf(node);
  const isRuled = (side: string): boolean =>
    ruledSides.includes(side) || ['solid', 'dashed'].includes(attribute(node, 'frame'));
  const rules = (name: string, count: number, first: string, last: string): boolean[] => [
    isRuled(first),
    ...valuesOf(node, name, count - 1).map((line) => line !== 'none'),
    isRuled(last),
  ];
  const [left = '', right = ''] = valuesOf(node, 'data-array-padding', 2);
  const inPoints = (spacing: string): number =>
    Number.parseFloat(spacing) * (spacing.endsWith('em') ? POINTS_PER_EM : 1);
  return {
    kind: 'table',
    type,
    rows,
    sides: valuesOf(node, 'columnalign', columns).map((side) => side.charAt(0)),
    isTight: [left, ...valuesOf(node, 'columnspacing', columns - 1), right].map(
      (spacing) => Number.parseFloat(spacing) === 0,
    ),
    skips: valuesOf(node, 'rowspacing', rows.length - 1).map(
      (spacing) => inPoints(spacing) - USUAL_SPACING[type] || 0,
    ),
    columnRules: rules('columnlines', columns, 'left', 'right'),
    rowRules: rules('rowlines', rows.length, 'top', 'bottom'),
    position: POSITIONS[attribute(node, 'align')],
  };
}
