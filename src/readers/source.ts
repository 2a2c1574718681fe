import type { Budget } from '../budget.ts';
import { FigconvertError } from '../diagnostics.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { type ByteString, chooseEncoding, encodingOf, toByteString } from '../text/encodings.ts';

/** An input file with its wrappings taken off: gzip, byte-order mark, UTF-16 and line ends. */
export interface Source {
  /** Not yet decoded, since a file may name its own encoding. Lines end in LF. */
  readonly text: ByteString;
  /** Set where the text is known to be UTF-8 now: the encoding in which it arrived. */
  readonly unicode?: 'UTF-8' | 'UTF-16' | 'UTF-32';
}

const GZIP_MAGIC = '\x1f\x8b';
/** Few drawings pack better. Up to here, one that is packed has the budget of one that is not. */
const USUAL_PACKING = 20;
const UTF_8_MARK = '\xef\xbb\xbf';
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

  const packed = toByteString(input.subarray(0, 2)) === GZIP_MAGIC;
  const bytes = packed ? await gunzip(input, budget, salvage) : input;
  const text = toByteString(bytes);
  if (text.startsWith(UTF_8_MARK)) {
    return { text: withLineFeeds(text.replace(/^(\xef\xbb\xbf)+/, '')), unicode: 'UTF-8' };
  }

  const wide = WIDE_ENCODINGS.find(({ start }) => start.test(text));
  if (!wide) return { text: withLineFeeds(text) };
  const { default: iconv } = await import('iconv-lite');
  return fromUnicode(iconv.decode(Buffer.from(bytes), wide.name), wide.unicode);
}

/** For a language whose files do not name their encoding. */
export async function decodeSource(
  source: Source,
  option: string | undefined,
): Promise<{ text: string; encoding: string }> {
  const encoding = encodingOf(source.text, source.unicode ? {} : await chooseEncoding(option));
  return { text: encoding.decode(source.text), encoding: source.unicode ?? encoding.name };
}

function fromUnicode(text: string, unicode: Source['unicode']): Source {
  return { text: withLineFeeds(toByteString(Buffer.from(text.replace(/^\ufeff/, '')))), unicode };
}

/** Also drops DOS's end-of-file mark, and the zeros that pad a file from tape. */
function withLineFeeds(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end).replace(/\r\r\n|\r\n?/g, '\n');
}

async function gunzip(packed: Uint8Array, budget: Budget, salvage: boolean): Promise<Uint8Array> {
  const { constants, gunzipSync } = await import('node:zlib');
  const finishFlush = salvage ? constants.Z_SYNC_FLUSH : constants.Z_FINISH;
  const usual = packed.length * USUAL_PACKING;
  const most = Math.min(Math.max(usual, budget.room('unpackedBytes')), LIMITS.fileBytes.max);
  const payFor = (length: number): void => {
    checkLimit('fileBytes', length);
    if (length > usual) budget.spend('unpackedBytes', length);
    else budget.addInput(length - packed.length);
  };
  try {
    const bytes = gunzipSync(packed, { maxOutputLength: most, finishFlush });
    payFor(bytes.length);
    return bytes;
  } catch (error) {
    if (error instanceof RangeError) payFor(most + 1);
    throw new FigconvertError('the gzip data is damaged or truncated', {
      hint: salvage ? undefined : '--salvage converts what can be read of a truncated file',
    });
  }
}
