import { toByteString } from '../bytes.ts';
import type { Meter } from '../geometry/meter.ts';
import type { Rgb } from '../model/color.ts';
import { postScriptSection, readBoundingBox } from './eps.ts';
import { asImageError } from './faults.ts';
import { decodeGif } from './gif.ts';
import type { BitmapImage, Image, ImageFormat } from './image.ts';
import { decodeJpeg, plainJpeg, readJpegHeader } from './jpeg.ts';
import { decodePcx } from './pcx.ts';
import { openPng } from './png/open.ts';
import { decodePnm } from './pnm.ts';
import { ImageError, type Raster } from './raster.ts';
import { decodeTiff } from './tiff/decode.ts';
import { unpack } from './unpack.ts';
import { decodeXbm } from './xbm.ts';
import { decodeXpm } from './xpm.ts';

/** Leaves room for a licence comment at the top of an XBM or XPM file. */
const HEAD_LENGTH = 8192;

/* eslint-disable no-control-regex -- file signatures are binary */

/** Signatures that need not start the file come last, as they could occur inside another format. */
const SIGNATURES: readonly (readonly [ImageFormat, RegExp])[] = [
  ['png', /^\x89PNG\r\n\x1a\n/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['tiff', /^(II[*+]\0|MM\0[*+])/],
  ['pnm', /^P[1-6][\s#]/],
  ['pcx', /^\n[\0\x02-\x05][\0\x01][\x01\x02\x04\x08]/],
  ['eps', /^(\xc5\xd0\xd3\xc6|[\x04\s]*%!)/],
  ['pdf', /^[^]{0,1024}%PDF-/],
  ['xpm', /\/\*\s*XPM\s*\*\//],
  ['xbm', /#define\s+\S*width\s+\d/],
];

/* eslint-enable no-control-regex */

/** These run at once, so that damage is found while the caller can still draw a frame instead. */
const EAGER_DECODERS = {
  gif: decodeGif,
  tiff: decodeTiff,
  pnm: decodePnm,
  pcx: decodePcx,
  xpm: decodeXpm,
  xbm: decodeXbm,
};

/**
 * Recognises a picture by its content.
 * @param stencilColor paints the set bits of an XBM, which has no colour of its own
 * @param meter is told of the bytes that unpacking and decoding will take
 * @throws ImageError if the picture is unknown, damaged or too large
 */
export async function openImage(
  bytes: Uint8Array,
  stencilColor: Rgb,
  meter?: Meter,
): Promise<Image> {
  const file = unpack(bytes, meter);
  if (file.bytes.length === 0) throw new ImageError('the file is empty');

  const head = toByteString(file.bytes.subarray(0, HEAD_LENGTH));
  const format = SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
  if (!format) {
    throw new ImageError('the file is not PNG, JPEG, GIF, TIFF, PNM, PCX, XPM, XBM, EPS or PDF');
  }
  try {
    return await openAs(format, file, stencilColor, meter);
  } catch (error) {
    throw asImageError(format, error);
  }
}

async function openAs(
  format: ImageFormat,
  file: ReturnType<typeof unpack>,
  stencilColor: Rgb,
  meter: Meter | undefined,
): Promise<Image> {
  switch (format) {
    case 'pdf':
      return { kind: 'vector', format, ...file };
    case 'eps': {
      const bytes = postScriptSection(file.bytes);
      return { kind: 'vector', format, ...file, bytes, box: readBoundingBox(bytes) };
    }
    case 'jpeg': {
      // Most outputs embed a JPEG as it is and never ask for its pixels.
      const { width, height } = readJpegHeader(file.bytes);
      const { plainFile: bytes, ignoresTurn } = plainJpeg(file.bytes);
      let raster: Promise<Raster> | undefined;
      const pixels = () => (raster ??= decodeJpeg(bytes, meter));
      return { kind: 'bitmap', format, ...file, bytes, ignoresTurn, width, height, pixels };
    }
    case 'png': {
      const { raster, plainFile, wasCorrected, ignoresTurn } = openPng(file.bytes, meter);
      const wasConverted = file.wasConverted || wasCorrected;
      return { ...decoded(raster), format, bytes: plainFile, wasConverted, ignoresTurn };
    }
    default: {
      const raster = await EAGER_DECODERS[format](file.bytes, meter, stencilColor);
      return { ...decoded(raster), format, ...file };
    }
  }
}

function decoded(raster: Raster): Pick<BitmapImage, 'kind' | 'width' | 'height' | 'pixels'> {
  const { width, height } = raster;
  return { kind: 'bitmap', width, height, pixels: () => Promise.resolve(raster) };
}
