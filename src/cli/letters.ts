// fig2dev goes on past many letters and values that mean nothing to it, and Makefiles are full of them.
// So our letters do too. Long names are ours alone, and are strict.

import { FigconvertError, quote, type Reporter } from '../diagnostics.ts';
import type { NumberOption, Option } from '../options/declare.ts';
import { LEADING_NUMBER, toValue } from '../options/values.ts';
import { absolutePath } from './paths.ts';

/** In fig2dev, whether a letter takes a value does not depend on the language. */
const WITH_VALUE = 'bdfgilmnpqstxyzBCDEGRSXYZ';
const WITHOUT_VALUE = 'acejkorvwAFKMNOPTW';
const EVERY_LETTER = WITH_VALUE + WITHOUT_VALUE;

const IGNORED_IN_SILENCE: Readonly<Record<string, string>> = {
  eepic: 'a',
  eepicemu: 'a',
  epic: 'a',
  eps: 'PY',
  gbx: 'i',
  latex: 'a',
  mp: EVERY_LETTER,
  pdf: 'ACT',
  pdftex: 'ACT',
  pdftex_t: 'adl',
  ps: 'PY',
  pstex: 'PY',
  pstex_t: 'adl',
  textyl: 'a',
};
/** fig2dev remarks on a letter that these do not know, and goes on. */
const BITMAPS = ['gif', 'jpeg', 'pcx', 'png', 'ppm', 'sld', 'tiff', 'xbm', 'xpm'];

export const takesValueInFig2dev = (letter: string): boolean => WITH_VALUE.includes(letter);

/** Whether a letter that none of these languages has may be passed over. */
export function passOver(letter: string, languages: readonly string[], report: Reporter): boolean {
  if (languages.some((language) => IGNORED_IN_SILENCE[language]?.includes(letter))) return true;
  const bitmap = languages.find((language) => BITMAPS.includes(language));
  if (bitmap === undefined || !EVERY_LETTER.includes(letter)) return false;
  report.note(`-${letter} has no effect in ${bitmap}`);
  return true;
}

/** What fig2dev makes of the text after a letter. Undefined where it goes on without the option. */
export function valueOfLetter(
  [key, option]: readonly [string, Option],
  text: string,
  report: Reporter,
): string | undefined {
  const letter = `-${option.letter ?? ''}`;
  const value = option.type === 'number' ? asCReadsIt(text, option) : text;
  try {
    const parsed = toValue(key, option, [value], absolutePath);
    if (option.type === 'text' && parsed !== undefined) option.check?.(value);
    if (value !== text) report.warn(`${letter} ${quote(text)} is read as ${value}`);
    return value;
  } catch (error) {
    if (!option.forgiving || !(error instanceof FigconvertError)) throw error;
    report.warn(`${letter} is ignored: ${error.message}`, { hint: error.diagnostic.hint });
    return undefined;
  }
}

/** C's atof and atoi stop at what they cannot read, so `10pt` is 10. */
function asCReadsIt(text: string, { integer }: NumberOption): string {
  const leading = LEADING_NUMBER.exec(text)?.[0];
  if (leading === undefined) return text;
  const number = integer ? Math.trunc(Number(leading)) : Number(leading);
  return leading === text && number === Number(text) ? text : String(number);
}
