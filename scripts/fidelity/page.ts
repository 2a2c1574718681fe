// A rasterised page, and the measure of the ink on it.

export const CHANNELS = 3;
export const WHITE = 255;

/** A pixel with any channel below this level is ink. */
const INK_LEVEL = 235;
const WHITE_WORD = 0xffffffff;
/** Four pixels fill three 32-bit words exactly. */
const RUN_PIXELS = 4;
const PPM_HEADER = /^P6\s+(\d+)\s+(\d+)\s+255\s/;
const PPM_HEADER_MAX_BYTES = 40;

export interface Page {
  readonly width: number;
  readonly height: number;
  /** RGB, a byte for each channel, rows from the top. */
  readonly data: Uint8Array;
}

/** The box around all ink, in pixels. `right` and `bottom` lie inside it. */
export interface Ink {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
  /** How many pixels are inked. */
  readonly pixels: number;
  /** The darkness of every channel of every pixel, summed. */
  readonly mass: number;
}

/** A page that carries its measure, so that comparing it often measures it only once. */
export interface MeasuredPage extends Page {
  readonly ink: Ink;
}

export function blankPage(width: number, height: number): Page {
  return { width, height, data: Buffer.alloc(width * height * CHANNELS, WHITE) };
}

export function viewOf({ data }: Page): DataView {
  return new DataView(data.buffer, data.byteOffset, data.byteLength);
}

function matchPpmHeader(bytes: Uint8Array): RegExpExecArray | null {
  return PPM_HEADER.exec(String.fromCharCode(...bytes.subarray(0, PPM_HEADER_MAX_BYTES)));
}

export function isEightBitPpm(bytes: Uint8Array): boolean {
  return matchPpmHeader(bytes) !== null;
}

/** The page shares its memory with `bytes`. */
export function parsePpm(bytes: Uint8Array): Page {
  const header = matchPpmHeader(bytes);
  if (!header) throw new Error('not an 8-bit PPM');
  const width = Number(header[1]);
  const height = Number(header[2]);
  const data = bytes.subarray(header[0].length);
  if (data.length < width * height * CHANNELS) throw new Error('the PPM is cut short');
  return { width, height, data };
}

function isWhiteRun(view: DataView, at: number): boolean {
  return (
    view.getUint32(at, true) === WHITE_WORD &&
    view.getUint32(at + 4, true) === WHITE_WORD &&
    view.getUint32(at + 8, true) === WHITE_WORD
  );
}

export function measureInk(page: Page): Ink {
  const { width, height } = page;
  const view = viewOf(page);
  let left = width;
  let top = height;
  let right = -1;
  let bottom = -1;
  let pixels = 0;
  let mass = 0;

  for (let y = 0; y < height; y++) {
    for (let runStart = 0; runStart < width; runStart += RUN_PIXELS) {
      const runEnd = Math.min(runStart + RUN_PIXELS, width);
      let at = (y * width + runStart) * CHANNELS;
      if (runEnd - runStart === RUN_PIXELS && isWhiteRun(view, at)) continue;

      for (let x = runStart; x < runEnd; x++, at += CHANNELS) {
        const red = view.getUint8(at);
        const green = view.getUint8(at + 1);
        const blue = view.getUint8(at + 2);
        mass += CHANNELS * WHITE - red - green - blue;
        if (Math.min(red, green, blue) >= INK_LEVEL) continue;
        pixels++;
        left = Math.min(left, x);
        right = Math.max(right, x);
        top = Math.min(top, y);
        bottom = y;
      }
    }
  }

  return {
    left,
    top,
    right,
    bottom,
    width: Math.max(0, right - left + 1),
    height: Math.max(0, bottom - top + 1),
    pixels,
    mass,
  };
}

export function measured(page: Page | MeasuredPage): MeasuredPage {
  return 'ink' in page ? page : { ...page, ink: measureInk(page) };
}
