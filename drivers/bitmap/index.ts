import { FULL_SUPPORT } from '../../src/scene/capabilities.ts';
import { defineDriver } from '../driver.ts';
import {
  bitmapOptions,
  gifOptions,
  jpegOptions,
  transparentBitmapOptions,
} from '../shared/raster/options.ts';

const writers = () => import('./write.ts');

export const png = defineDriver({
  names: ['png'],
  description: 'Portable Network Graphics',
  suffixes: ['.png'],
  binary: true,
  capabilities: FULL_SUPPORT,
  options: transparentBitmapOptions,
  write: async ({ pages: [page] }, options, context) =>
    (await writers()).png(page, options, context),
});

export const jpeg = defineDriver({
  names: ['jpeg', 'jpg'],
  description: 'JPEG',
  suffixes: ['.jpg', '.jpeg'],
  binary: true,
  capabilities: FULL_SUPPORT,
  options: jpegOptions,
  write: async ({ pages: [page] }, options, context) =>
    (await writers()).jpeg(page, options, context),
});

export const gif = defineDriver({
  names: ['gif'],
  description: 'GIF, with exact flat colours',
  suffixes: ['.gif'],
  binary: true,
  capabilities: FULL_SUPPORT,
  options: gifOptions,
  write: async (scene, options, context) =>
    (await import('./gif.ts')).writeGif(scene, options, context),
});

export const tiff = defineDriver({
  names: ['tiff', 'tif'],
  description: 'TIFF',
  suffixes: ['.tif', '.tiff'],
  binary: true,
  capabilities: FULL_SUPPORT,
  options: transparentBitmapOptions,
  write: async ({ pages: [page] }, options, context) =>
    (await writers()).tiff(page, options, context),
});

export const ppm = defineDriver({
  names: ['ppm'],
  description: 'Portable pixmap',
  suffixes: ['.ppm'],
  binary: true,
  capabilities: FULL_SUPPORT,
  options: bitmapOptions,
  write: async ({ pages: [page] }, options, context) =>
    (await writers()).ppm(page, options, context),
});

export const pcx = defineDriver({
  names: ['pcx'],
  description: 'PC Paintbrush',
  suffixes: ['.pcx'],
  binary: true,
  capabilities: FULL_SUPPORT,
  options: bitmapOptions,
  write: async ({ pages: [page] }, options, context) =>
    (await writers()).pcx(page, options, context),
});

export const xbm = defineDriver({
  names: ['xbm'],
  description: 'X bitmap, in black and white',
  suffixes: ['.xbm'],
  capabilities: FULL_SUPPORT,
  options: bitmapOptions,
  write: async ({ pages: [page] }, options, context) =>
    (await writers()).xbm(page, options, context),
});

export const xpm = defineDriver({
  names: ['xpm'],
  description: 'X pixmap',
  suffixes: ['.xpm'],
  capabilities: FULL_SUPPORT,
  options: transparentBitmapOptions,
  write: async ({ pages: [page] }, options, context) =>
    (await writers()).xpm(page, options, context),
});
