import { assemble, gap, onBaseline, rule, sideBySide, strut, type TexBox } from '../boxes.ts';
import { TexError } from '../error.ts';
import { RULE } from '../frames.ts';
import { parseLength, parseNumber } from '../lengths.ts';
import { type Piece, type Scope, trimmed } from '../scope.ts';
import type { Token } from '../tokens.ts';
import { type Column, DOUBLE_RULE_GAP, readColumns, type Trim } from './columns.ts';
import { paragraphBox, type Passage, skipBelow } from './paragraphs.ts';

interface Cell {
  readonly column: Column;
  /** The index of its first column, and of the one after its last. */
  readonly from: number;
  readonly to: number;
  readonly pieces: readonly Piece[];
}

/** From the top down, a table is made of these. A rule under only some columns takes no room. */
type Band =
  | { readonly kind: 'row'; readonly cells: readonly Cell[]; readonly extraDepth: number }
  | { readonly kind: 'rule' }
  | { readonly kind: 'part rule'; readonly from: number; readonly to: number };

const ROW_ENDS = ['\\\\', '\\tabularnewline'];
const STOPS = ['&', ...ROW_ENDS, '\\hline', '\\cline', '\\multicolumn'];

/** `body` gives the tokens up to \end{tabular}, once the arguments have been read. */
export function table(scope: Scope, body: (scope: Scope) => Token[]): TexBox {
  const { input, style } = scope;
  const position = input.optionalWord();
  const columns = readColumns(input.argument(), scope);
  const bands = readBands(scope.within(body(scope)), columns);
  const edges = columnEdges(bands, columns.length, scope);
  const stretch = input.macros.get('\\arraystretch')?.body.join('') ?? '1';
  const least = strut(parseNumber(stretch) * style.leading);

  const boxes = bands.map((band, index) => {
    if (band.kind === 'row') {
      const rowStrut = { ...least, depth: least.depth + Math.max(band.extraDepth, 0) };
      const row = rowBox(band.cells, edges, rowStrut, scope);
      const skip = skipBelow(band.cells.flatMap(({ pieces }) => pieces));
      return { ...row, depth: row.depth + skip + Math.min(band.extraDepth, 0) };
    }
    if (band.kind === 'part rule') {
      const [left = 0, right = left] = [edges[band.from], edges[band.to]];
      const line = rule({ width: right - left, height: 0, depth: RULE }, style.color);
      return { ...sideBySide([gap(left), line]), depth: 0 };
    }
    const line = rule({ width: edges.at(-1) ?? 0, height: RULE, depth: 0 }, style.color);
    return bands[index - 1]?.kind === 'rule' ? { ...line, height: DOUBLE_RULE_GAP } : line;
  });
  return onBaseline(boxes, (upper, lower) => upper.depth + lower.height, position, style.size);
}

function readBands(scope: Scope, columns: readonly Column[]): Band[] {
  const { input, style } = scope;
  const bands: Band[] = [];
  let cells: Cell[] = [];
  let spanning: Cell | undefined;
  for (;;) {
    const from = cells.at(-1)?.to ?? 0;
    const column = columns[from];
    if (!column) throw new TexError('a row has more cells than its table has columns');
    const { stop, ...text } = scope.listUntil(STOPS, { lineWidth: column.width, side: undefined });
    const isBlank = !spanning && trimmed(text.pieces).length === 0;
    const isRowStart = isBlank && cells.length === 0;

    if (stop === '\\multicolumn' && isBlank) {
      spanning = readSpanningCell(scope, from, columns.length);
    } else if (stop === '\\hline' && isRowStart) bands.push({ kind: 'rule' });
    else if (stop === '\\cline' && isRowStart) bands.push(partRule(input.word()));
    else if (stop === undefined && isRowStart) return bands;
    else if (stop === undefined || stop === '&' || ROW_ENDS.includes(stop)) {
      cells.push(spanning ?? { column, from, to: from + 1, pieces: cellText(text, column, scope) });
      spanning = undefined;
      if (stop === '&') continue;
      input.accept('*');
      const extraDepth = parseLength(input.optionalWord() ?? '0pt', style);
      bands.push({ kind: 'row', cells, extraDepth });
      cells = [];
    } else throw new TexError(`a ${stop} is out of place`);
  }
}

function partRule(range: string): Band {
  const [first = 1, last = first] = range.split('-').map(parseNumber);
  return { kind: 'part rule', from: first - 1, to: last };
}

function readSpanningCell(scope: Scope, from: number, columnCount: number): Cell {
  const { input } = scope;
  const to = from + parseNumber(input.word());
  const [column] = readColumns(input.argument(), scope);
  if (!column || !Number.isInteger(to) || to <= from || to > columnCount) {
    throw new TexError('a \\multicolumn does not fit its table');
  }
  const text = scope.within(input.argument()).listUntil([], { lineWidth: column.width });
  return { column, from, to, pieces: cellText(text, column, scope) };
}

function cellText(text: Passage, { width, position }: Column, scope: Scope): Piece[] {
  if (width === undefined) return trimmed(text.pieces);
  // LaTeX ends the last line with the depth of a strut.
  const lastDepth: Piece = { kind: 'box', box: { ...strut(scope.style.leading), height: 0 } };
  const pieces = [...trimmed(text.pieces), lastDepth];
  return [{ kind: 'box', box: paragraphBox({ ...text, pieces }, width, position, scope) }];
}

const widthOf = (trims: readonly Trim[]): number =>
  trims.reduce((sum, trim) => sum + (trim === 'rule' ? 0 : trim.width), 0);

/** Where each column starts, and the last ends. A cell that spans several widens the last of them. */
function columnEdges(bands: readonly Band[], count: number, scope: Scope): number[] {
  const cells = bands.flatMap((band) => (band.kind === 'row' ? band.cells : []));
  const edges = Array<number>(count + 1).fill(0);
  let right = 0;
  for (const { column, from, to, pieces } of cells.sort((a, b) => a.to - b.to)) {
    const width = widthOf(column.before) + scope.pack(pieces).width + widthOf(column.after);
    const needed = (edges[from] ?? 0) + width;
    if (needed <= right) continue;
    right = needed;
    edges.fill(right, to);
  }
  return edges;
}

function rowBox(
  cells: readonly Cell[],
  edges: readonly number[],
  least: TexBox,
  scope: Scope,
): TexBox {
  const trims = cells.flatMap(({ column: { before, after, position }, from, to, pieces }) => {
    const room = (edges[to] ?? 0) - (edges[from] ?? 0) - widthOf(before) - widthOf(after);
    const side = 'cr'.includes(position) ? position : 'l';
    return [...before, scope.packTo(pieces, room, side), ...after];
  });
  const boxes = trims.filter((trim) => trim !== 'rule');
  scope.input.allowance.spend('tokens', trims.length + boxes.flatMap(({ items }) => items).length);
  const { height, depth } = sideBySide([least, ...boxes]);
  const upright = rule({ width: RULE, height, depth }, scope.style.color);
  // A rule takes no room, and is centred on its place.
  const line = assemble(0, [{ box: upright, x: -RULE / 2 }]);
  const row = sideBySide([least, ...trims.map((trim) => (trim === 'rule' ? line : trim))]);
  return { ...row, width: edges.at(-1) ?? 0 };
}
