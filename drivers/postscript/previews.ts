import type { Budget } from '../../src/budget.ts';
import { indexRows, splitRows } from '../../src/images/encode/rows.ts';
import { encodeTiff } from '../../src/images/encode/tiff.ts';
import { toBilevel } from '../../src/images/reduce/bilevel.ts';
import { BP_PER_INCH } from '../../src/model/units.ts';
import type { Page } from '../../src/scene/scene.ts';
import { rasterize } from '../bitmap/rasterize.ts';

/** One pixel to the point, so that a preview covers just the bounding box. */
const PREVIEW = { dpi: BP_PER_INCH } as const;
const HEXADECIMAL_LINE = /.{1,72}/g;

async function bilevelPreview(page: Page, budget: Budget) {
  return toBilevel(await rasterize(page, { ...PREVIEW, smoothing: 1 }, budget));
}

/** The preview section of an EPSI file (Adobe Technical Note 5002). */
export async function asciiPreview(page: Page, budget: Budget): Promise<string> {
  const picture = await bilevelPreview(page, budget);
  const lines = splitRows(indexRows(picture, 1)).flatMap(
    (row) => Buffer.from(row).toString('hex').match(HEXADECIMAL_LINE) ?? [],
  );
  return `%%BeginPreview: ${picture.width} ${picture.height} 1 ${lines.length}
% ${lines.join('\n% ')}
%%EndPreview
`;
}

const DOS_HEADER = {
  length: 30,
  signature: 0xc6d3d0c5,
  postScriptAt: 4,
  tiffAt: 20,
  checksumAt: 28,
  noChecksum: 0xffff,
};

/** A DOS EPS file: a binary header that gives the start and length of each section. */
export async function withTiffPreview(
  postScript: Uint8Array,
  page: Page,
  inColor: boolean,
  budget: Budget,
): Promise<Uint8Array> {
  const picture = inColor
    ? await rasterize(page, PREVIEW, budget)
    : await bilevelPreview(page, budget);
  const tiff = encodeTiff(picture, { ...PREVIEW, compression: 'packBits' });
  const header = Buffer.alloc(DOS_HEADER.length);
  const describe = (at: number, start: number, { length }: Uint8Array): void => {
    header.writeUInt32LE(length, header.writeUInt32LE(start, at));
  };
  header.writeUInt32LE(DOS_HEADER.signature);
  describe(DOS_HEADER.postScriptAt, header.length, postScript);
  describe(DOS_HEADER.tiffAt, header.length + postScript.length, tiff);
  header.writeUInt16LE(DOS_HEADER.noChecksum, DOS_HEADER.checksumAt);
  return Buffer.concat([header, postScript, tiff]);
}
