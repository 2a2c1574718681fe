import { driverNamed } from '../../../drivers/index.ts';
import { numberedPath } from '../../batch/series.ts';
import { Budget } from '../../budget.ts';
import type { Rendering } from '../../convert.ts';
import type { Diagnostic } from '../../diagnostics.ts';
import { baseName, withoutSuffix } from '../../file-names.ts';
import { depthsIn } from '../../model/figure.ts';
import type { Argument } from '../../options/values.ts';
import { openSource } from '../../readers/source.ts';
import { asUtf8, decode, findEncoding } from '../../text/encodings.ts';
import { commandLine } from '../command-line.ts';
import type { Contents, DrawingOrder, DrawingResult, Output, SourceText } from '../jobs.ts';
import { holdsPages } from '../settings.ts';
import { freeName } from '../workspace.ts';
import { argumentsForFile, Conversion, type Reading } from './conversion.ts';
import type { Disk } from './disk.ts';
import { Preview } from './preview.ts';
import { fileOf } from './files.ts';

/** More would keep the page busy for too long, and nobody reads it. */
const MAX_SHOWN_BYTES = 5_000_000;

const IMAGE_TYPES: Partial<Record<string, string>> = {
  png: 'image/png',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
};

/** All that the page shows of one drawing. */
export async function convertDrawing(order: DrawingOrder, disk: Disk): Promise<DrawingResult> {
  const { path, language } = order;
  const driver = driverNamed(language);
  const conversion = new Conversion(path, disk);
  const own = argumentsForFile(path, order.arguments);
  const reading = await conversion.read(own);
  // The page has what was typed there.
  const source = order.typed.has(path)
    ? undefined
    : await sourceText(disk, path, reading?.encoding).catch(() => undefined);
  const contents = reading && contentsOf(reading, order.page);

  const page: Argument = { key: 'page', value: String(contents?.page ?? 1) };
  const needsPage = contents && contents.pageCount > 1 && !holdsPages(driver);
  const given = needsPage ? [...own, page] : own;
  const series = { stem: withoutSuffix(baseName(path)), suffix: driver.suffixes[0] };
  const plainName = series.stem + series.suffix;
  // A document's picture has its number, as in a batch. Any other number would mislead.
  const isNumbered = contents?.isDocument && (needsPage === true || disk.files.has(plainName));
  const wantedName = isNumbered ? numberedPath(series, contents.page) : plainName;
  const outputName = freeName(wantedName, disk.files);
  const command = commandLine(language, given, [path, outputName]);
  const { diagnostics } = conversion;
  if (!reading) return { path, language, command, diagnostics, source };

  const rendering = await conversion.render(reading, driver, given, outputName);
  const output =
    rendering && (await conversion.attempt(() => outputOf(rendering, outputName, language)));

  const preview = new Preview(driver, given);
  const showing = new Conversion(path, disk);
  await showing.render(reading, preview.driver, [...given, page]);
  diagnostics.push(...onlyOfPicture(showing.diagnostics, diagnostics));
  const { picture } = preview;
  return { path, language, command, diagnostics, source, contents, picture, output };
}

function contentsOf({ figure, isDocument = false }: Reading, wantedPage: number): Contents {
  const { pages } = figure;
  return {
    isDocument,
    depths: depthsIn(pages),
    pageCount: pages.length,
    page: Math.min(wantedPage, pages.length),
  };
}

async function sourceText(
  disk: Disk,
  path: string,
  encoding = '',
): Promise<SourceText | undefined> {
  const file = await disk.read(path);
  const { bytes, unicode } = await openSource(file, new Budget(file.length), true);
  if (!isShown(bytes)) return undefined;
  const text = asUtf8(bytes);
  if (text !== undefined) return { text, needsMark: unicode !== undefined };
  return { text: decode(bytes, { legacy: await findEncoding(encoding) }).text, needsMark: true };
}

const isShown = (bytes: Uint8Array): boolean =>
  bytes.length <= MAX_SHOWN_BYTES && !bytes.includes(0);

async function outputOf(rendering: Rendering, name: string, language: string): Promise<Output> {
  const { output, companions } = rendering;
  const file = fileOf([output], name, IMAGE_TYPES[language]);
  const text = !driverNamed(language).binary && isShown(output) ? decode(output).text : undefined;
  if (companions.length === 0) return { file, text, companions: [], download: file };

  const { Archive } = await import('./archive.ts');
  const archive = new Archive();
  archive.add(rendering, name, name);
  const download = archive.finish(`${withoutSuffix(name)}.zip`);
  return { file, text, companions: companions.map((companion) => companion.name), download };
}

/** Such as an EPS picture that TikZ only links to. The output is none the worse for these. */
function onlyOfPicture(ofPicture: readonly Diagnostic[], known: readonly Diagnostic[]) {
  const messages = new Set(known.map(({ message }) => message));
  return ofPicture
    .filter(({ message }) => !messages.has(message))
    .map(({ message, ...rest }): Diagnostic => ({
      ...rest,
      severity: 'note',
      message: `only in the preview: ${message}`,
    }));
}
