import type { Budget } from '../../../src/budget.ts';
import { littleEndian } from '../../../src/bytes.ts';
import { indexRows, splitRows } from '../../../src/images/encode/rows.ts';
import { encodeTiff } from '../../../src/images/encode/tiff.ts';
import { toBilevel } from '../../../src/images/reduce/bilevel.ts';
import { BP_PER_INCH } from '../../../src/model/units.ts';
import type { Page } from '../../../src/scene/scene.ts';
import { ByteWriter } from '../../shared/byte-writer.ts';
import { rasterize } from '../../shared/raster/rasterize.ts';
import { hexadecimal } from '../shared/values.ts';

/** One pixel to the point, so that a preview covers just the bounding box. */
const PREVIEW = { dpi: BP_PER_INCH } as const;
const HEXADECIMAL_LINE = /.{1,72}/g;

async function bilevelPreview(page: Page, budget: Budget) {
  return toBilevel(await rasterize(page, { ...PREVIEW, smoothing: 1 }, budget));
}

/** The preview section of an EPSI file (Adobe Technical Note 5002). */
export async function asciiPreview(page: Page, budget: Budget): Promise<string[]> {
  const picture = await bilevelPreview(page, budget);
  const lines = splitRows(indexRows(picture, 1)).flatMap(
    (row) => hexadecimal(row, 2).match(HEXADECIMAL_LINE) ?? [],
  );
  return [
    `%%BeginPreview: ${picture.width} ${picture.height} 1 ${lines.length}`,
    ...lines.map((line) => `% ${line}`),
    '%%EndPreview',
  ];
}

const DOS_HEADER = { length: 30, signature: 0xc6d3d0c5, noChecksum: 0xffff };

/** A DOS EPS file: a binary header that gives the start and length of each section. */
export async function withTiffPreview(
  postScript: ByteWriter,
  page: Page,
  inColor: boolean,
  budget: Budget,
): Promise<ByteWriter> {
  const picture = inColor
    ? await rasterize(page, PREVIEW, budget)
    : await bilevelPreview(page, budget);
  const tiff = encodeTiff(picture, { ...PREVIEW, compression: 'packBits' });
  const { length, signature, noChecksum } = DOS_HEADER;
  const noMetafile = [0, 0];
  const tiffStart = length + postScript.length;
  const sections = [length, postScript.length, ...noMetafile, tiffStart, tiff.length];
  const header = new ByteWriter().bytes(littleEndian([signature, ...sections], 4));
  header.bytes(littleEndian([noChecksum], 2));
  return header.append(postScript).bytes(tiff);
}
