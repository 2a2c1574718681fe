import { gzipSync } from 'node:zlib';
import test from 'ava';
import fc from 'fast-check';
import { ImageError } from '../../src/images/raster.ts';
import { bytes, gif, jpeg, open, pcx, png, tiff, xbm, xpm } from './pictures.js';

const size = { width: 2, height: 1 };
const compressedTiff = (scheme, bits, strip) =>
  tiff({ ...size, photometric: 1, bits, strip, tags: { 259: [scheme] } });

const SOUND_FILES = {
  PNG: png({ ...size, colorType: 0, rows: [[0, 255]] }),
  JPEG: jpeg({ samples: [1, 2, 3] }),
  GIF: gif({ ...size, codes: [0, 1], transparent: 1 }),
  'LZW TIFF': compressedTiff(5, 8, [0x80, 0x00, 0x1f, 0xf0, 0x10]),
  'PackBits TIFF': compressedTiff(32773, 8, [0xff, 0]),
  'fax TIFF': compressedTiff(4, 1, [0x50]),
  'CMYK JPEG TIFF': tiff({
    ...size,
    photometric: 5,
    samples: 4,
    strip: jpeg({ samples: [1, 2, 3, 4] }),
    tags: { 259: [7] },
  }),
  'YCbCr TIFF': tiff({
    ...size,
    photometric: 6,
    samples: 3,
    strip: [1, 2, 3, 4],
    tags: { 530: [2, 1] },
  }),
  PNM: bytes('P2 2 1 # comment\n255\n0 255\n'),
  PCX: pcx({ ...size, bits: 8, planes: 3, planeLength: 2, body: [0xc6, 1] }),
  XPM: bytes(xpm('2 1 2 1', '. c red', 'x c #123', '.x')),
  XBM: bytes(xbm(2, 2, 'char', '0x01, 0x02')),
  EPS: bytes('%!PS\n%%BoundingBox: 0 0 2 1\n'),
  gzip: gzipSync('P1 2 1 01'),
};

async function checkDecodesOrRefuses(t, file) {
  try {
    const image = await open(file);
    if (image.kind === 'vector') return;
    const { data } = await image.pixels();
    t.is(data.length, image.width * image.height * 4);
  } catch (error) {
    if (!(error instanceof ImageError)) throw error;
  }
}

for (const [name, file] of Object.entries(SOUND_FILES)) {
  test(`a damaged ${name} file gives pixels or an ImageError`, async (t) => {
    await t.notThrowsAsync(open(file));

    const offset = fc.nat(file.length - 1);
    const edits = fc.array(fc.tuple(offset, fc.nat(255)), { maxLength: 4 });
    const property = fc.asyncProperty(edits, fc.option(offset, { freq: 2 }), (changes, end) => {
      const damaged = Buffer.from(file);
      for (const [index, byte] of changes) damaged[index] = byte;
      return checkDecodesOrRefuses(t, damaged.subarray(0, end ?? file.length));
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
}
