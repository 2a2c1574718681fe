import type { BitmapImage, Image } from '../../src/images/image.ts';
import { encodePng } from '../../src/images/encode/png.ts';
import { imageMatrix } from '../../src/scene/pictures/marks.ts';
import type { ImageMark, Mark } from '../../src/scene/scene.ts';
import { formatNumber } from '../numbers.ts';
import type { Canvas } from './canvas.ts';

/** A data address for each picture among the marks. */
export async function encodeImages(marks: readonly Mark[]): Promise<Map<Image, string>> {
  const addresses = new Map<Image, string>();
  for (const mark of marks) {
    if (mark.kind !== 'image' || mark.image.kind !== 'bitmap' || addresses.has(mark.image)) {
      continue;
    }
    addresses.set(mark.image, await dataAddress(mark.image));
  }
  return addresses;
}

async function dataAddress(image: BitmapImage): Promise<string> {
  const asItIs = image.format === 'png' || image.format === 'jpeg';
  const bytes = asItIs ? image.bytes : await encodePng(await image.pixels());
  return `data:image/${asItIs ? image.format : 'png'};base64,${Buffer.from(bytes).toString('base64')}`;
}

export function imageElement(mark: ImageMark, address: string, canvas: Canvas): string {
  const id = canvas.define(
    mark.image,
    'image',
    (newId) =>
      `<image id="${newId}" width="1" height="1" preserveAspectRatio="none" xlink:href="${address}"/>`,
  );
  // Both the image's own y and the page's run downwards here.
  const [a, b, c, d, e, f] = imageMatrix(mark);
  const matrix = [a, -b, -c, d, e + c, canvas.height - f - d].map((entry) => formatNumber(entry));
  return `<use xlink:href="#${id}" transform="matrix(${matrix.join(' ')})"/>`;
}
