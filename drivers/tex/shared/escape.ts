import type { SymbolFont } from '../../../src/model/fonts.ts';
import { symbolCode } from '../../../src/text/symbol-encodings.ts';
import {
  ACCENTS,
  MATH_FORMS,
  MATH_SYMBOLS,
  OGONEK,
  T1_SYMBOLS,
  TEXT_SYMBOLS,
} from '../../../src/text/tex/characters.ts';
import { URL_COMMAND } from '../../../src/text/tex/tokens.ts';

export interface Spelling {
  /** The font is known to be in the T1 encoding. */
  readonly t1: boolean;
  /** Leave characters beyond ASCII as they are, for the document to make sense of. */
  readonly passUnicode: boolean;
}

const PLAIN_WORDS = /^[a-z\d]+(?: [a-z\d]+)*$/i;
const BACKSLASHED = '#$%&_{}';
const NO_BREAK_SPACE = '\u00a0';
/** The places at which TeX would merge two characters into a dash, a quotation mark, ¡ or ¿. */
const LIGATURE = /-(?=-)|`(?=`)|'(?=')|,(?=,)|[!?](?=`)/g;
/** Blanks that TeX would drop, merge, or widen after a sentence. */
const SPECIAL_BLANK = /^ | $|(?<= ) |(?<=[.?!:][)\]']*) /g;

/** Text that prints as typed. A character with no spelling in standard LaTeX stays as it is. */
export function escapeText(text: string, spelling: Spelling): string {
  if (PLAIN_WORDS.test(text)) return text;
  return text
    .replace(/[#$%&_{}<>|~^\\"]|[^ -~]/gu, (character) => spell(character, spelling))
    .replace(LIGATURE, '$&\\/')
    .replace(SPECIAL_BLANK, '\\ ');
}

/** Whether `escapeText` can spell all of it. */
export function canSpell(text: string): boolean {
  return !/[^ -~]/.test(escapeText(text, { t1: true, passUnicode: false }));
}

const terminated = (command: string): string =>
  /[a-z]$/i.test(command) ? `${command}{}` : command;

function spell(character: string, { t1, passUnicode }: Spelling): string {
  if (BACKSLASHED.includes(character)) return `\\${character}`;
  if (passUnicode && character > '~') return character;
  if (character === NO_BREAK_SPACE) return '~';
  // The typewriter font is the only one of LaTeX's own that has a straight double quote.
  if (character === '"' && !t1) return '{\\ttfamily\\char34}';

  const math = MATH_SYMBOLS.get(character);
  if (math) return `\\ensuremath{${math}}`;
  const command = TEXT_SYMBOLS.get(character) ?? T1_SYMBOLS.get(character) ?? accented(character);
  if (!command) return character;
  const needsT1 = T1_SYMBOLS.has(character) || character.normalize('NFD').includes(OGONEK);
  return needsT1 && !t1 ? `{\\fontencoding{T1}\\selectfont${command}}` : terminated(command);
}

function accented(character: string): string | undefined {
  const [, letter, mark = ''] = /^([a-z])(\p{M})$/iu.exec(character.normalize('NFD')) ?? [];
  const accent = ACCENTS.get(mark);
  if (!letter || !accent) return undefined;
  const losesDot = letter === 'i' && !'cdk'.includes(accent.slice(1));
  return `${accent}{${losesDot ? '\\i' : letter}}`;
}

/** A label is the argument of a macro, where a % starts a comment even in \url. */
const splitUrl = (url: string): string => url.replaceAll('%', '}\\texttt{\\%}\\url{');

/** LaTeX source as it is, but for its characters beyond ASCII. */
export function passSource(source: string, spelling: Spelling): string {
  let inMath = false;
  const passed = source
    .replace(new RegExp(URL_COMMAND, 'g'), splitUrl)
    .replace(/\\[ -~]|\$\$?|[^ -~]/gu, (token) => {
      if (token.startsWith('$') || token === '\\(' || token === '\\)') inMath = !inMath;
      if (/^[ -~]/.test(token)) return token;
      const spelled = spell(token, spelling);
      if (!inMath || spelled === token || MATH_SYMBOLS.has(token)) return spelled;
      return terminated(MATH_FORMS.get(token) ?? `\\mbox{${spelled}}`);
    });
  // A comment in the label must not swallow the braces that close it.
  return /(?<!\\)(\\\\)*%/.test(passed) ? `${passed}\n` : passed;
}

/** Text in Symbol or Dingbats, by the font's own codes. Undefined if it has other characters. */
export function escapeSymbols(text: string, font: SymbolFont): string | undefined {
  let spelled = '';
  for (const character of text) {
    const code = symbolCode(font, character);
    if (code === undefined) return undefined;
    const ascii = String.fromCharCode(code);
    spelled += /[a-z\d]/i.test(ascii) ? ascii : `\\symbol{${code}}`;
  }
  return spelled;
}
