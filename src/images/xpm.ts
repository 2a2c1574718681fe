import { toByteString } from '../bytes.ts';
import type { Meter } from '../geometry/meter.ts';
import { toRgb } from '../model/color.ts';
import { findColor } from '../options/color.ts';
import { damaged, truncated } from './faults.ts';
import { checkSize } from './limits.ts';
import { paintRaster, type Pixel, pixelOf, type Raster, TRANSPARENT_PIXEL } from './raster.ts';

const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|"([^"\n]*)"/g;

/** The kinds of display that a colour may be given for, best first. */
const VISUAL_KEYS = ['c', 'g', 'g4', 'm'];
const KEYS = [...VISUAL_KEYS, 's'];
const MAX_QUOTED_LENGTH = 40;

export function decodeXpm(bytes: Uint8Array, meter?: Meter): Raster {
  const [header, ...lines] = readStrings(toByteString(bytes));
  if (header === undefined) throw truncated('xpm');
  const [width = 0, height = 0, colorCount = 0, codeLength = 0] = splitWords(header).map(Number);
  checkSize('xpm', width, height, meter);
  if (![colorCount, codeLength].every((count) => Number.isInteger(count) && count > 0)) {
    throw damaged('xpm', 'it has no valid count of colours and of characters per pixel');
  }

  const rows = lines.slice(colorCount, colorCount + height);
  if (rows.length < height) throw truncated('xpm');
  if (rows.some((row) => row.length < width * codeLength)) {
    throw damaged('xpm', 'a row is too short');
  }

  const colors = new Map<string | undefined, Pixel>();
  for (const line of lines.slice(0, colorCount)) {
    colors.set(line.slice(0, codeLength), parseColor(bestColorName(line.slice(codeLength))));
  }
  return paintRaster(width, height, (x, y) => {
    const pixel = colors.get(rows[y]?.slice(x * codeLength, (x + 1) * codeLength));
    if (pixel === undefined) throw damaged('xpm', `row ${y + 1} uses a colour that is not defined`);
    return pixel;
  });
}

function readStrings(source: string): string[] {
  const contents = Array.from(source.matchAll(COMMENT_OR_STRING), ([, content]) => content);
  return contents.filter((content) => content !== undefined);
}

const splitWords = (text: string): string[] => text.trim().split(/\s+/);

/** Chooses from pairs such as `s border m white c light grey`; a name may have several words. */
function bestColorName(definition: string): string {
  const names = new Map<string, string[]>();
  let name: string[] | undefined;
  for (const word of splitWords(definition)) {
    const expectsName = name?.length === 0;
    if (KEYS.includes(word) && !expectsName) {
      name = [];
      names.set(word, name);
    } else {
      name?.push(word);
    }
  }
  const best = VISUAL_KEYS.map((key) => names.get(key)).find((words) => words !== undefined);
  if (!best) throw damaged('xpm', 'a colour has no value');
  return best.join(' ');
}

function parseColor(name: string): Pixel {
  if (name.toLowerCase() === 'none') return TRANSPARENT_PIXEL;
  const color = findColor(name);
  if (color) return pixelOf(toRgb(color));
  throw damaged('xpm', `the colour ${JSON.stringify(name.slice(0, MAX_QUOTED_LENGTH))} is unknown`);
}
