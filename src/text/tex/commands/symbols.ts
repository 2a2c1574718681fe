import { gap } from '../boxes.ts';
import { ACCENTS, T1_SYMBOLS, TEXT_SYMBOLS } from '../characters.ts';
import { LabelError } from '../error.ts';
import { parseLength } from '../lengths.ts';
import type { Command, Scope } from '../scope.ts';

const MORE_SYMBOLS = {
  '#': '#',
  $: '$',
  '%': '%',
  '&': '&',
  _: '_',
  '{': '{',
  '}': '}',
  ' ': ' ',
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
  j: 'j',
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
  '/ - @ relax selectfont noindent indent leavevmode nobreak hfill hfil hss vfill null strut sloppy frenchspacing ignorespaces unskip makeatletter makeatother global long hline'.split(
    ' ',
  );

const symbol =
  (text: string): Command =>
  (scope) => {
    scope.addText(text);
  };

const space =
  (ems: number): Command =>
  (scope) => {
    scope.addBox(gap(ems * scope.style.size));
  };

/** An accent over nothing is the character that stands for the accent itself. */
function accent(mark: string, command: string): Command {
  const alone = [...TEXT_SYMBOLS].find(([, spelling]) => spelling === `${command}{}`)?.[0];
  return (scope) => {
    const letter = scope.input.word().replace(/^\\([ij])$/, '$1');
    if (letter.startsWith('\\')) throw new LabelError(`${command} cannot go over ${letter}`);
    scope.addText(letter === '' ? (alone ?? command.slice(1)) : letter.replace(/^./u, `$&${mark}`));
  };
}

const MAX_CODE = 0xffff;

function characterByCode(scope: Scope, digits: string): void {
  const code = Number(digits.replace(/^"/, '0x').replace(/^'/, '0o') || NaN);
  if (!(Number.isInteger(code) && code >= ' '.charCodeAt(0) && code <= MAX_CODE)) {
    throw new LabelError(`no character has the code ${digits}`);
  }
  scope.addText(String.fromCharCode(code));
}

const MAX_LENGTH_TOKENS = 30;

/** TeX's own commands take a number or a length without braces. */
function readBare({ input }: Scope, complete: (text: string, next: string) => boolean): string {
  let text = '';
  while (text.length < MAX_LENGTH_TOKENS && !complete(text, input.peek() ?? '')) {
    text += input.take() ?? '?';
  }
  if (input.peek() === ' ') input.take();
  return text.trim();
}

const bareGap: Command = (scope) => {
  const length = readBare(scope, (text) => /[a-z]{2}$/.test(text));
  scope.addBox(gap(parseLength(length, scope.style)));
};

const spelled = [...TEXT_SYMBOLS, ...T1_SYMBOLS].filter(([, command]) => !command.endsWith('}'));

export const SYMBOL_COMMANDS: Record<string, Command> = {
  ...Object.fromEntries([
    ...spelled.map(([text, command]): [string, Command] => [command.slice(1), symbol(text)]),
    ...Object.entries(MORE_SYMBOLS).map(([name, text]): [string, Command] => [name, symbol(text)]),
    ...Array.from(ACCENTS, ([mark, command]): [string, Command] => [
      command.slice(1),
      accent(mark, command),
    ]),
    ...Object.entries(SPACES).map(([name, ems]): [string, Command] => [name, space(ems)]),
    ...IDLE.map((name): [string, Command] => [name, () => undefined]),
  ]),
  kern: bareGap,
  hskip: bareGap,
  hspace(scope) {
    scope.input.accept('*');
    scope.addBox(gap(parseLength(scope.input.word(), scope.style)));
  },
  vspace({ input }) {
    input.accept('*');
    input.argument();
  },
  xspace(scope) {
    if (/^[\p{L}\p{N}($]|^\\[a-z]/u.test(scope.input.peek() ?? '')) scope.addText(' ');
  },
  symbol(scope) {
    characterByCode(scope, scope.input.word());
  },
  char(scope) {
    characterByCode(
      scope,
      readBare(scope, (text, next) => !/^["']?\d*$/.test(text + next) || next === ''),
    );
  },
};
