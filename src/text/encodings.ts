import { platform } from '#platform';
import { type ByteString, fromByteString, toByteString } from '../bytes.ts';
import { FigconvertError, quote } from '../diagnostics.ts';

export interface Encoding {
  readonly name: string;
  decode(bytes: Uint8Array): string;
}

export const ASCII = {
  TAB: 0x09,
  LINE_FEED: 0x0a,
  RETURN: 0x0d,
  SPACE: 0x20,
  HASH: 0x23,
  MINUS: 0x2d,
  POINT: 0x2e,
  ZERO: 0x30,
  NINE: 0x39,
} as const;
const NO_BREAK_SPACE = 0xa0;

/** What `\s` matches in a ByteString. */
export const isWhiteSpace = (byte = 0): boolean =>
  byte === ASCII.SPACE || (byte >= ASCII.TAB && byte <= ASCII.RETURN) || byte === NO_BREAK_SPACE;

export const UTF_8: Encoding = {
  name: 'UTF-8',
  decode: (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
};

/** Undefined if the bytes are not valid UTF-8. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { ignoreBOM: true, fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);
export const isValidUtf8 = (text: ByteString): boolean =>
  asUtf8(fromByteString(text)) !== undefined;

const FIRST_UNASSIGNED = 0x80;
/** Latin-1 leaves 0x80 to 0x9f unassigned. xfig puts accents and œ there; the rest are Windows'. */
const UNASSIGNED_CHARACTERS = '`´ˆ˜¯˘˙¨˚¸˝˛ˇ Ž ı‘’“”•–—œŒš›œ žŸ';

const LATIN_1: Encoding = {
  name: 'ISO-8859-1',
  decode: (bytes) =>
    toByteString(bytes).replace(/[\x80-\x9f]/g, (byte) =>
      UNASSIGNED_CHARACTERS.charAt(byte.charCodeAt(0) - FIRST_UNASSIGNED),
    ),
};

/** Undefined for a name that is not known. Tables are loaded only for the less common ones. */
export async function findEncoding(name: string): Promise<Encoding | undefined> {
  const plainName = name.toLowerCase().replace(/[^a-z\d]/g, '');
  if (plainName === 'utf8') return UTF_8;
  if (plainName === 'latin1' || plainName === 'iso88591') return LATIN_1;

  const decode = await platform.findDecoder(name);
  return decode && { name, decode };
}

export async function requireEncoding(name: string): Promise<Encoding> {
  const encoding = await findEncoding(name);
  if (encoding) return encoding;
  throw new FigconvertError(`unknown encoding ${quote(name)}`, {
    hint: 'give a name such as UTF-8, Latin-1, Latin-2, KOI8-R, windows-1251 or EUC-JP',
  });
}

/** How the text of one file is to be read. */
export interface EncodingChoice {
  /** Holds for all of the text. */
  readonly decided?: Encoding;
  /** For text that is not valid UTF-8. Latin-1 if undefined. */
  readonly legacy?: Encoding;
}

/** fig2dev's numbers name only the 8-bit encoding, and old Makefiles pass them for any file. */
const NUMBERED_ENCODINGS: Partial<Record<string, string>> = { 1: 'ISO-8859-1', 2: 'ISO-8859-2' };
export const NO_TRANSLATION = '0';

/** What the `encoding` option asks for. */
export async function chooseEncoding(option: string | undefined): Promise<EncodingChoice> {
  if (option === undefined || option === NO_TRANSLATION) return {};
  const numbered = /^\d$/.test(option) ? NUMBERED_ENCODINGS[option] : undefined;
  if (numbered) return { legacy: await requireEncoding(numbered) };
  return { decided: await requireEncoding(option) };
}

/** Without a decision, valid UTF-8 is UTF-8: other text almost never is by chance. */
export function decode(
  bytes: Uint8Array,
  { decided, legacy = LATIN_1 }: EncodingChoice = {},
): { text: string; encoding: Encoding } {
  if (decided && decided !== UTF_8) return { text: decided.decode(bytes), encoding: decided };
  const text = asUtf8(bytes);
  return text === undefined
    ? { text: legacy.decode(bytes), encoding: legacy }
    : { text, encoding: UTF_8 };
}
