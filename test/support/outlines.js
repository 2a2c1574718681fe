// Compares pictures by where their ink lies, which is all that some languages can keep.

import { parsePpm } from '../../scripts/fidelity/page.ts';
import { execute } from './tools.js';

const DARK = 150;
const PALE = 252;

/** A picture file cut to its ink, and stretched to a size if one is given. */
export async function trimmed(folder, file, size) {
  const resizing = size ? ['-resize', `${size.width}x${size.height}!`] : [];
  const args = [
    file,
    '-background',
    'white',
    '-flatten',
    '-bordercolor',
    'white',
    '-border',
    '1',
    '-fuzz',
    '3%',
    '-trim',
    ...resizing,
  ];
  return parsePpm(
    (
      await execute('convert', [...args, '-depth', '8', '-type', 'TrueColor', '-strip', 'ppm:-'], {
        cwd: folder,
      })
    ).bytes,
  );
}

const isBelow = ({ data }, pixel, level) =>
  Math.min(...data.subarray(3 * pixel, 3 * pixel + 3)) < level;

/** The share of one picture's dark pixels that have no ink of the other's within `radius`. */
export function strayShare(picture, other, radius) {
  const { width, height } = picture;
  const hasInkNear = (x, y) => {
    for (let row = Math.max(y - radius, 0); row <= Math.min(y + radius, height - 1); row++) {
      for (
        let column = Math.max(x - radius, 0);
        column <= Math.min(x + radius, width - 1);
        column++
      ) {
        if (isBelow(other, row * width + column, PALE)) return true;
      }
    }
    return false;
  };
  let [dark, strays] = [0, 0];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (!isBelow(picture, pixel, DARK)) continue;
    dark++;
    if (!isBelow(other, pixel, PALE) && !hasInkNear(pixel % width, Math.floor(pixel / width))) {
      strays++;
    }
  }
  return strays / dark;
}
