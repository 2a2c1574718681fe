import type { Budget } from '../../src/budget.ts';
import { boxHeight, boxWidth } from '../../src/geometry/box.ts';
import { BYTES_PER_PIXEL, OPAQUE, paintRaster, type Raster } from '../../src/images/raster.ts';
import { imageMatrix, imagesAmong } from '../../src/scene/queries.ts';
import type { ImageMark, Mark } from '../../src/scene/scene.ts';

/**
 * For a language that cannot turn or mirror a picture: its pixels as they lie in the mark's box.
 * They keep their number unless a size is given.
 */
export async function uprightPixels(
  mark: ImageMark,
  size?: { width: number; height: number },
): Promise<Raster> {
  const { image, box, angle } = mark;
  if (image.kind !== 'bitmap') {
    throw new Error('a vector picture reached a language that takes bitmaps');
  }
  const source = await image.pixels();
  const view = new DataView(source.data.buffer, source.data.byteOffset, source.data.byteLength);
  const { width, height } =
    size ?? (angle % 180 === 0 ? source : { width: source.height, height: source.width });

  // The matrix's columns are at right angles, so a projection onto each undoes it.
  const [a, b, c, d, e, f] = imageMatrix(mark);
  const index = (share: number, count: number): number =>
    Math.min(Math.floor(share * count) || 0, count - 1);
  return paintRaster(width, height, (column, row) => {
    const x = box.minX + ((column + 0.5) / width) * boxWidth(box) - e;
    const y = box.maxY - ((row + 0.5) / height) * boxHeight(box) - f;
    const across = index((x * a + y * b) / (a * a + b * b), source.width);
    const down = index(1 - (x * c + y * d) / (c * c + d * d), source.height);
    return view.getUint32((down * source.width + across) * BYTES_PER_PIXEL);
  });
}

/**
 * For a language that spells out each pixel, as often as its picture is used.
 * @param weight is the cost of a pixel, against that of three plain bytes
 */
export function payForCopies(marks: readonly Mark[], weight: number, budget: Budget): void {
  for (const { image, source } of imagesAmong(marks)) {
    if (image.kind !== 'bitmap') continue;
    budget.spend('pictureCopies', image.width * image.height * weight, source);
  }
}

const ALPHA = 3;

export function alphaSamples({ data }: Raster): Uint8Array {
  return data.filter((_, index) => index % BYTES_PER_PIXEL === ALPHA);
}

/** Blends each pixel's colour with white, for a format without half tones of transparency. */
export function blendedWithWhite(raster: Raster): Raster {
  const data = raster.data.map((level, index, all) => {
    const channel = index % BYTES_PER_PIXEL;
    if (channel === ALPHA) return level;
    const cover = (all[index - channel + ALPHA] ?? OPAQUE) / OPAQUE;
    return Math.round(level * cover + OPAQUE * (1 - cover));
  });
  return { ...raster, data };
}
