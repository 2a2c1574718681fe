// The colour spaces of TIFF that take arithmetic to become RGB.

import { signedByte } from '../../bytes.ts';
import { MAX_CHANNEL } from '../../model/color.ts';
import { packPixel, type Pixel } from '../raster.ts';
import type { Directory } from './directory.ts';

/** Each runs from 0 to 255. */
type ToPixel = (y: number, cb: number, cr: number, alpha: number) => Pixel;

const CHROMA_RANGE = 127;
/** TIFF 6.0, section 21: the shares of red, green and blue in luma, by CCIR 601. */
const DEFAULT_COEFFICIENTS = [0.299, 0.587, 0.114] as const;
/** For Y, Cb and Cr in turn: the code of zero, and the code of the full value. */
const DEFAULT_RANGES = [0, 255, 128, 255, 128, 255] as const;

const MAX_LIGHTNESS = 100;
/** The file's white is shown as that of sRGB, which is D65. */
const WHITE = { x: 0.95047, z: 1.08883 };
/** Below this, CIE's curve is a straight line. */
const KNEE = 6 / 29;

const toByte = (level: number): number => Math.round(Math.min(Math.max(level, 0), MAX_CHANNEL));

/** @param maximum is the largest code, in which the file states its ranges */
export function fromYCbCr(directory: Directory, maximum: number): ToPixel {
  const stated = directory.values('YCbCrCoefficients');
  const share = (index: 0 | 1 | 2): number => stated[index] ?? DEFAULT_COEFFICIENTS[index];
  const [redShare, greenShare, blueShare] = [share(0), share(1), share(2)];

  const codes = directory.values('ReferenceBlackWhite');
  const ranges =
    codes.length > 0 ? codes.map((code) => (code * MAX_CHANNEL) / maximum) : DEFAULT_RANGES;
  const scale = (index: number, range: number) => {
    const [zero = 0, full = MAX_CHANNEL] = ranges.slice(2 * index);
    return (code: number): number => ((code - zero) * range) / (full - zero);
  };
  const toLuma = scale(0, MAX_CHANNEL);
  const toBlue = scale(1, CHROMA_RANGE);
  const toRed = scale(2, CHROMA_RANGE);

  return (y, cb, cr, alpha) => {
    const luma = toLuma(y);
    const red = luma + toRed(cr) * (2 - 2 * redShare);
    const blue = luma + toBlue(cb) * (2 - 2 * blueShare);
    const green = (luma - redShare * red - blueShare * blue) / greenShare;
    return packPixel(toByte(red), toByte(green), toByte(blue), alpha);
  };
}

/** CIE L*a*b* to sRGB. Each of the three is a byte, and `a` and `b` are signed. */
export function fromLab(lightness: number, a: number, b: number, alpha: number): Pixel {
  const middle = ((lightness * MAX_LIGHTNESS) / MAX_CHANNEL + 16) / 116;
  const x = WHITE.x * toLinear(middle + signedByte(a) / 500);
  const y = toLinear(middle);
  const z = WHITE.z * toLinear(middle - signedByte(b) / 200);
  // IEC 61966-2-1.
  const red = 3.2406 * x - 1.5372 * y - 0.4986 * z;
  const green = -0.9689 * x + 1.8758 * y + 0.0415 * z;
  const blue = 0.0557 * x - 0.204 * y + 1.057 * z;
  return packPixel(toSrgb(red), toSrgb(green), toSrgb(blue), alpha);
}

function toLinear(value: number): number {
  return value > KNEE ? value ** 3 : 3 * KNEE ** 2 * (value - 4 / 29);
}

function toSrgb(light: number): number {
  const level = light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light;
  return toByte(MAX_CHANNEL * level);
}
