import type { Meter } from '../geometry/meter.ts';
import { byteAt, readUint, startsWith } from '../bytes.ts';
import { asImageError, damaged, truncated, unsupported } from './faults.ts';
import { joinSegments, MARKER, readSegments, type Segment } from './jpeg-segments.ts';
import { checkSize, MAX_PICTURE_PIXELS } from './limits.ts';
import type { Raster, Size } from './raster.ts';
import { asksForTurn } from './tiff/directory.ts';

/** What an output needs to know to embed a JPEG as it is. Samples always have 8 bits. */
export interface JpegHeader extends Size {
  /** Grey, RGB or CMYK. */
  components: 1 | 3 | 4;
  /** Adobe stores CMYK with 0 for full ink, so PDF and PostScript need a reversed Decode array. */
  inverted: boolean;
  /** PDF reads progressive JPEG; PostScript level 2 does not. */
  progressive: boolean;
  /** Colours are stored as YCbCr or YCCK: the ColorTransform parameter of DCTDecode. */
  colorTransform: boolean;
}

export const FRAME_FIELD = { precision: 0, height: 1, width: 3, componentCount: 5, components: 6 };
export const FRAME_COMPONENT_LENGTH = 3;
const ADOBE_TRANSFORM_FIELD = 11;

const HUFFMAN_FRAMES: readonly number[] = [
  MARKER.baselineFrame,
  MARKER.extendedFrame,
  MARKER.progressiveFrame,
];
const PIXEL_MARKERS: readonly number[] = [
  ...HUFFMAN_FRAMES,
  MARKER.huffmanTables,
  MARKER.quantizationTables,
  MARKER.restartInterval,
  MARKER.scan,
  MARKER.adobe,
];

/** A block of 8 x 8 samples takes at least one bit; subsampling can halve the count of blocks. */
const MAX_PIXELS_PER_SCAN_BYTE = 8 * 64 * 2;
/** Encoders write about ten. Each costs a pass over the whole picture, however short it is. */
const MAX_SCANS = 100;
/** By the accounting of jpeg-js, enough for the largest picture in CMYK. */
const MAX_DECODER_MEGABYTES = 4096;
const DECODER_BYTES_PER_PIXEL = 40;

/**
 * Also checks the structure of the whole file.
 * @throws ImageError, though never for the bytes of an image that `openImage` has accepted
 */
export function readJpegHeader(bytes: Uint8Array): JpegHeader {
  try {
    return headerOf(readSegments(bytes));
  } catch (error) {
    throw asImageError('jpeg', error);
  }
}

/** The file without its orientation and its colour profile, which browsers obey and xfig does not. */
export function plainJpeg(bytes: Uint8Array): { plainFile: Uint8Array; ignoresTurn: boolean } {
  const segments = readSegments(bytes);
  return {
    plainFile: joinSegments(
      segments.filter(({ marker }) => marker !== MARKER.exif && marker !== MARKER.colorProfile),
    ),
    ignoresTurn: segments.some(({ marker, data }) => marker === MARKER.exif && asksForTurn(data)),
  };
}

export async function decodeJpeg(bytes: Uint8Array, meter?: Meter): Promise<Raster> {
  const { default: jpeg } = await import('jpeg-js');
  try {
    const segments = readSegments(bytes);
    const header = headerOf(segments);
    meter?.(header.width * header.height * DECODER_BYTES_PER_PIXEL);
    // jpeg-js stumbles over stray bytes and rare markers, so it gets only what makes the pixels.
    const essentials = joinSegments(
      segments.filter(({ marker }) => PIXEL_MARKERS.includes(marker)),
    );
    const { width, height, data } = jpeg.decode(essentials, {
      useTArray: true,
      colorTransform: header.colorTransform,
      maxResolutionInMP: MAX_PICTURE_PIXELS / 1e6,
      maxMemoryUsageInMB: MAX_DECODER_MEGABYTES,
    });
    return { width, height, data };
  } catch (error) {
    throw asImageError('jpeg', error);
  }
}

function headerOf(segments: readonly Segment[]): JpegHeader {
  const frame = findFrame(segments);
  const width = readUint(frame.data, FRAME_FIELD.width, 2);
  const height = readUint(frame.data, FRAME_FIELD.height, 2);
  checkSize('jpeg', width, height);
  checkScans(segments, width * height);

  const components = byteAt(frame.data, FRAME_FIELD.componentCount);
  if (components !== 1 && components !== 3 && components !== 4) {
    throw unsupported('jpeg', `${components} components`);
  }
  const adobe = segments.find(
    ({ marker, data }) => marker === MARKER.adobe && startsWith(data, 'Adobe'),
  );
  if (components === 4 && !adobe) throw unsupported('jpeg', 'CMYK but no Adobe segment');

  const hasLumaAndChroma = adobe
    ? byteAt(adobe.data, ADOBE_TRANSFORM_FIELD) !== 0
    : componentNames(frame.data, components) !== 'RGB';
  return {
    width,
    height,
    components,
    inverted: components === 4,
    progressive: frame.marker === MARKER.progressiveFrame,
    colorTransform: components > 1 && hasLumaAndChroma,
  };
}

export function findFrame(segments: readonly Segment[]): Segment {
  const frames = segments.filter(
    ({ marker }) =>
      marker >= MARKER.baselineFrame &&
      marker <= MARKER.lastFrame &&
      marker !== MARKER.huffmanTables,
  );
  if (frames.some(({ marker }) => !HUFFMAN_FRAMES.includes(marker))) {
    throw unsupported('jpeg', 'arithmetic, lossless or hierarchical coding');
  }
  const [frame] = frames;
  if (!frame || frames.length > 1) throw damaged('jpeg', 'it must have exactly one frame header');

  const precision = byteAt(frame.data, FRAME_FIELD.precision);
  if (precision !== 8) throw unsupported('jpeg', `${precision}-bit samples`);
  return frame;
}

function checkScans(segments: readonly Segment[], pixelCount: number): void {
  const has = (wanted: number) => segments.some(({ marker }) => marker === wanted);
  if (!has(MARKER.quantizationTables) || !has(MARKER.huffmanTables)) {
    throw damaged('jpeg', 'its coding tables are missing');
  }
  const scans = segments.filter(({ marker }) => marker === MARKER.scan);
  if (scans.length > MAX_SCANS) throw unsupported('jpeg', `more than ${MAX_SCANS} scans`);

  const scanBytes = scans.reduce((sum, { whole }) => sum + whole.length, 0);
  if (pixelCount > scanBytes * MAX_PIXELS_PER_SCAN_BYTE) throw truncated('jpeg');
}

function componentNames(frame: Uint8Array, count: number): string {
  const identifiers = Array.from({ length: count }, (_, index) =>
    byteAt(frame, FRAME_FIELD.components + index * FRAME_COMPONENT_LENGTH),
  );
  return String.fromCharCode(...identifiers);
}
