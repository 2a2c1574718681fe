import { BYTES_PER_PIXEL, OPAQUE, type Raster } from '../../src/images/raster.ts';
import type { JpegHeader } from '../../src/images/jpeg.ts';

const ALPHA = 3;

export const COLOR_SPACES = { 1: '/DeviceGray', 3: '/DeviceRGB', 4: '/DeviceCMYK' } as const;

/** What a JPEG's samples stand for. */
export function decodeArray({
  components,
  inverted,
}: Pick<JpegHeader, 'components' | 'inverted'>): string {
  return `[${Array<string>(components)
    .fill(inverted ? '1 0' : '0 1')
    .join(' ')}]`;
}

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
