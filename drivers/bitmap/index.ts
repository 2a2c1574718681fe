import { FULL_SUPPORT } from '../../src/scene/capabilities.ts';
import type { Scene } from '../../src/scene/scene.ts';
import { defineDriver, type DriverContext } from '../driver.ts';
import {
  bitmapOptions,
  type BitmapSettings,
  gifOptions,
  jpegOptions,
  transparentBitmapOptions,
} from '../shared/raster/options.ts';

const BINARY = { binary: true, capabilities: FULL_SUPPORT };

/** Its code is loaded only when a bitmap is written. */
const writer =
  (name: keyof typeof import('./write.ts')) =>
  async (scene: Scene, options: BitmapSettings, context: DriverContext) =>
    (await import('./write.ts'))[name](scene.pages[0], options, context);

export const png = defineDriver({
  names: ['png'],
  description: 'Portable Network Graphics',
  suffixes: ['.png'],
  ...BINARY,
  options: transparentBitmapOptions,
  write: writer('png'),
});

export const jpeg = defineDriver({
  names: ['jpeg', 'jpg'],
  description: 'JPEG',
  suffixes: ['.jpg', '.jpeg'],
  ...BINARY,
  options: jpegOptions,
  write: writer('jpeg'),
});

export const gif = defineDriver({
  names: ['gif'],
  description: 'GIF, with exact flat colours',
  suffixes: ['.gif'],
  ...BINARY,
  options: gifOptions,
  write: async (scene, options, context) =>
    (await import('./gif.ts')).writeGif(scene, options, context),
});

export const tiff = defineDriver({
  names: ['tiff', 'tif'],
  description: 'TIFF',
  suffixes: ['.tif', '.tiff'],
  ...BINARY,
  options: transparentBitmapOptions,
  write: writer('tiff'),
});

export const ppm = defineDriver({
  names: ['ppm'],
  description: 'Portable pixmap',
  suffixes: ['.ppm'],
  ...BINARY,
  options: bitmapOptions,
  write: writer('ppm'),
});

export const pcx = defineDriver({
  names: ['pcx'],
  description: 'PC Paintbrush',
  suffixes: ['.pcx'],
  ...BINARY,
  options: bitmapOptions,
  write: writer('pcx'),
});

export const xbm = defineDriver({
  names: ['xbm'],
  description: 'X bitmap, in black and white',
  suffixes: ['.xbm'],
  capabilities: FULL_SUPPORT,
  options: bitmapOptions,
  write: writer('xbm'),
});

export const xpm = defineDriver({
  names: ['xpm'],
  description: 'X pixmap',
  suffixes: ['.xpm'],
  capabilities: FULL_SUPPORT,
  options: transparentBitmapOptions,
  write: writer('xpm'),
});
