import { signedByte } from '../../bytes.ts';
import { packPixel, type Pixel } from '../raster.ts';

const FULL_LEVEL = 255;
const MAX_LIGHTNESS = 100;
/** The file's white is shown as that of sRGB, which is D65. */
const WHITE = { x: 0.95047, z: 1.08883 };
/** Below this, CIE's curve is a straight line. */
const KNEE = 6 / 29;

/** CIE L*a*b* to sRGB. Each of the three is a byte, and `a` and `b` are signed. */
export function fromLab(lightness: number, a: number, b: number, alpha: number): Pixel {
  const middle = ((lightness * MAX_LIGHTNESS) / FULL_LEVEL + 16) / 116;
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
  return Math.round(FULL_LEVEL * Math.min(Math.max(level, 0), 1));
}
