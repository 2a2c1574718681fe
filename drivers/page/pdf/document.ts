import { fingerprint } from '../../../src/fingerprint.ts';
import type { Scene } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import type { ByteWriter } from '../../shared/byte-writer.ts';
import { formatNumbers } from '../../shared/numbers.ts';
import { cropped, onPaper } from '../../shared/paper.ts';
import { isOnPaper, type PdfSettings } from '../shared/options.ts';
import { utf16Hexadecimal } from '../shared/values.ts';
import { pageContent } from './content.ts';
import { PdfFile } from './file.ts';
import { Resources } from './resources.ts';

const DEFAULT_VERSION = '1.4';
/** In bytes. Beyond it, packing 5% less tightly takes 40% of the time. */
const LARGE_CONTENT = 4_000_000;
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
  const leaves = pages.map(({ width, height, marks }) => {
    const content = pageContent(marks, resources).finish();
    // Only PDF 2.0 requires an identifier.
    if (pdfVersion === '2.0') contentPrints += fingerprint(content);
    const level = content.length > LARGE_CONTENT ? QUICK_COMPRESSION : undefined;
    const entries = `/MediaBox[0 0 ${formatNumbers([width, height], 3)}]/Resources ${shared}`;
    return file.add(
      `<</Type/Page/Parent ${tree}${entries}/Contents ${file.addStream('', content, level)}>>`,
    );
  });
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
