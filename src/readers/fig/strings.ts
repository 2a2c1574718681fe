import { type ByteString, fromByteString } from '../../bytes.ts';
import type { Reporter } from '../../diagnostics.ts';
import type { SymbolFont } from '../../model/fonts.ts';
import {
  asUtf8,
  chooseEncoding,
  decode,
  type EncodingChoice,
  findEncoding,
  isAscii,
  UTF_8,
} from '../../text/encodings.ts';
import { guessEncoding } from '../../text/guess-encoding.ts';
import { symbolCharacter, symbolCode } from '../../text/symbol-encodings.ts';
import type { Source } from '../source.ts';

export const ENCODING_COMMENT = /^encoding:\s*(\S+)/i;
const LAST_BYTE = 0xff;

/** A byte-order mark decides; then the option; then the file's `#encoding:` line. */
export async function chooseFileEncoding(
  source: Source,
  comments: readonly ByteString[],
  option: string | undefined,
  report: Reporter,
): Promise<EncodingChoice> {
  const choice = await chooseEncoding(option);
  // Octal escapes are bytes in any file, and may still be in an older encoding.
  if (source.unicode) return { decided: UTF_8, legacy: choice.decided ?? choice.legacy };
  if (choice.decided) return choice;

  const declared = comments.map((comment) => ENCODING_COMMENT.exec(comment)?.[1]).find(Boolean);
  if (!declared) return choice;
  const decided = await findEncoding(declared);
  if (!decided) report.warn('the #encoding line names no known encoding; ignored', { line: 2 });
  return { ...choice, decided };
}

/** Decodes the strings of one file, and watches for signs that its encoding is another. */
export class StringDecoder {
  private readonly used = new Set<string>();
  private readonly legacyTexts: ByteString[] = [];
  private firstLegacyLine: number | undefined;

  constructor(private readonly choice: EncodingChoice) {}

  /** `line` is given for text that is drawn, as opposed to comments and file names. */
  decode(bytes: ByteString, line?: number): string {
    const { decided = UTF_8 } = this.choice;
    // An encoding that was asked for may give a meaning to ASCII too, as ISO-2022 does.
    if (isAscii(bytes)) return decided === UTF_8 ? bytes : decided.decode(fromByteString(bytes));

    const { text, encoding } = decode(fromByteString(bytes), this.choice);
    this.used.add(encoding.name);
    if (line !== undefined && encoding !== UTF_8) {
      this.legacyTexts.push(bytes);
      this.firstLegacyLine ??= line;
    }
    return text;
  }

  /** Symbol and Dingbats have codes of their own, which a UTF-8 file spells as U+0000 to U+00FF. */
  decodeSymbols(bytes: ByteString, font: SymbolFont): string {
    const isCode = (character: string): boolean => character.charCodeAt(0) <= LAST_BYTE;
    const fitsFont = (character: string): boolean =>
      isCode(character) || symbolCode(font, character) !== undefined;

    const unicode = asUtf8(fromByteString(bytes))?.match(/./gsu);
    const isUnicode = unicode && (this.choice.decided === UTF_8 || unicode.every(fitsFont));
    return (isUnicode ? unicode : bytes.split(''))
      .map((character) =>
        isCode(character) ? (symbolCharacter(font, character.charCodeAt(0)) ?? ' ') : character,
      )
      .join('');
  }

  get encodingName(): string {
    return [...this.used].join(' and ') || (this.choice.decided?.name ?? 'ASCII');
  }

  warnOfLikelyMistake(report: Reporter): void {
    const { decided, legacy } = this.choice;
    if (this.legacyTexts.length === 0 || (legacy ?? (decided && decided !== UTF_8))) return;
    const likely = guessEncoding(this.legacyTexts.join('\n'));
    if (!likely) return;
    report.warn(`the text was read as Latin-1, but looks like ${likely}`, {
      line: this.firstLegacyLine,
      hint: `try --encoding ${likely}`,
    });
  }
}
