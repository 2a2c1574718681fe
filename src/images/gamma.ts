import { BYTES_PER_PIXEL, type Raster } from './raster.ts';

const DISPLAY_GAMMA = 2.2;
/** A smaller correction is not made, so that the many files that state about 1 / 2.2 stay as they are. */
const NEGLIGIBLE = 0.05;
const COLOR_CHANNELS = 3;
const FULL_LEVEL = 255;

/**
 * The same picture for a display. Undefined if that would change next to nothing.
 * @param gamma is the power to which the samples have raised the light
 */
export function correctGamma(raster: Raster, gamma: number): Raster | undefined {
  if (Math.abs(gamma * DISPLAY_GAMMA - 1) < NEGLIGIBLE) return undefined;
  const levels = Uint8Array.from({ length: FULL_LEVEL + 1 }, (_, level) =>
    Math.round(FULL_LEVEL * (level / FULL_LEVEL) ** (1 / (gamma * DISPLAY_GAMMA))),
  );
  const data = raster.data.map((level, index) =>
    index % BYTES_PER_PIXEL < COLOR_CHANNELS ? (levels[level] ?? 0) : level,
  );
  return { ...raster, data };
}
