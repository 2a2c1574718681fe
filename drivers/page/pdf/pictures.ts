import type { Reporter } from '../../../src/diagnostics.ts';
import { rgbRows } from '../../../src/images/encode/rows.ts';
import type { BitmapImage } from '../../../src/images/image.ts';
import { readJpegHeader } from '../../../src/images/jpeg.ts';
import { hasTransparency } from '../../../src/images/raster.ts';
import type { ImageMark } from '../../../src/scene/scene.ts';
import { alphaSamples, blendedWithWhite } from '../../shared/pictures.ts';
import { COLOR_SPACES, decodeArray } from '../shared/values.ts';
import type { PdfFile, Reference } from './file.ts';
import { importPage } from './import.ts';

interface Destination {
  readonly file: PdfFile;
  readonly version: number;
  readonly report: Reporter;
}

const FIRST_VERSION_WITH = { progressiveJpeg: 1.3, transparency: 1.4 };

/** An object that draws the picture in the unit square. */
export async function addPicture(
  { image, source }: ImageMark,
  { file, version, report }: Destination,
): Promise<Reference> {
  if (image.kind === 'vector') return importPage(image.bytes, file);

  const jpeg = image.format === 'jpeg' ? readJpegHeader(image.bytes) : undefined;
  if (jpeg && (!jpeg.progressive || version >= FIRST_VERSION_WITH.progressiveJpeg)) {
    const filter = `/Filter/DCTDecode/DecodeParms<</ColorTransform ${Number(jpeg.colorTransform)}>>`;
    const entries = `${imageEntries(image, jpeg.components)}/Decode${decodeArray(jpeg)}${filter}`;
    return file.addRawStream(entries, image.bytes);
  }

  const raster = await image.pixels();
  const entries = imageEntries(image, 3);
  if (!hasTransparency(raster)) return file.addStream(entries, rgbRows(raster).bytes);
  if (version < FIRST_VERSION_WITH.transparency) {
    report.warn(`PDF ${version} has no transparency; a picture is shown on white`, {
      line: source?.line,
      hint: 'choose -Y 1.4 or later',
    });
    return file.addStream(entries, rgbRows(blendedWithWhite(raster)).bytes);
  }
  const mask = file.addStream(imageEntries(image, 1), alphaSamples(raster));
  return file.addStream(`${entries}/SMask ${mask}`, rgbRows(raster).bytes);
}

function imageEntries({ width, height }: BitmapImage, components: 1 | 3 | 4): string {
  const samples = `/ColorSpace${COLOR_SPACES[components]}/BitsPerComponent 8`;
  return `/Subtype/Image/Width ${width}/Height ${height}${samples}`;
}
