import { FigconvertError } from '../diagnostics.ts';
import { doodleReader } from './doodle/index.ts';
import { figReader } from './fig/index.ts';
import { rejectForeignFile } from './foreign.ts';
import { jsonReader } from './json/index.ts';
import { mathspicReader } from './mathspic/index.ts';
import { mfpicReader } from './mfpic/index.ts';
import type { ReadContext, Reader, Reading } from './reader.ts';
import { openSource, type Source } from './source.ts';
import { texdrawReader } from './texdraw/index.ts';

const READERS: readonly Reader[] = [
  figReader,
  jsonReader,
  doodleReader,
  mathspicReader,
  mfpicReader,
  texdrawReader,
];

export const EMPTY_FILE = 'expected a drawing, found an empty file';

export function readerForSuffix(fileName: string): Reader | undefined {
  const name = fileName.toLowerCase().replace(/\.gz$/, '');
  return READERS.find(({ suffixes }) => suffixes.some((suffix) => name.endsWith(suffix)));
}

export function readerForContent(source: Source): Reader | undefined {
  return READERS.find((reader) => reader.recognizes(source));
}

/** Whether the language is a package of TeX, whose pictures stand in documents. */
export const isDocumentLanguage = (name: string | undefined): boolean =>
  READERS.some((reader) => reader.name === name && reader.showsPictures);

/** The package whose pictures a TeX file seems to have. */
export const packageOfPictures = (source: Source): string | undefined =>
  READERS.find((reader) => reader.showsPictures?.(source))?.name;

/** The input language is the one asked for, or the one that the content or else the suffix shows. */
export async function readInput(
  input: Uint8Array | string,
  context: ReadContext,
): Promise<Reading> {
  const source = await openSource(input, context.budget, context.options.salvage);
  if (source.opening === '') {
    throw new FigconvertError(EMPTY_FILE, {
      line: 1,
      hint: 'check that the program that wrote it finished',
    });
  }
  if (!figReader.recognizes(source)) rejectForeignFile(source.bytes);
  const reader =
    READERS.find(({ name }) => name === context.options.from) ??
    readerForContent(source) ??
    readerForSuffix(context.fileName ?? '') ??
    figReader;
  if (context.options.step !== undefined && reader !== doodleReader) {
    throw new FigconvertError('--step needs a Doodle diagram', {
      hint: '--depths chooses a part of any other drawing',
    });
  }
  return reader.read(source, context);
}
