import { scaleToByte } from '../../bytes.ts';
import { damaged, unsupported } from '../faults.ts';
import { lookUp } from '../palette.ts';
import { grayPixel, OPAQUE, packPixel, TRANSPARENT_PIXEL, type Pixel } from '../raster.ts';
import { fromLab, fromYCbCr } from './color-spaces.ts';
import { type Directory, EXTRA_SAMPLE, PHOTOMETRIC } from './directory.ts';

export type SampleReader = (x: number, y: number, channel: number) => number;
export type PixelReader = (x: number, y: number) => Pixel;

const COLOR_CHANNELS = new Map([
  [PHOTOMETRIC.whiteIsZero, 1],
  [PHOTOMETRIC.blackIsZero, 1],
  [PHOTOMETRIC.rgb, 3],
  [PHOTOMETRIC.palette, 1],
  [PHOTOMETRIC.cmyk, 4],
  [PHOTOMETRIC.yCbCr, 3],
  [PHOTOMETRIC.lab, 3],
]);
const OTHER_COLOR_SPACES = new Map([
  [9, "ICC's L*a*b* colours"],
  [10, "ITU's L*a*b* colours"],
  [32844, 'LogL colours'],
  [32845, 'LogLuv colours'],
]);
const CMYK_INKS = 1;

/** How many of a pixel's samples make its colour. */
function colorChannels(directory: Directory, photometric: number): number {
  const channels = COLOR_CHANNELS.get(photometric);
  if (channels === undefined) {
    throw unsupported('tiff', OTHER_COLOR_SPACES.get(photometric) ?? `colour space ${photometric}`);
  }
  const areTooFew = directory.value('SamplesPerPixel', 1) < channels;
  const isCmyk = () => !areTooFew && directory.value('InkSet', CMYK_INKS) === CMYK_INKS;
  if (photometric === PHOTOMETRIC.cmyk && !isCmyk()) {
    throw unsupported('tiff', 'inks other than CMYK');
  }
  if (photometric === PHOTOMETRIC.lab && areTooFew) throw unsupported('tiff', 'L* alone');
  if (areTooFew) throw damaged('tiff', 'its pixels have too few samples');
  return channels;
}

/** Gives the samples, which run from 0 to `maximum`, their meaning as colours. */
export function pixelReader(
  directory: Directory,
  maximum: number,
  sampleAt: SampleReader,
): PixelReader {
  const photometric = directory.value('PhotometricInterpretation', PHOTOMETRIC.whiteIsZero);
  const channels = colorChannels(directory, photometric);

  // Writers that do not describe their extra sample mean plain alpha.
  const extra =
    directory.value('SamplesPerPixel', 1) > channels
      ? directory.value('ExtraSamples', EXTRA_SAMPLE.alpha)
      : EXTRA_SAMPLE.unspecified;
  const palette = photometric === PHOTOMETRIC.palette ? readColorMap(directory, maximum + 1) : [];
  const tripleToPixel =
    photometric === PHOTOMETRIC.yCbCr ? fromYCbCr(directory, maximum) : packPixel;

  return (x, y) => {
    const coverage = extra === EXTRA_SAMPLE.unspecified ? maximum : sampleAt(x, y, channels);
    if (coverage === 0) return TRANSPARENT_PIXEL;
    const alpha = scaleToByte(coverage, maximum);
    const fullLevel = extra === EXTRA_SAMPLE.premultipliedAlpha ? coverage : maximum;
    const level = (channel: number) => scaleToByte(sampleAt(x, y, channel), fullLevel);

    switch (photometric) {
      case PHOTOMETRIC.whiteIsZero:
        return grayPixel(255 - level(0), alpha);
      case PHOTOMETRIC.blackIsZero:
        return grayPixel(level(0), alpha);
      case PHOTOMETRIC.palette:
        // Alpha is a pixel's lowest byte, and the palette is opaque.
        return lookUp(palette, sampleAt(x, y, 0)) - OPAQUE + alpha;
      case PHOTOMETRIC.cmyk: {
        const light = (ink: number) => Math.round(((255 - level(ink)) * (255 - level(3))) / 255);
        return packPixel(light(0), light(1), light(2), alpha);
      }
      case PHOTOMETRIC.lab:
        return fromLab(level(0), level(1), level(2), alpha);
      default:
        return tripleToPixel(level(0), level(1), level(2), alpha);
    }
  };
}

/** All reds come first, then all greens, then all blues. */
function readColorMap(directory: Directory, size: number): Pixel[] {
  const map = directory.values('ColorMap');
  if (map.length < 3 * size) throw damaged('tiff', 'its palette is incomplete');
  // Entries have 16 bits, but early writers stored 8.
  const shift = map.some((entry) => entry > 255) ? 8 : 0;
  const level = (index: number) => ((map[index] ?? 0) >> shift) & 0xff;
  return Array.from({ length: size }, (_, index) =>
    packPixel(level(index), level(size + index), level(2 * size + index)),
  );
}
