import { FigconvertError } from '../diagnostics.ts';
import { EndOfBytes } from '../bytes.ts';
import type { ImageFormat } from './image.ts';
import { ImageError } from './raster.ts';

type DataFormat = ImageFormat | 'gzip';

function nameOf(format: DataFormat): string {
  return format === 'gzip' ? format : format.toUpperCase();
}

export function truncated(format: DataFormat): ImageError {
  return new ImageError(`the ${nameOf(format)} data is truncated`);
}

export function damaged(format: DataFormat, reason: string): ImageError {
  return new ImageError(`the ${nameOf(format)} data is damaged: ${reason}`);
}

export function unsupported(format: DataFormat, feature: string): ImageError {
  return new ImageError(`${nameOf(format)} with ${feature} is not supported`);
}

/** Translates whatever a decoder threw. Decoders may thus read on without checking each offset. */
export function asImageError(format: DataFormat, error: unknown): Error {
  // The second is the refusal of a meter.
  if (error instanceof ImageError || error instanceof FigconvertError) return error;
  if (error instanceof EndOfBytes) return truncated(format);
  return new ImageError(`the ${nameOf(format)} data is damaged`, { cause: error });
}
