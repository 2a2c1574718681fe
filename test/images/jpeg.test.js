import test from 'ava';
import { readJpegHeader } from '../../src/images/jpeg.ts';
import { bytes, jpeg, open, pixelsOf, RED, refuses } from './pictures.js';

for (const [name, picture, pixel, facts] of [
  ['grey', { samples: [0x40] }, '404040ff', { components: 1 }],
  [
    'progressive grey',
    { samples: [0x40], progressive: true },
    '404040ff',
    { components: 1, progressive: true },
  ],
  ['YCbCr', { samples: [0x40, 128, 128] }, '404040ff', { components: 3, colorTransform: true }],
  ['RGB', { samples: [1, 2, 3], adobeTransform: 0 }, '010203ff', { components: 3 }],
  [
    'CMYK',
    { samples: [255, 0, 0, 255], adobeTransform: 0 },
    RED,
    { components: 4, inverted: true },
  ],
]) {
  test(`decodes and describes ${name}`, async (t) => {
    const defaults = { inverted: false, progressive: false, colorTransform: false };
    t.deepEqual(readJpegHeader(jpeg(picture)), { width: 2, height: 1, ...defaults, ...facts });
    t.deepEqual(await pixelsOf(jpeg(picture)), [[pixel, pixel]]);
  });
}

test('passes over stray bytes between segments and after the end', async (t) => {
  const file = jpeg({ samples: [0x40], width: 1 });
  const frame = file.indexOf(bytes([0xff, 0xc0]));
  const padded = bytes(file.subarray(0, frame), 'stray', file.subarray(frame), 'padding');
  t.deepEqual(await pixelsOf(padded), [['404040ff']]);
});

test('decodes only once', async (t) => {
  const image = await open(jpeg({ samples: [0] }));
  t.is(await image.pixels(), await image.pixels());
});

test('finds truncation on opening', async (t) => {
  const file = jpeg({ samples: [0] });
  for (let length = 3; length < file.length; length++) {
    await refuses(t, file.subarray(0, length), 'the JPEG data is truncated');
  }
  await refuses(t, jpeg({ samples: [0], width: 9000, height: 9000 }), 'the JPEG data is truncated');
});
