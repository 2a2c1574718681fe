import { platform } from '#platform';
import { toByteString } from '../../../src/bytes.ts';
import { fingerprintOfParts } from '../../../src/fingerprint.ts';
import { tally } from '../../../src/geometry/list.ts';
import { rgbRows } from '../../../src/images/encode/rows.ts';
import type { BitmapImage, Image, VectorImage } from '../../../src/images/image.ts';
import { readJpegHeader } from '../../../src/images/jpeg.ts';
import {
  BYTES_PER_PIXEL,
  hasTransparency,
  OPAQUE,
  type Raster,
} from '../../../src/images/raster.ts';
import { imagesAmong } from '../../../src/scene/queries.ts';
import type { Mark } from '../../../src/scene/scene.ts';
import { ByteWriter, type OutputLine, writeLines } from '../../shared/byte-writer.ts';
import { formatNumber, formatNumbers } from '../../shared/numbers.ts';
import { blendedWithWhite } from '../../shared/pictures.ts';
import { COLOR_SPACES, decodeArray } from './values.ts';

export interface Pictures {
  /** For the document's setup. */
  readonly definitions: ByteWriter;
  /** For each picture, the program that draws it in the unit square. */
  readonly programs: ReadonlyMap<Image, ByteWriter>;
}

/** A picture that shows once passes through the printer. One that shows again stays in its memory. */
export async function encodePictures(marks: readonly Mark[]): Promise<Pictures> {
  const uses = tally(imagesAmong(marks).map(({ image }) => image));
  const programs = new Map<Image, ByteWriter>();
  const definitions = new ByteWriter();
  for (const [image, count] of uses) {
    const program = image.kind === 'vector' ? epsProgram(image) : await bitmapProgram(image);
    const name = `picture${programs.size + 1}`;
    if (count > 1) definitions.lines(storedProgram(name, program));
    programs.set(image, count > 1 ? runStored(name) : program);
  }
  return { definitions, programs };
}

/** The end mark comes from the program, so that no imported file holds it. */
function storedProgram(name: string, program: ByteWriter): OutputLine[] {
  const end = `%end-of-picture-${fingerprintOfParts(program.parts())}`;
  const start = `/${name} currentfile 0 (${end}) /SubFileDecode filter /ReusableStreamDecode filter`;
  return [start, program, end, 'def'];
}

/** Running a file closes it, so a filter stands between. */
const runStored = (name: string): ByteWriter =>
  writeLines([`${name} dup 0 setfileposition 0 () /SubFileDecode filter cvx exec`]);

/** An EPS file of one pixel to the point, for LaTeX with dvips. */
export async function bitmapAsEps(image: BitmapImage): Promise<Uint8Array> {
  const size = `${image.width} ${image.height}`;
  const start = `%!PS-Adobe-3.0 EPSF-3.0
%%BoundingBox: 0 0 ${size}
%%LanguageLevel: 3
%%EndComments
save 1 dict begin ${size} scale`;
  return writeLines([start, await bitmapProgram(image), 'end restore showpage', '%%EOF']).finish();
}

function epsProgram({ bytes, box }: VectorImage): ByteWriter {
  const { left = 0, bottom = 0, right = 1, top = 1 } = box ?? {};
  const [width, height] = [formatNumber(right - left, 4), formatNumber(top - bottom, 4)];
  const fitting = `1 ${width} div 1 ${height} div scale ${formatNumbers([-left, -bottom], 4)} translate`;
  // Control-D would end the whole job.
  const end = toByteString(bytes).search(/\cD\s*$|$/);
  return writeLines([`0 0 1 1 rectclip ${fitting}`, 'beginEps', '%%BeginDocument: picture'])
    .bytes(bytes.subarray(0, end))
    .text('\n%%EndDocument\nendEps\n');
}

const RGB = { components: 3, inverted: false } as const;

async function bitmapProgram(image: BitmapImage): Promise<ByteWriter> {
  const { width, height } = image;
  const layout = `/ImageType 1 /Width ${width} /Height ${height} /BitsPerComponent 8
/ImageMatrix [${width} 0 0 ${-height} 0 ${height}]`;
  const samples = (decode: string, filter: string): string =>
    `<< ${layout} /Decode ${decode} /DataSource encoded ${filter} filter >>`;

  const jpeg = image.format === 'jpeg' ? readJpegHeader(image.bytes) : undefined;
  if (jpeg && !jpeg.progressive) {
    const filter = `<< /ColorTransform ${Number(jpeg.colorTransform)} >> /DCTDecode`;
    return imageProgram(jpeg.components, samples(decodeArray(jpeg), filter), image.bytes);
  }

  const raster = await image.pixels();
  const colors = samples(decodeArray(RGB), '/FlateDecode');
  const { zlib } = platform;
  if (!hasTransparency(raster)) return imageProgram(3, colors, zlib.deflate(rgbRows(raster).bytes));
  const masked = `<< /ImageType 3 /InterleaveType 1 /MaskDict << ${layout} /Decode [1 0] >>\n/DataDict ${colors} >>`;
  return imageProgram(3, masked, zlib.deflate(maskedSamples(raster)));
}

/** The data follows the program. What the image does not read of it is then skipped. */
function imageProgram(components: 1 | 3 | 4, dictionary: string, data: Uint8Array): ByteWriter {
  const program = `${COLOR_SPACES[components]} setcolorspace
{ /encoded currentfile /ASCII85Decode filter def
${dictionary} image encoded flushfile } exec`;
  return writeLines([program]).bytes(ascii85(data)).text('\n');
}

/** A mask sample comes before each pixel's colour. It either paints the pixel or leaves it out. */
function maskedSamples(raster: Raster): Uint8Array {
  const { data } = blendedWithWhite(raster);
  const samples = new Uint8Array(data.length);
  samples.set(data.subarray(0, -1), 1);
  for (let at = 0; at < data.length; at += BYTES_PER_PIXEL) {
    samples[at] = (data[at + BYTES_PER_PIXEL - 1] ?? 0) > OPAQUE / 4 ? OPAQUE : 0;
  }
  return samples;
}

const BASE = 85;
const FIRST_DIGIT = '!'.charCodeAt(0);
const GROUP = { bytes: 4, digits: 5 };
const LINE_LENGTH = 75;

/** Each line starts with a blank, so that none looks like a DSC comment. */
function ascii85(data: Uint8Array): Uint8Array {
  const groups = Math.ceil(data.length / GROUP.bytes);
  const padded = new Uint8Array(groups * GROUP.bytes);
  padded.set(data);
  const words = new DataView(padded.buffer);
  const digits = new Uint8Array(groups * GROUP.digits);
  for (let group = 0; group < groups; group++) {
    let value = words.getUint32(group * GROUP.bytes);
    for (let place = GROUP.digits - 1; place >= 0; place--) {
      digits[group * GROUP.digits + place] = FIRST_DIGIT + (value % BASE);
      value = Math.floor(value / BASE);
    }
  }
  // The last group loses a digit for each byte of padding.
  const kept = digits.subarray(0, digits.length - (padded.length - data.length));
  const out = new ByteWriter().text(' ');
  for (let at = 0; at < kept.length; at += LINE_LENGTH) {
    out.text(at > 0 ? '\n ' : '').bytes(kept.subarray(at, at + LINE_LENGTH));
  }
  return out.text('~>').finish();
}
