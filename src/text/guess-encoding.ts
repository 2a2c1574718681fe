import type { ByteString } from '../bytes.ts';

/** Western words rarely have three accented letters in a row; other scripts have little else. */
const FOREIGN_WORD = /[\x80-\xff]{3,}/g;
const SHIFT_JIS_KANA = /(?:[\x82\x83][\x40-\xfc]){2}/;
/** Signs such as ± ³ ¹ ¿ inside a word are Polish or Czech letters. */
const SIGN_IN_WORD =
  /[a-z][\xb1\xb3\xb6\xb9\xbb\xbc\xbe\xbf][a-z]|\b[\xa3\xa6\xa9\xae\xaf][a-z]{2}/;

function share(pieces: readonly string[], pattern: RegExp): number {
  return pieces.filter((piece) => pattern.test(piece)).length / pieces.length;
}

/** The likely encoding of text that is neither UTF-8 nor, plainly, Latin-1. */
export function guessEncoding(text: ByteString): string | undefined {
  if (SHIFT_JIS_KANA.test(text)) return 'Shift_JIS';

  // A rule of one repeated sign, such as ···, is no word.
  const words = (text.match(FOREIGN_WORD) ?? []).filter((word) => new Set(word).size > 1);
  const letters = words.join('');
  const highBytes = text.replace(/[^\x80-\xff]/g, '').length;
  if (letters.length <= highBytes / 2) return SIGN_IN_WORD.test(text) ? 'ISO-8859-2' : undefined;

  const bytes = letters.split('');
  const onlyPairs = words.every((word) => word.length % 2 === 0);
  if (onlyPairs && share(bytes, /[\xa1-\xbf]/) > 0.15) return guessDoubleByte(letters);
  // Lower case, the commoner, lies in the lower half of KOI8-R's letters and the upper of Windows'.
  return share(bytes, /[\xc0-\xdf]/) >= 0.5 ? 'KOI8-R' : 'windows-1251';
}

function guessDoubleByte(letters: ByteString): string {
  const characters = letters.match(/../gs) ?? [];
  const kana = /^[\xa4\xa5]/;
  const hangul = /^[\xb0-\xc8]/;
  const beyondCommonKanji = /^[\xd0-\xd7]/;
  if (share(characters, kana) > 0) return 'EUC-JP';
  if (characters.length > 10 && share(characters, hangul) === 1) return 'EUC-KR';
  return share(characters, beyondCommonKanji) > 0.1 ? 'GBK' : 'EUC-JP';
}
