import { declareOptions, type OptionValues } from '../../../src/options/declare.ts';

const MAX_DPI = 100_000;
const PIXELS = { type: 'number', value: 'PIXELS', min: 1, integer: true } as const;

/** They decide where each pixel lies, so an image map takes them too. */
export const sizeOptions = declareOptions({
  dpi: {
    type: 'number',
    value: 'N',
    min: 1,
    max: MAX_DPI,
    help: 'pixels to the inch, after magnification (80 by default)',
  },
  width: { ...PIXELS, help: 'scale the image to this width; with --height, to fit within both' },
  height: { ...PIXELS, help: 'scale the image to this height; with --width, to fit within both' },
});

export const bitmapOptions = declareOptions({
  ...sizeOptions,
  smoothing: {
    letter: 'S',
    type: 'number',
    value: 'FACTOR',
    min: 0,
    max: 4,
    integer: true,
    help: '1 for hard edges, 2 or 4 for smooth ones (the default, except in xbm and sld)',
  },
});

export const transparentBitmapOptions = declareOptions({
  ...bitmapOptions,
  transparent: { type: 'flag', help: 'leave the background transparent' },
});

export const gifOptions = declareOptions({
  ...transparentBitmapOptions,
  transparentColor: {
    letter: 't',
    type: 'text',
    value: 'COLOR',
    help: 'make this colour transparent: #rrggbb, rgb:rr/gg/bb or an X11 name',
  },
});

export const jpegOptions = declareOptions({
  ...bitmapOptions,
  quality: {
    letter: 'q',
    type: 'number',
    value: 'PERCENT',
    min: 0,
    max: 100,
    integer: true,
    forgiving: true,
    help: 'trade the size of the file for quality (75 by default)',
  },
});

export type SizeSettings = OptionValues<typeof sizeOptions>;
export type BitmapSettings = OptionValues<typeof transparentBitmapOptions & typeof jpegOptions>;
