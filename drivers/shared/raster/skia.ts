import type * as Package from '@napi-rs/canvas';
import { FigconvertError } from '../../../src/diagnostics.ts';

export type Skia = Pick<typeof Package, 'createCanvas' | 'ImageData' | 'Path2D'>;

let loading: Promise<Skia> | undefined;

export function loadSkia(): Promise<Skia> {
  return (loading ??= importWithoutFonts());
}

/** The package would scan the system's fonts, which takes longer than most conversions. */
async function importWithoutFonts(): Promise<Skia> {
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
