import { joinBytes } from '../../../src/bytes.ts';
import { fingerprint } from '../../../src/fingerprint.ts';
import type { Mark, Scene } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import type { ByteWriter } from '../../shared/byte-writer.ts';
import { formatNumbers } from '../../shared/numbers.ts';
import { cropped, onPaper } from '../../shared/paper.ts';
import { isOnPaper, type PdfSettings } from '../shared/options.ts';
import { utf16Hexadecimal } from '../shared/values.ts';
import { pageContent } from './content.ts';
import { PdfFile, type Reference } from './file.ts';
import { Resources } from './resources.ts';

const DEFAULT_VERSION = '1.4';
/** In marks. A long page is packed on the side. On a huge one, packing 5% less saves 60% of the time. */
const LONG_PAGE = 1000;
const HUGE_PAGE = 30_000;
const QUICK_COMPRESSION = 4;
const BYTE_ORDER_MARK = '\ufeff';

export async function writePdf(
  scene: Scene,
  settings: PdfSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  const { report, date } = context;
  const { pdfVersion = DEFAULT_VERSION, title } = settings;
  const pages = (isOnPaper(settings) ? onPaper : cropped)(scene, settings, context);
  const file = new PdfFile();
  const resources = new Resources(file);
  for (const { marks } of pages) await resources.addPictures(marks, Number(pdfVersion), report);

  const [tree, shared] = [file.reserve(), file.reserve()];
  let contentPrints = '';
  const addContent = async (marks: readonly Mark[]): Promise<Reference> => {
    const pieces = pageContent(marks, resources);
    // Only PDF 2.0 requires an identifier.
    const isIdentified = pdfVersion === '2.0';
    if (marks.length > LONG_PAGE && !isIdentified) {
      return file.addLongStream(pieces, marks.length > HUGE_PAGE ? QUICK_COMPRESSION : undefined);
    }
    const content = joinBytes([...pieces]);
    if (isIdentified) contentPrints += fingerprint(content);
    return file.addStream('', content);
  };
  const leaves: Reference[] = [];
  for (const { width, height, marks } of pages) {
    const entries = `/MediaBox[0 0 ${formatNumbers([width, height], 3)}]/Resources ${shared}`;
    const content = await addContent(marks);
    leaves.push(file.add(`<</Type/Page/Parent ${tree}${entries}/Contents ${content}>>`));
  }
  file.add(resources.finish(), shared);
  file.add(`<</Type/Pages/Kids[${leaves.join(' ')}]/Count ${leaves.length}>>`, tree);

  const catalog = file.add(`<</Type/Catalog/Pages ${tree}>>`);
  const info = file.add(infoDictionary(title, date));
  return file.write(pdfVersion, `/Root ${catalog}/Info ${info}${identifier(contentPrints)}`);
}

function infoDictionary(title: string | undefined, date: Date | undefined): string {
  const digits = date?.toISOString().replace(/\.\d+|[-:T]/g, '');
  return [
    '<</Producer(figconvert)',
    title === undefined ? '' : `/Title<${utf16Hexadecimal(BYTE_ORDER_MARK + title)}>`,
    digits === undefined ? '' : `/CreationDate(D:${digits})`,
    '>>',
  ].join('');
}

const IDENTIFIER_LENGTH = 16;

function identifier(contentPrints: string): string {
  if (contentPrints === '') return '';
  const name = `(${fingerprint(contentPrints).padEnd(IDENTIFIER_LENGTH, '-')})`;
  return `/ID[${name}${name}]`;
}
