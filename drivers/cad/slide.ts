import { littleEndian } from '../../src/bytes.ts';
import { boxCorners } from '../../src/geometry/box.ts';
import { forEachRun, rgbOf } from '../../src/images/raster.ts';
import { memoize } from '../../src/memoize.ts';
import { FULL_SUPPORT } from '../../src/scene/capabilities.ts';
import type { Scene } from '../../src/scene/scene.ts';
import { defineDriver, type DriverContext } from '../driver.ts';
import { ByteWriter } from '../shared/byte-writer.ts';
import { bitmapOptions, type BitmapSettings } from '../shared/raster/options.ts';
import { autocadColor } from './shared/autocad-colors.ts';

export const sld = defineDriver({
  names: ['sld'],
  description: 'AutoCAD slide',
  suffixes: ['.sld'],
  binary: true,
  capabilities: FULL_SUPPORT,
  options: bitmapOptions,
  write: writeSlide,
});

/** Ends in the type of the file and its level. */
const SIGNATURE = 'AutoCAD Slide\r\n\x1a\0\x56\x02';
const HARDWARE_FILL = 2;
const ASPECT_SCALE = 10_000_000;
const BYTE_ORDER_TEST = 0x1234;
/** The high byte of a record's first word. A vector's is its x. */
const RECORD = { color: 0xff00, fill: 0xfd00, end: 0xfc00 };
const WHITE_INDEX = 7;

/** A slide knows no widths and only small fills, so each run of pixels is one level vector. */
async function writeSlide(
  { pages: [page] }: Scene,
  settings: BitmapSettings,
  { budget }: DriverContext,
): Promise<ByteWriter> {
  const { rasterize } = await import('../shared/raster/rasterize.ts');
  const raster = await rasterize(page, { ...settings, smoothing: settings.smoothing ?? 1 }, budget);
  const { width, height } = raster;
  const [right, top] = [width - 1, height - 1];
  const corners = boxCorners({ minX: 0, minY: 0, maxX: right, maxY: top });
  // A polygon's corners stand between two records that have their number and a negative y.
  const delimiter = { x: corners.length, y: -1 };
  const words = [
    RECORD.color | WHITE_INDEX,
    ...[delimiter, ...corners, delimiter].flatMap(({ x, y }) => [RECORD.fill, x, y]),
    // A fill leaves out its lowest row.
    ...[0, 0, right, 0],
  ];

  const indexOf = memoize((pixel: number) => autocadColor(rgbOf(pixel)));
  let current = WHITE_INDEX;
  forEachRun(raster, (pixel, start, end) => {
    const index = indexOf(pixel);
    if (index === WHITE_INDEX) return;
    if (index !== current) words.push(RECORD.color | (current = index));
    for (let from = start; from < end; from += width - (from % width)) {
      const [x, y] = [from % width, top - Math.floor(from / width)];
      words.push(x, y, Math.min(x + end - from - 1, right), y);
    }
  });
  words.push(RECORD.end);

  const aspect = Math.min(Math.round((ASPECT_SCALE * width) / height), 2 ** 31 - 1);
  return new ByteWriter()
    .text(SIGNATURE)
    .bytes(littleEndian([right, top], 2))
    .bytes(littleEndian([aspect], 4))
    .bytes(littleEndian([HARDWARE_FILL, BYTE_ORDER_TEST], 2))
    .bytes(littleEndian(words, 2));
}
