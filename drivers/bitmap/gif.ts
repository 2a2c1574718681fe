import { encodeGif } from '../../src/images/encode/gif.ts';
import { alphaOf, OPAQUE } from '../../src/images/raster.ts';
import { type Color, fromRgb, MAX_CHANNEL, toGray, WHITE } from '../../src/model/color.ts';
import { hexadecimalChannels, parseColor } from '../../src/options/color.ts';
import type { OptionValues } from '../../src/options/declare.ts';
import type { SceneSettings } from '../../src/scene/options.ts';
import type { Scene } from '../../src/scene/scene.ts';
import type { DriverContext } from '../driver.ts';
import type { gifOptions } from '../shared/raster/options.ts';
import { rasterizeToPalette } from './palette.ts';

type Settings = OptionValues<typeof gifOptions> & SceneSettings;

const HEXADECIMAL_TRIPLE = /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/i;
const LONG_HEXADECIMAL = /^#(?:[\da-f]{9}|[\da-f]{12})$/i;
const FRACTION = String.raw`(0?\.\d+|0\.?|1(?:\.0*)?)`;
const FRACTION_TRIPLE = new RegExp(`^(?:rgbi:)?${FRACTION}[/,]${FRACTION}[/,]${FRACTION}$`, 'i');

export async function writeGif(
  scene: Scene,
  settings: Settings,
  { report, budget }: DriverContext,
): Promise<Uint8Array> {
  const color = clearColor(scene, settings);
  const shown = color && settings.grayscale ? toGray(color) : color;
  const indexed = await rasterizeToPalette(scene.pages[0], settings, budget, shown);
  const isOpaque = indexed.palette.every((pixel) => alphaOf(pixel) === OPAQUE);
  if (shown && settings.transparentColor !== undefined && isOpaque) {
    report.warn(`no pixel has the colour ${shown}, so nothing is transparent`, {
      hint: 'for a transparent background, use --transparent',
    });
  }
  return encodeGif(indexed);
}

/** The option's, or else the one that the author chose in xfig. */
function clearColor(scene: Scene, { transparentColor, transparent }: Settings): Color | undefined {
  if (transparentColor !== undefined) return parseNetpbmColor(transparentColor);
  if (scene.transparentColor !== 'background') return scene.transparentColor;
  return transparent ? undefined : (scene.pages[0].background ?? WHITE);
}

/** fig2dev hands `-t` to netpbm, which knows more ways to write a colour. */
function parseNetpbmColor(text: string): Color {
  const channels = LONG_HEXADECIMAL.test(text)
    ? hexadecimalChannels(text)
    : HEXADECIMAL_TRIPLE.exec(text)?.slice(1);
  const fractions =
    channels?.map((digits) => Number.parseInt(digits, 16) / (16 ** digits.length - 1)) ??
    FRACTION_TRIPLE.exec(text)?.slice(1).map(Number);
  if (!fractions) return parseColor(text);
  const [r = 0, g = 0, b = 0] = fractions.map((fraction) => fraction * MAX_CHANNEL);
  return fromRgb({ r, g, b });
}
