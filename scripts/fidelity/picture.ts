// Shows a difference to the eye.

import { constants } from 'node:zlib';
import { PNG } from 'pngjs';
import type { Alignment } from './align.ts';
import { blankPage, CHANNELS, viewOf, WHITE, type Page } from './page.ts';
import type { Strays } from './strays.ts';

const MISSING_RED = [255, 0, 0];
const EXTRA_BLUE = [0, 0, 255];
/** The level to which black fades behind the strays. */
const FADED_BLACK = 200;
const PNG_RGB = 2;
const PNG_NO_FILTER = 0;

function markStrays(reference: Page, { missing, extra }: Strays): Page {
  const marked = blankPage(reference.width, reference.height);
  const levels = viewOf(reference);
  for (let at = 0; at < marked.data.length; at++) {
    const level = levels.getUint8(at);
    if (level !== WHITE) marked.data[at] = FADED_BLACK + (level * (WHITE - FADED_BLACK)) / WHITE;
  }
  for (const pixel of missing) marked.data.set(MISSING_RED, pixel);
  for (const pixel of extra) marked.data.set(EXTRA_BLUE, pixel);
  return marked;
}

/** The reference, the candidate and the strays (red missing, blue extra), from left to right. */
export function sideBySide({ reference, candidate }: Alignment, strays: Strays): Page {
  const panels = [reference, candidate, markStrays(reference, strays)];
  const picture = blankPage(reference.width * panels.length, reference.height);
  const row = reference.width * CHANNELS;
  for (const [index, panel] of panels.entries()) {
    for (let y = 0; y < panel.height; y++) {
      picture.data.set(
        panel.data.subarray(y * row, (y + 1) * row),
        (y * panels.length + index) * row,
      );
    }
  }
  return picture;
}

/** Favours speed over size: these pictures are looked at once. */
export function encodePng({ width, height, data }: Page): Buffer {
  const png = new PNG();
  png.width = width;
  png.height = height;
  png.data = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  return PNG.sync.write(png, {
    inputColorType: PNG_RGB,
    inputHasAlpha: false,
    colorType: PNG_RGB,
    filterType: PNG_NO_FILTER,
    deflateLevel: constants.Z_BEST_SPEED,
    deflateStrategy: constants.Z_DEFAULT_STRATEGY,
  });
}
