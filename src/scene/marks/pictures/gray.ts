import type { BitmapImage } from '../../../images/image.ts';
import { encodePng } from '../../../images/encode/png.ts';
import { luminance } from '../../../model/color.ts';

const CHANNELS = 4;

export async function toGrayImage(image: BitmapImage): Promise<BitmapImage> {
  const { width, height, data: colored } = await image.pixels();
  const data = new Uint8Array(colored);
  for (let at = 0; at < data.length; at += CHANNELS) {
    const level = luminance({ r: data[at] ?? 0, g: data[at + 1] ?? 0, b: data[at + 2] ?? 0 });
    data.fill(Math.round(level), at, at + 3);
  }
  const raster = { width, height, data };
  return {
    ...image,
    format: 'png',
    bytes: await encodePng(raster),
    pixels: () => Promise.resolve(raster),
  };
}
