// iconv-lite's code needs Node. Its tables of 8-bit encodings do not, and have more than a browser
// knows, such as the code pages of DOS.

import generated from 'iconv-lite/encodings/sbcs-data-generated.js';
import added from 'iconv-lite/encodings/sbcs-data.js';
import { readUint, toByteString } from '../../bytes.ts';
import type { Decoder } from '../platform.ts';

const SINGLE_BYTE = new Map(Object.entries({ ...added, ...generated }));
const BYTE_VALUES = 256;
const UTF_32_UNIT = 4;
const LAST_CODE_POINT = 0x10ffff;

/** A browser's names for encodings, and their others without punctuation. */
const LABELS = Object.entries({
  shift_jis: /^(shiftjis|sjis|(cp|ms|windows)?932|windows31j)$/,
  'euc-jp': /^eucjp$/,
  gb18030: /^(gbk|gb2312|gb18030|euccn|(cp|ms|windows)?936)$/,
  'euc-kr': /^(euckr|ksc5601|(cp|ms|windows)?949)$/,
  big5: /^(big5(hkscs)?|(cp|ms|windows)?950)$/,
  'utf-16le': /^(utf16(le)?|ucs2)$/,
  'utf-16be': /^utf16be$/,
});

export function findDecoder(encoding: string): Decoder | undefined {
  const name = encoding.toLowerCase().replace(/:\d{4}$|[^a-z\d]/g, '');
  if (/^utf32([lb]e)?$/.test(name)) return utf32(name.endsWith('be') ? 'big' : 'little');
  const [label = encoding] = LABELS.find(([, names]) => names.test(name)) ?? [];
  return singleByte(name) ?? builtIn(label);
}

function singleByte(name: string): Decoder | undefined {
  const entry = SINGLE_BYTE.get(name);
  if (typeof entry !== 'object') return entry === undefined ? undefined : singleByte(entry);
  const first = BYTE_VALUES - entry.chars.length;
  return (bytes) =>
    toByteString(bytes).replace(/./gs, (byte) => entry.chars[byte.charCodeAt(0) - first] ?? byte);
}

function builtIn(label: string): Decoder | undefined {
  try {
    const decoder = new TextDecoder(label);
    return (bytes) => decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

function utf32(order: 'big' | 'little'): Decoder {
  return (bytes) => {
    let text = '';
    for (let at = 0; at + UTF_32_UNIT <= bytes.length; at += UTF_32_UNIT) {
      const code = readUint(bytes, at, UTF_32_UNIT, order);
      text += code > LAST_CODE_POINT ? '\ufffd' : String.fromCodePoint(code);
    }
    return text.replace(/^\ufeff/, '');
  };
}
