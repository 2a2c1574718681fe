import { setImmediate } from 'node:timers/promises';
import type * as Skia from '@napi-rs/canvas';
import { FigconvertError } from '../../diagnostics.ts';
import type { Graphics } from '../platform.ts';

type Package = Omit<typeof Skia, 'default'>;
type SkiaGraphics = Graphics<Skia.SKRSContext2D, Skia.Path2D>;

let loading: Promise<SkiaGraphics> | undefined;

export async function loadSkia(): Promise<SkiaGraphics> {
  // Native memory of earlier conversions is returned only between turns of the event loop.
  await setImmediate();
  return (loading ??= importWithoutFonts().then(graphicsOf));
}

function graphicsOf(skia: Package): SkiaGraphics {
  return {
    createContext: (width, height) => skia.createCanvas(width, height).getContext('2d'),
    createOutline: () => new skia.Path2D(),

    withHardEdges(context, _ink, paint) {
      context.antialias = 'none';
      paint();
      context.antialias = 'default';
    },

    putPixels(context, { buffer, byteOffset, length }, width) {
      const data = new Uint8ClampedArray(buffer, byteOffset, length);
      context.putImageData(new skia.ImageData(data, width), 0, 0);
    },

    pixelsOf(context, isOpaque) {
      const { canvas } = context;
      // The canvas's own bytes are quicker to get, but multiplied by their alpha.
      return isOpaque
        ? canvas.data()
        : context.getImageData(0, 0, canvas.width, canvas.height).data;
    },

    encodeJpeg: ({ canvas }, quality, resolution) =>
      Promise.resolve(canvas.encodeSync('jpeg', { quality, resolution })),
  };
}

/** The package would scan the system's fonts, which takes longer than most conversions. */
async function importWithoutFonts(): Promise<Package> {
  const wasSet = process.env.DISABLE_SYSTEM_FONTS_LOAD !== undefined;
  process.env.DISABLE_SYSTEM_FONTS_LOAD ??= '1';
  try {
    return (await import('@napi-rs/canvas')).default;
  } catch {
    const machine = `${process.platform} on ${process.arch}`;
    throw new FigconvertError(`bitmaps need @napi-rs/canvas, which does not load (${machine})`, {
      hint: 'install figconvert again on this machine, without --omit=optional',
    });
  } finally {
    if (!wasSet) delete process.env.DISABLE_SYSTEM_FONTS_LOAD;
  }
}
