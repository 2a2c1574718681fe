import { platform } from '#platform';
import type { Budget } from '../budget.ts';
import { type ByteString, toByteString } from '../bytes.ts';
import { FigconvertError } from '../diagnostics.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { TooLong } from '../platform/platform.ts';
import { ASCII, chooseEncoding, decode, isWhiteSpace, requireEncoding } from '../text/encodings.ts';

/** An input file with its wrappings taken off: gzip, byte-order mark, UTF-16 and line ends. */
export interface Source {
  /** Not yet decoded, since a file may name its own encoding. Lines end in LF. */
  readonly bytes: Uint8Array;
  /** The first few bytes after any white space. Most formats are told by these. */
  readonly opening: ByteString;
  /** Set where the text is known to be UTF-8 now: the encoding in which it arrived. */
  readonly unicode?: 'UTF-8' | 'UTF-16' | 'UTF-32';
}

const OPENING_BYTES = 256;
/** DOS's end-of-file mark, and the zeros that pad a file from tape. */
const PADDING = [0x1a, 0];
const GZIP_MAGIC = '\x1f\x8b';
/** Few drawings pack better. Up to here, one that is packed has the budget of one that is not. */
const USUAL_PACKING = 20;
const UTF_8_MARK = '\xef\xbb\xbf';
const WIDE_START_BYTES = 8;
/** By the byte-order mark, or by the zeros beside the first two characters, which are ASCII. */
const WIDE_ENCODINGS = [
  { start: /^(\xff\xfe\0\0|[^\0]\0\0\0[^\0]\0\0\0)/, name: 'utf-32le', unicode: 'UTF-32' },
  { start: /^(\0\0\xfe\xff|\0\0\0[^\0]\0\0\0[^\0])/, name: 'utf-32be', unicode: 'UTF-32' },
  { start: /^(\xff\xfe|[^\0]\0[^\0]\0)/, name: 'utf-16le', unicode: 'UTF-16' },
  { start: /^(\xfe\xff|\0[^\0]\0[^\0])/, name: 'utf-16be', unicode: 'UTF-16' },
] as const;

export async function openSource(
  input: Uint8Array | string,
  budget: Budget,
  salvage = false,
): Promise<Source> {
  checkLimit('fileBytes', input.length);
  if (typeof input === 'string') return fromUnicode(input, 'UTF-8');

  const packed = toByteString(input, 0, GZIP_MAGIC.length) === GZIP_MAGIC;
  const bytes = packed ? gunzip(input, budget, salvage) : input;
  let start = 0;
  while (toByteString(bytes, start, start + UTF_8_MARK.length) === UTF_8_MARK) {
    start += UTF_8_MARK.length;
  }
  if (start > 0) return toSource(bytes.subarray(start), 'UTF-8');

  const first = toByteString(bytes, 0, WIDE_START_BYTES);
  const wide = WIDE_ENCODINGS.find(({ start }) => start.test(first));
  if (!wide) return toSource(bytes);
  return fromUnicode((await requireEncoding(wide.name)).decode(bytes), wide.unicode);
}

/** For a language whose files do not name their encoding. */
export async function decodeSource(
  source: Source,
  option: string | undefined,
): Promise<{ text: string; encoding: string }> {
  const { text, encoding } = decode(
    source.bytes,
    source.unicode ? {} : await chooseEncoding(option),
  );
  return { text, encoding: source.unicode ?? encoding.name };
}

function fromUnicode(text: string, unicode: Source['unicode']): Source {
  return toSource(new TextEncoder().encode(text.replace(/^\ufeff/, '')), unicode);
}

function toSource(padded: Uint8Array, unicode?: Source['unicode']): Source {
  const end = padded.findLastIndex((byte) => !PADDING.includes(byte)) + 1;
  const { buffer, byteOffset, length } = withLineFeeds(padded.subarray(0, end));
  // Always a plain array, since code that meets two classes is slower.
  const bytes = new Uint8Array(buffer, byteOffset, length);
  let start = 0;
  while (isWhiteSpace(bytes[start])) start++;
  return { bytes, opening: toByteString(bytes, start, start + OPENING_BYTES), unicode };
}

/** Lines may end in CR, in CR LF or, where a file was converted twice, in CR CR LF. */
function withLineFeeds(bytes: Uint8Array): Uint8Array {
  const { RETURN, LINE_FEED } = ASCII;
  if (!bytes.includes(RETURN)) return bytes;
  const converted = new Uint8Array(bytes);
  let [length, start] = [0, 0];
  for (let at = bytes.indexOf(RETURN); at >= 0; at = bytes.indexOf(RETURN, start)) {
    converted.copyWithin(length, start, at);
    length += at - start;
    start = at + 1;
    const isLineEnd = bytes[bytes[start] === RETURN ? start + 1 : start] !== LINE_FEED;
    if (isLineEnd) converted[length++] = LINE_FEED;
  }
  return converted.copyWithin(length, start).subarray(0, length + bytes.length - start);
}

function gunzip(packed: Uint8Array, budget: Budget, salvage: boolean): Uint8Array {
  const usual = packed.length * USUAL_PACKING;
  const most = Math.min(Math.max(usual, budget.room('unpackedBytes')), LIMITS.fileBytes.max);
  const payFor = (length: number): void => {
    checkLimit('fileBytes', length);
    if (length > usual) budget.spend('unpackedBytes', length);
    else budget.addInput(length - packed.length);
  };
  try {
    const bytes = platform.zlib.inflate(packed, { format: 'gzip', maxLength: most, salvage });
    payFor(bytes.length);
    return bytes;
  } catch (error) {
    if (error instanceof TooLong) payFor(most + 1);
    throw new FigconvertError('the gzip data is damaged or truncated', {
      hint: salvage ? undefined : '--salvage converts what can be read of a truncated file',
    });
  }
}
