import { toBase64 } from '../../../src/bytes.ts';
import { encodePng } from '../../../src/images/encode/png.ts';
import type { BitmapImage, Image } from '../../../src/images/image.ts';
import { imageMatrix, imagesAmong } from '../../../src/scene/queries.ts';
import type { ImageMark, Mark } from '../../../src/scene/scene.ts';
import { ByteWriter } from '../../shared/byte-writer.ts';
import { formatNumbers } from '../../shared/numbers.ts';
import type { Canvas, Definitions } from './canvas.ts';

/** A data address for each picture among the marks. */
export async function encodeImages(marks: readonly Mark[]): Promise<Map<Image, string>> {
  const addresses = new Map<Image, string>();
  for (const { image } of imagesAmong(marks)) {
    if (image.kind === 'bitmap' && !addresses.has(image)) {
      addresses.set(image, await dataAddress(image));
    }
  }
  return addresses;
}

async function dataAddress(image: BitmapImage): Promise<string> {
  const asItIs = image.format === 'png' || image.format === 'jpeg';
  const bytes = asItIs ? image.bytes : encodePng(await image.pixels());
  return `data:image/${asItIs ? image.format : 'png'};base64,${toBase64(bytes)}`;
}

export function writeImage(
  mark: ImageMark,
  address: string,
  canvas: Canvas,
  definitions: Definitions,
): void {
  const id = definitions.idOf(
    mark.image,
    'image',
    (newId) =>
      new ByteWriter()
        .write`<image id="${newId}" width="1" height="1" preserveAspectRatio="none" xlink:href="${address}"/>`,
  );
  // Both the image's own y and the page's run downwards here.
  const [a, b, c, d, e, f] = imageMatrix(mark);
  const matrix = formatNumbers([a, -b, -c, d, e + c, canvas.height - f - d]);
  canvas.out.write`<use xlink:href="#${id}" transform="matrix(${matrix})"/>`;
}
