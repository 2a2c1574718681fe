import { readBare, readBareLength, readBareSkip } from '../bare-lengths.ts';
import { assemble, gap, strut, toWidth, widest } from '../boxes.ts';
import { ACCENTS, T1_SYMBOLS, TEXT_SYMBOLS } from '../characters.ts';
import { TexError } from '../error.ts';
import { parseLength } from '../lengths.ts';
import { boxing, type Command, type Scope } from '../scope.ts';
import { fontLength } from '../style.ts';
import { PLAIN_SPACING } from '../words.ts';

const MORE_SYMBOLS = {
  '#': '#',
  $: '$',
  '%': '%',
  '&': '&',
  _: '_',
  '{': '{',
  '}': '}',
  ' ': `${PLAIN_SPACING} `,
  '@': PLAIN_SPACING,
  space: ' ',
  slash: '/',
  ldots: '…',
  textellipsis: '…',
  textunderscore: '_',
  textdollar: '$',
  textbraceleft: '{',
  textbraceright: '}',
  textquotesingle: "'",
  textasteriskcentered: '∗',
  textminus: '−',
  textcelsius: '°C',
  textohm: 'Ω',
  textcopyright: '©',
  textsection: '§',
  textparagraph: '¶',
  textsterling: '£',
  textdagger: '†',
  textdaggerdbl: '‡',
  textleftarrow: '←',
  textrightarrow: '→',
  textuparrow: '↑',
  textdownarrow: '↓',
  checkmark: '✓',
  euro: '€',
  degree: '°',
  lq: '‘',
  rq: '’',
  glqq: '„',
  grqq: '“',
  j: 'ȷ',
};

/** In ems. */
const SPACES = {
  ',': 1 / 6,
  ':': 2 / 9,
  ';': 5 / 18,
  '!': -1 / 6,
  thinspace: 1 / 6,
  negthinspace: -1 / 6,
  enspace: 0.5,
  enskip: 0.5,
  quad: 1,
  qquad: 2,
};

/** They do nothing in a label. */
const IDLE =
  '- relax selectfont noindent indent leavevmode nobreak vfill null sloppy frenchspacing makeatletter makeatother global long'.split(
    ' ',
  );

const symbol =
  (text: string): Command =>
  (scope) => {
    scope.addText(text);
  };

const space = (ems: number): Command => boxing(({ style }) => gap(ems * fontLength('quad', style)));

/** An accent over nothing is the character that stands for the accent itself. */
function accent(mark: string, command: string): Command {
  const alone = [...TEXT_SYMBOLS].find(([, spelling]) => spelling === `${command}{}`)?.[0];
  return (scope) => {
    const letter = scope.input.word().replace(/^\\([ij])$/, '$1');
    if (letter.startsWith('\\')) throw new TexError(`${command} cannot go over ${letter}`);
    scope.addText(letter === '' ? (alone ?? command.slice(1)) : letter.replace(/^./u, `$&${mark}`));
  };
}

const MAX_CODE = 0xffff;

function characterByCode(scope: Scope, digits: string): void {
  const code = Number(digits.replace(/^"/, '0x').replace(/^'/, '0o') || NaN);
  if (!(Number.isInteger(code) && code >= ' '.charCodeAt(0) && code <= MAX_CODE)) {
    throw new TexError(`no character has the code ${digits}`);
  }
  scope.addText(String.fromCharCode(code));
}

const bareGap = boxing(({ input, style }) => gap(readBareLength(input, style)));

const fill: Command = ({ pieces }) => {
  pieces.push({ kind: 'fill' });
};

const spelled = [...TEXT_SYMBOLS, ...T1_SYMBOLS].filter(([, command]) => !command.endsWith('}'));

export const SYMBOL_COMMANDS: Record<string, Command> = {
  ...Object.fromEntries(spelled.map(([text, command]) => [command.slice(1), symbol(text)])),
  ...Object.fromEntries(Object.entries(MORE_SYMBOLS).map(([name, text]) => [name, symbol(text)])),
  ...Object.fromEntries([...ACCENTS].map(([mark, name]) => [name.slice(1), accent(mark, name)])),
  ...Object.fromEntries(Object.entries(SPACES).map(([name, ems]) => [name, space(ems)])),
  ...Object.fromEntries(IDLE.map((name) => [name, () => undefined])),
  kern: bareGap,
  hskip(scope) {
    const { length, fills } = readBareSkip(scope.input, scope.style);
    scope.addBox(gap(length));
    if (fills) fill(scope);
  },
  hspace(scope) {
    scope.input.accept('*');
    const length = scope.input.word();
    scope.addBox(gap(parseLength(length, scope.style)));
    if (length.includes('fil')) fill(scope);
  },
  hfill: fill,
  hfil: fill,
  hss: fill,
  vspace({ input, pieces, style }) {
    input.accept('*');
    pieces.push({ kind: 'skip below', length: parseLength(input.word(), style) });
  },
  strut: boxing(({ style }) => strut(style.leading)),
  // None of our fonts has it.
  textinterrobang: boxing((scope) => {
    const marks = [scope.boxOf(['?']), scope.boxOf(['!'])];
    const width = widest(marks);
    return assemble(
      width,
      marks.map((mark) => ({ box: toWidth(mark, width, 'c') })),
    );
  }),
  '/'(scope) {
    scope.correctItalic();
  },
  ignorespaces({ input }) {
    input.skipSpaces();
  },
  unskip(scope) {
    scope.dropLastBlank();
  },
  xspace(scope) {
    if (/^[\p{L}\p{N}($]|^\\[a-z]/u.test(scope.input.peek() ?? '')) scope.addText(' ');
  },
  symbol(scope) {
    characterByCode(scope, scope.input.word());
  },
  char(scope) {
    const code = readBare(
      scope.input,
      (text, next) => !/^["']?\d*$/.test(text + next) || next === '',
    );
    characterByCode(scope, code);
  },
};
