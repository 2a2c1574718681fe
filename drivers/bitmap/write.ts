import { encodePcx } from '../../src/images/encode/pcx.ts';
import { encodePng } from '../../src/images/encode/png.ts';
import { encodeTiff } from '../../src/images/encode/tiff.ts';
import { encodeXbm, encodeXpm } from '../../src/images/encode/x11.ts';
import { encodePpm } from '../../src/images/pnm.ts';
import { toBilevel } from '../../src/images/reduce/bilevel.ts';
import type { OptionValues } from '../../src/options/declare.ts';
import type { Page } from '../../src/scene/scene.ts';
import type { DriverContext } from '../driver.ts';
import { outputStem } from '../shared/names.ts';
import type { BitmapSettings, jpegOptions } from '../shared/raster/options.ts';
import { rasterize, withPaintedCanvas } from '../shared/raster/rasterize.ts';
import { rasterizeInFewShades, rasterizeToPalette } from './palette.ts';

const DEFAULT_QUALITY = 75;

export async function png(
  page: Page,
  settings: BitmapSettings,
  { budget }: DriverContext,
): Promise<Uint8Array> {
  const raster = await rasterizeInFewShades(page, settings, budget);
  return encodePng(raster, { dpi: raster.dpi });
}

export function jpeg(
  page: Page,
  settings: OptionValues<typeof jpegOptions>,
  { budget }: DriverContext,
): Promise<Uint8Array> {
  const { quality = DEFAULT_QUALITY } = settings;
  return withPaintedCanvas(page, settings, budget, (canvas, dpi) =>
    canvas.encodeSync('jpeg', { quality, resolution: Math.round(dpi) }),
  );
}

export async function tiff(
  page: Page,
  settings: BitmapSettings,
  { budget }: DriverContext,
): Promise<Uint8Array> {
  const raster = await rasterize(page, settings, budget);
  return encodeTiff(raster, { dpi: raster.dpi, compression: 'deflate' });
}

export async function ppm(
  page: Page,
  settings: BitmapSettings,
  { budget }: DriverContext,
): Promise<Uint8Array> {
  return encodePpm(await rasterize(page, settings, budget));
}

export async function pcx(
  page: Page,
  settings: BitmapSettings,
  { budget }: DriverContext,
): Promise<Uint8Array> {
  const raster = await rasterize(page, settings, budget);
  return encodePcx(raster, { dpi: raster.dpi });
}

export async function xbm(
  page: Page,
  settings: BitmapSettings,
  context: DriverContext,
): Promise<string> {
  // Smooth edges would be dithered, which frays thin lines.
  const raster = await rasterize(
    page,
    { ...settings, smoothing: settings.smoothing ?? 1 },
    context.budget,
  );
  return encodeXbm(toBilevel(raster), identifier(context));
}

export async function xpm(
  page: Page,
  settings: BitmapSettings,
  context: DriverContext,
): Promise<string> {
  return encodeXpm(
    await rasterizeToPalette(page, settings, context.budget),
    `${identifier(context)}_xpm`,
  );
}

/** So that one C program can include several images. */
function identifier(context: DriverContext): string {
  return (outputStem(context) ?? 'figure').replace(/\W/g, '_').replace(/^\d/, '_$&');
}
