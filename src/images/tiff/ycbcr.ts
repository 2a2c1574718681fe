import { packPixel, type Pixel } from '../raster.ts';
import type { Directory } from './directory.ts';

/** Each runs from 0 to 255. */
type ToPixel = (y: number, cb: number, cr: number, alpha: number) => Pixel;

const FULL_LEVEL = 255;
const CHROMA_RANGE = 127;
/** TIFF 6.0, section 21: the shares of red, green and blue in luma, by CCIR 601. */
const DEFAULT_COEFFICIENTS = [0.299, 0.587, 0.114] as const;
/** For Y, Cb and Cr in turn: the code of zero, and the code of the full value. */
const DEFAULT_RANGES = [0, 255, 128, 255, 128, 255] as const;

const toByte = (level: number): number => Math.round(Math.min(Math.max(level, 0), FULL_LEVEL));

/** @param maximum is the largest code, in which the file states its ranges */
export function fromYCbCr(directory: Directory, maximum: number): ToPixel {
  const stated = directory.values('YCbCrCoefficients');
  const share = (index: 0 | 1 | 2): number => stated[index] ?? DEFAULT_COEFFICIENTS[index];
  const [redShare, greenShare, blueShare] = [share(0), share(1), share(2)];

  const ranges = directory
    .values('ReferenceBlackWhite')
    .map((code) => (code * FULL_LEVEL) / maximum);
  const scale = (index: number, range: number) => {
    const [zero = 0, full = FULL_LEVEL] = (ranges.length > 0 ? ranges : DEFAULT_RANGES).slice(
      2 * index,
    );
    return (code: number): number => ((code - zero) * range) / (full - zero);
  };
  const [toLuma, toBlue, toRed] = [
    scale(0, FULL_LEVEL),
    scale(1, CHROMA_RANGE),
    scale(2, CHROMA_RANGE),
  ];

  return (y, cb, cr, alpha) => {
    const luma = toLuma(y);
    const red = luma + toRed(cr) * (2 - 2 * redShare);
    const blue = luma + toBlue(cb) * (2 - 2 * blueShare);
    const green = (luma - redShare * red - blueShare * blue) / greenShare;
    return packPixel(toByte(red), toByte(green), toByte(blue), alpha);
  };
}
