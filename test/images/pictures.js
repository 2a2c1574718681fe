// Builds small picture files byte by byte, so that no test trusts the library that it checks.
import { crc32, deflateSync } from 'node:zlib';
import { openImage } from '../../src/images/open.ts';
import { ImageError } from '../../src/images/raster.ts';

export const RED = 'ff0000ff';
export const GREEN = '00ff00ff';
export const BLUE = '0000ffff';
export const BLACK = '000000ff';
export const WHITE = 'ffffffff';
export const CLEAR = '00000000';
export const STENCIL = '123456ff';

/** Joins arrays of bytes and strings of one byte a character. */
export function bytes(...parts) {
  return Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
}

export function open(file) {
  return openImage(bytes(file), { r: 0x12, g: 0x34, b: 0x56 });
}

/** The picture's rows, each a list of `rrggbbaa`. */
export async function pixelsOf(file) {
  const image = await open(file);
  const { width, height, data } = await image.pixels();
  const pixels = Buffer.from(data).toString('hex').match(/.{8}/g);
  return Array.from({ length: height }, (_, y) => pixels.slice(y * width, (y + 1) * width));
}

export function refuses(t, file, message) {
  return t.throwsAsync(open(file), { instanceOf: ImageError, message });
}

const uint16be = (value) => [value >> 8, value & 0xff];
const uint16le = (value) => uint16be(value).reverse();
export const uint32be = (value) => [...uint16be(value >>> 16), ...uint16be(value & 0xffff)];
export const uint32le = (value) => uint32be(value).reverse();

export function pngChunk(type, data) {
  const body = bytes(type, data);
  return bytes(uint32be(data.length), body, uint32be(crc32(body)));
}

export function png({ width, height, depth = 8, colorType, interlace = 0, chunks = [], rows }) {
  const header = [...uint32be(width), ...uint32be(height), depth, colorType, 0, 0, interlace];
  const unfiltered = bytes(...rows.map((row) => [0, ...row]));
  return bytes(
    '\x89PNG\r\n\x1a\n',
    pngChunk('IHDR', header),
    ...chunks,
    pngChunk('IDAT', deflateSync(unfiltered)),
    pngChunk('IEND', []),
  );
}

/** One block of flat colour, which JPEG stores without loss, and no JFIF segment. `metadata` maps markers to their data. */
export function jpeg({
  samples,
  width = 2,
  height = 1,
  adobeTransform,
  progressive = false,
  metadata = {},
}) {
  const segment = (marker, data) => bytes([0xff, marker], uint16be(data.length + 2), data);
  const codeCounts = (length, count) =>
    Array(16)
      .fill(0)
      .with(length - 1, count);
  const identifiers = samples.map((_, index) => index + 1);

  // Each size of difference is its own 4-bit code, and a lone 0 ends a block.
  const blocks = samples.map((sample) => {
    const difference = sample - 128;
    const size = 32 - Math.clz32(Math.abs(difference));
    const value = difference < 0 ? difference + 2 ** size - 1 : difference;
    const code = ((size << size) | value).toString(2).padStart(4 + size, '0');
    return progressive ? code : `${code}0`;
  });
  const scan = blocks
    .join('')
    .match(/.{1,8}/g)
    .map((bits) => parseInt(bits.padEnd(8, '1'), 2))
    .flatMap((byte) => (byte === 0xff ? [byte, 0] : [byte]));

  const size = [...uint16be(height), ...uint16be(width)];
  const components = identifiers.flatMap((id) => [id, 0x11, 0]);
  const selectors = identifiers.flatMap((id) => [id, 0]);
  return bytes(
    [0xff, 0xd8],
    ...Object.entries(metadata).map(([marker, data]) => segment(Number(marker), data)),
    adobeTransform === undefined ? [] : segment(0xee, bytes('Adobe\0d\0\0\0\0', [adobeTransform])),
    segment(0xdb, [0, ...Array(64).fill(8)]),
    segment(progressive ? 0xc2 : 0xc0, [8, ...size, samples.length, ...components]),
    segment(0xc4, [0x00, ...codeCounts(4, 12), ...Array(12).keys()]),
    segment(0xc4, [0x10, ...codeCounts(1, 1), 0]),
    segment(0xda, [samples.length, ...selectors, 0, progressive ? 0 : 63, 0]),
    scan,
    [0xff, 0xd9],
  );
}

export const GIF_CLEAR_CODE = 128;

/** The palette is red, green, blue, white. Literals have 7 bits, so that each code is a byte. */
export function gif({ width, height, codes, left = 0, interlaced = false, transparent }) {
  return bytes(
    'GIF89a',
    [...uint16le(left + width), ...uint16le(height), 0x81, 0, 0],
    [255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255],
    transparent === undefined ? [] : [0x21, 0xf9, 4, 1, 0, 0, transparent, 0],
    [0x2c, ...[left, 0, width, height].flatMap(uint16le), interlaced ? 0x40 : 0],
    [7, codes.length + 2, GIF_CLEAR_CODE, ...codes, GIF_CLEAR_CODE + 1, 0],
    ';',
  );
}

/** A single strip. `tags` maps further tag numbers to their values. */
export function tiff({ width, height, bits = 8, samples = 1, photometric, tags, strip, loops }) {
  const headerLength = 8;
  const entries = Object.entries({
    256: [width],
    257: [height],
    258: Array(samples).fill(bits),
    262: [photometric],
    273: [headerLength],
    277: [samples],
    279: [strip.length],
    ...tags,
  });
  const longValues = [];
  const directory = entries.flatMap(([tag, values]) => {
    const offset = headerLength + strip.length + longValues.length;
    if (values.length > 1) longValues.push(...values.flatMap(uint32le));
    const field = values.length > 1 ? offset : values[0];
    return [...uint16le(Number(tag)), ...uint16le(4), ...[values.length, field].flatMap(uint32le)];
  });
  const start = headerLength + strip.length + longValues.length;
  return bytes(
    'II*\0',
    uint32le(start),
    strip,
    longValues,
    uint16le(entries.length),
    directory,
    uint32le(loops ? start : 0),
  );
}

export function pcx({ width, height, bits, planes = 1, planeLength, palette = [], body }) {
  const header = Buffer.alloc(128);
  header.set([0x0a, 5, 1, bits, ...[0, 0, width - 1, height - 1].flatMap(uint16le)]);
  header.set(palette, 16);
  header.set([planes, ...uint16le(planeLength)], 65);
  return bytes(header, body);
}

export function xpm(...strings) {
  const lines = strings.map((string) => `"${string}"`).join(',\n');
  return `/* XPM */\nstatic char *picture[] = {\n/* a "quoted" comment */\n${lines}};\n`;
}

export function xbm(width, height, type, words) {
  return `#define p_width ${width}\n#define p_height ${height}\nstatic ${type} p_bits[] = {${words}};`;
}
