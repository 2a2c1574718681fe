import { gap, raised, sideBySide, stacked, type TexBox, toWidth, widest } from '../boxes.ts';
import { LabelError } from '../error.ts';
import { LEADING, parseLength } from '../lengths.ts';
import type { Command, Piece, Scope } from '../scope.ts';
import type { Style } from '../style.ts';
import type { Token } from '../tokens.ts';
import { boxing } from './boxes.ts';

/** In points: LaTeX's gap between the rows of a \shortstack, \tabcolsep and \lineskip. */
const STACK_GAP = 3;
const CELL_MARGIN = 6;
const LINE_GAP = 1;
/** Of a table row's least height, the share above its baseline. */
const STRUT_HEIGHT = 0.7;
/** In ems: the height about which a table or paragraph is centred. */
const AXIS = 0.25;

function splitAt(pieces: readonly Piece[], end: 'line end' | 'cell end'): Piece[][] {
  const parts: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.kind === end) parts.push([]);
    else parts.at(-1)?.push(piece);
  }
  return parts.map(trimmed);
}

function trimmed(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece, index): Piece[] => {
    if (piece.kind !== 'text') return [piece];
    const start = index === 0 ? piece.text.trimStart() : piece.text;
    const text = index === pieces.length - 1 ? start.trimEnd() : start;
    return text === '' ? [] : [{ ...piece, text }];
  });
}

/** A line end after the last line starts no further one. */
function linesOf(pieces: readonly Piece[]): Piece[][] {
  const lines = splitAt(pieces, 'line end');
  return lines.length > 1 && lines.at(-1)?.length === 0 ? lines.slice(0, -1) : lines;
}

/** `position` is LaTeX's: the top or the bottom row is on the baseline, or else the middle near it. */
function onBaseline(
  rows: readonly TexBox[],
  step: Parameters<typeof stacked>[1],
  position: string | undefined,
  { size }: Style,
): TexBox {
  const box = stacked(rows, step);
  if (position === 'b') return box;
  if (position === 't') return raised(box, (rows[0]?.height ?? 0) - box.height);
  return raised(box, AXIS * size - (box.height - box.depth) / 2);
}

function shortStack(scope: Scope): TexBox {
  const side = scope.input.optionalWord() ?? 'c';
  const rows = linesOf(scope.listOf(scope.input.argument())).map((line) => scope.pack(line));
  const width = widest(rows);
  return stacked(
    rows.map((row) => toWidth(row, width, side)),
    (upper, lower) => upper.depth + STACK_GAP + lower.height,
  );
}

function table(scope: Scope): TexBox {
  const { input, style } = scope;
  const position = input.optionalWord();
  const columns = input.word();
  const sides = columns.replace(/\{[^}]*\}|[^lcrp]/g, '');
  const rows = linesOf(scope.listOf(environmentBody(scope))).map((line) =>
    splitAt(line, 'cell end').map((cell) => scope.pack(cell)),
  );
  input.allowance.spend('tokens', rows.length * sides.length);
  const widths = Array.from(sides, (_, column) =>
    widest(rows.flatMap((cells) => cells[column] ?? [])),
  );
  const margin = gap(columns.includes('@{}') ? 0 : CELL_MARGIN);
  const leading = LEADING * style.size;
  const strut = { ...gap(0), height: STRUT_HEIGHT * leading, depth: (1 - STRUT_HEIGHT) * leading };
  const boxes = rows.map((cells) => {
    if (cells.length > widths.length) {
      throw new LabelError('a row has more cells than its table has columns');
    }
    const set = widths.flatMap((width, column) => [
      margin,
      toWidth(cells[column] ?? gap(0), width, sides.charAt(column)),
      margin,
    ]);
    return sideBySide([strut, ...set]);
  });
  return onBaseline(boxes, (upper, lower) => upper.depth + lower.height, position, style);
}

/** Lines are filled word by word, and are neither stretched nor hyphenated. */
function paragraph(scope: Scope, body: () => Token[]): TexBox {
  const { input, style } = scope;
  const position = input.optionalWord();
  const width = parseLength(input.word(), style);
  const pieces = scope.listOf(body());
  const side = pieces.flatMap((piece) => ('style' in piece && piece.style.side) || []).at(0) ?? 'l';
  const rows = linesOf(pieces)
    .flatMap((line) => wrapped(line, width, scope))
    .map((line) => toWidth(scope.pack(trimmed(line)), width, side));
  const step = (upper: TexBox, lower: TexBox): number =>
    Math.max(LEADING * style.size, upper.depth + LINE_GAP + lower.height);
  return onBaseline(rows, step, position, style);
}

function wrapped(pieces: readonly Piece[], width: number, scope: Scope): Piece[][] {
  const lines: Piece[][] = [];
  let used = Infinity;
  for (const word of wordsOf(pieces)) {
    const needed = scope.pack(word).width;
    if (used + needed > width) lines.push([]);
    used = used + needed > width ? needed : used + needed;
    lines.at(-1)?.push(...word);
  }
  return lines;
}

/** Each word but the first starts with its blank. */
function wordsOf(pieces: readonly Piece[]): Piece[][] {
  const words: Piece[][] = [[]];
  for (const piece of pieces) {
    const parts =
      piece.kind === 'text'
        ? piece.text.split(/(?= )/).map((text) => ({ ...piece, text }))
        : [piece];
    for (const part of parts) {
      if (part.kind === 'text' && part.text.startsWith(' ')) words.push([]);
      words.at(-1)?.push(part);
    }
  }
  return words;
}

/** Up to the \end that matches, which is taken with its name. */
function environmentBody({ input }: Scope): Token[] {
  const body: Token[] = [];
  for (let open = 1; ;) {
    const part = input.until('\\end');
    open += part.filter((token) => token === '\\begin').length - 1;
    body.push(...part);
    if (open === 0) break;
    body.push('\\end');
  }
  input.argument();
  return body;
}

const aligned =
  (side: Style['side']): Command =>
  (scope) => {
    scope.addGroup(environmentBody(scope), { side });
  };

const ENVIRONMENTS = new Map<string, Command>([
  ['tabular', boxing(table)],
  ['minipage', boxing((scope) => paragraph(scope, () => environmentBody(scope)))],
  ['center', aligned('c')],
  ['flushleft', aligned('l')],
  ['flushright', aligned('r')],
  [
    'math',
    (scope) => {
      scope.addGroup(['$', ...environmentBody(scope), '$']);
    },
  ],
]);

const lineEnd: Command = ({ input, pieces, style }) => {
  input.optional();
  pieces.push({ kind: 'line end', style });
};

export const LINE_COMMANDS: Record<string, Command> = {
  '\\': lineEnd,
  newline: lineEnd,
  par: lineEnd,
  shortstack: boxing(shortStack),
  parbox: boxing((scope) => paragraph(scope, () => scope.input.argument())),
  begin(scope) {
    const name = scope.input.word();
    const environment = ENVIRONMENTS.get(name);
    if (environment) environment(scope);
    // As in LaTeX, any declaration can be used as an environment.
    else scope.addGroup([`\\${name}`, ...environmentBody(scope)]);
  },
};
