import type { Raster } from '../raster.ts';
import { rgbRows } from './rows.ts';

export function encodePpm(raster: Raster): Uint8Array {
  const header = `P6\n${raster.width} ${raster.height}\n255\n`;
  return Buffer.concat([Buffer.from(header), rgbRows(raster).bytes]);
}
