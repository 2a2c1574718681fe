import { gap, stacked, type TexBox, widest } from '../boxes.ts';
import { parseLength } from '../lengths.ts';
import { boxing, type Command, type Piece, type Scope } from '../scope.ts';
import type { Style } from '../style.ts';
import type { Token } from '../tokens.ts';
import { paragraphBox, passagesOf, skipBelow } from './paragraphs.ts';
import { table } from './tables.ts';

/** In points: LaTeX's gap between the rows of a \shortstack. */
const STACK_GAP = 3;

/** After \\: the length that may follow it in brackets. */
function readLineSkip({ input, style }: Scope): number {
  input.accept('*');
  const length = input.optionalWord();
  input.skipSpaces();
  return length === undefined ? 0 : parseLength(length, style);
}

/** Each row is a group, so a declaration ends with it. */
function shortStack(outer: Scope): TexBox {
  const side = outer.input.optionalWord() ?? 'c';
  const scope = outer.within(outer.input.argument());
  const rows: { pieces: Piece[]; skip: number }[] = [];
  while (scope.input.remaining > 0) {
    const { pieces, style, stop } = scope.listUntil(['\\\\']);
    const skip = skipBelow(pieces) + (stop ? readLineSkip(scope) : 0);
    rows.push(...passagesOf(pieces, style).map((passage) => ({ pieces: passage.pieces, skip })));
  }
  const width = widest(rows.map(({ pieces }) => scope.pack(pieces)));
  const skips = new Map(rows.map(({ pieces, skip }) => [scope.packTo(pieces, width, side), skip]));
  return stacked(
    [...skips.keys()],
    (upper, lower) => upper.depth + STACK_GAP + (skips.get(upper) ?? 0) + lower.height,
  );
}

function paragraph(scope: Scope, body: (scope: Scope) => Token[]): TexBox {
  const { input, style } = scope;
  const position = input.optionalWord();
  const width = parseLength(input.word(), style);
  const text = scope.within(body(scope)).listUntil([], { lineWidth: width, side: undefined });
  return paragraphBox(text, width, position, scope);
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

/** In points: the space that LaTeX leaves between other text and a `center` or its like. */
const DISPLAY_GAP = 8;

const aligned =
  (side: Style['side']): Command =>
  (scope) => {
    const space: Piece = { kind: 'skip below', length: DISPLAY_GAP };
    scope.dropLastBlank();
    scope.pieces.push(space, { kind: 'line end', style: scope.style });
    scope.addGroup([...environmentBody(scope), '\\par'], { side });
    scope.pieces.push(space, { kind: 'line end', style: scope.style });
  };

const ENVIRONMENTS = new Map<string, Command>([
  ['tabular', boxing((scope) => table(scope, environmentBody))],
  ['minipage', boxing((scope) => paragraph(scope, environmentBody))],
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

/** Unlike the end of a paragraph, it can leave an empty line. */
function endLine(scope: Scope, skip: number): void {
  const { pieces, style } = scope;
  scope.dropLastBlank();
  scope.addBox(gap(0));
  pieces.push({ kind: 'skip below', length: skip }, { kind: 'line end', style });
}

export const LINE_COMMANDS: Record<string, Command> = {
  '\\'(scope) {
    endLine(scope, readLineSkip(scope));
  },
  newline(scope) {
    endLine(scope, 0);
  },
  par({ pieces, style }) {
    pieces.push({ kind: 'line end', style });
  },
  shortstack: boxing(shortStack),
  parbox: boxing((scope) => paragraph(scope, ({ input }) => input.argument())),
  begin(scope) {
    const name = scope.input.word();
    const environment = ENVIRONMENTS.get(name);
    if (environment) environment(scope);
    // As in LaTeX, any declaration can be used as an environment.
    else scope.addGroup([`\\${name}`, ...environmentBody(scope)]);
  },
};
