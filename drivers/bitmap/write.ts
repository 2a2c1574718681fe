import { encodePcx } from '../../src/images/encode/pcx.ts';
import { encodePng } from '../../src/images/encode/png.ts';
import { encodeTiff } from '../../src/images/encode/tiff.ts';
import { encodeXbm, encodeXpm } from '../../src/images/encode/x11.ts';
import { encodePpm } from '../../src/images/pnm.ts';
import { toBilevel } from '../../src/images/reduce/bilevel.ts';
import type { Page } from '../../src/scene/scene.ts';
import { type DriverContext, type Output, outputStem } from '../driver.ts';
import type { BitmapSettings } from '../shared/raster/options.ts';
import { rasterize, withPaintedCanvas } from '../shared/raster/rasterize.ts';
import { rasterizeToPalette, withFewerShades } from './palette.ts';

type Writer = (page: Page, settings: BitmapSettings, context: DriverContext) => Promise<Output>;

const DEFAULT_QUALITY = 75;

export const png: Writer = async (page, settings, { budget }) => {
  const raster = await rasterize(page, settings, budget);
  return encodePng(withFewerShades(raster, page), { dpi: raster.dpi });
};

export const jpeg: Writer = (page, settings, { budget }) => {
  const { quality = DEFAULT_QUALITY } = settings;
  return withPaintedCanvas(page, settings, budget, ({ graphics, context, grid }) =>
    graphics.encodeJpeg(context, quality, Math.round(grid.dpi)),
  );
};

export const tiff: Writer = async (page, settings, { budget }) => {
  const raster = await rasterize(page, settings, budget);
  return encodeTiff(raster, { dpi: raster.dpi, compression: 'deflate' });
};

export const ppm: Writer = async (page, settings, { budget }) =>
  encodePpm(await rasterize(page, settings, budget));

export const pcx: Writer = async (page, settings, { budget }) => {
  const raster = await rasterize(page, settings, budget);
  return encodePcx(raster, { dpi: raster.dpi });
};

export const xbm: Writer = async (page, settings, context) => {
  // Smooth edges would be dithered, which frays thin lines.
  const { smoothing = 1 } = settings;
  const raster = await rasterize(page, { ...settings, smoothing }, context.budget);
  return encodeXbm(toBilevel(raster), identifier(context));
};

export const xpm: Writer = async (page, settings, context) => {
  const indexed = await rasterizeToPalette(page, settings, context.budget);
  return encodeXpm(indexed, `${identifier(context)}_xpm`);
};

/** So that one C program can include several images. */
function identifier(context: DriverContext): string {
  return (outputStem(context) ?? 'figure').replace(/\W/g, '_').replace(/^\d/, '_$&');
}
