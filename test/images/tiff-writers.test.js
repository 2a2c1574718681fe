import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratchFolder, testWith } from '../support/tools.js';
import { open, png, tiff } from './pictures.js';

const [WIDTH, HEIGHT] = [37, 21];
const numbered = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const ROWS = numbered(HEIGHT, (y) =>
  numbered(WIDTH, (x) => [6 * x, 240 - 9 * y, 60 + 3 * y, 255]).flat(),
);
const GRADIENT = png({ width: WIDTH, height: HEIGHT, colorType: 6, rows: ROWS });

const pixelsIn = async (folder, name) =>
  (await (await open(readFileSync(join(folder, name)))).pixels()).data;

function assertAlike(t, actual, expected, tolerance) {
  t.is(actual.length, expected.length);
  const sum = actual.reduce((total, level, at) => total + Math.abs(level - expected[at]), 0);
  t.true(sum / actual.length <= tolerance, `the mean error is ${sum / actual.length}`);
}

const RGB = '-alpha off -type TrueColor';
const FLOAT = `${RGB} -define quantum:format=floating-point`;
const [EXACT, ROUNDED, LOSSY] = [0, 1, 2.5];

// What ImageMagick is to write, how tiffcp is to copy it, and the mean error that this may bring.
for (const [written, copied, tolerance] of [
  [RGB, '-8 -L', EXACT],
  [RGB, '-8 -B -t -w 16 -l 16 -c lzw:2', EXACT],
  [RGB, '-r 16 -c jpeg:95', LOSSY],
  [RGB, '-r 16 -c jpeg:r:95 -p separate', LOSSY],
  ['-type TrueColorAlpha', '-r 16 -c jpeg:r:95', LOSSY],
  ['-alpha off -colorspace CMYK', '-t -w 16 -l 16 -c jpeg:95', LOSSY],
  [`${RGB} -colorspace YCbCr`, '-c lzw', ROUNDED],
  [`${RGB} -colorspace Lab`, '-c none', ROUNDED],
  [`${RGB} -depth 10 -define tiff:predictor=1`, '-c none', EXACT],
  [`${RGB} -depth 32`, '-c zip:2', EXACT],
  [`${FLOAT} -depth 16`, '-c none', EXACT],
  [`${FLOAT} -depth 32`, '-c zip:3', EXACT],
  [`${FLOAT} -depth 64`, '-B -c none', EXACT],
]) {
  testWith(['convert', 'tiffcp'])(`reads convert ${written} | tiffcp ${copied}`, async (t) => {
    const folder = scratchFolder(t, { 'in.png': GRADIENT });
    await run(folder, ...`convert in.png ${written} -compress zip a.tif`.split(' '));
    await run(folder, ...`tiffcp ${copied} a.tif b.tif`.split(' '));
    assertAlike(t, await pixelsIn(folder, 'b.tif'), ROWS.flat(), tolerance);
  });
}

for (const [across, down] of [
  [2, 1],
  [2, 2],
  [4, 2],
  [4, 4],
]) {
  testWith(['tiff2rgba'])(
    `reads YCbCr subsampled ${across} x ${down} as libtiff does`,
    async (t) => {
      const [width, height] = [7, 5];
      const units = Math.ceil(width / across) * Math.ceil(height / down);
      const strip = numbered(units * (across * down + 2), (index) => 40 + ((index * 37) % 170));
      const tags = { 530: [across, down] };
      const file = tiff({ width, height, photometric: 6, samples: 3, strip, tags });
      const folder = scratchFolder(t, { 'a.tif': file });
      await run(folder, 'tiff2rgba', 'a.tif', 'b.tif');
      assertAlike(t, await pixelsIn(folder, 'a.tif'), await pixelsIn(folder, 'b.tif'), ROUNDED);
    },
  );
}
