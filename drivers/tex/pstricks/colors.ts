// PSTricks also runs without xcolor, and in plain TeX, so colours have plain names and no mixtures.

import { type Color, toRgb } from '../../../src/model/color.ts';
import { formatNumber } from '../../shared/numbers.ts';
import type { ColorNames } from '../shared/colors.ts';

const CURRENT = 'current';
const FULL_CHANNEL = 255;

export const colorName = (color: Color, names: ColorNames): string =>
  color === 'default' ? CURRENT : names.name(color);

/** To xcolor, the dot is the colour in force. Without that package, black must do. */
export const CURRENT_COLOR_DEFINITION = String.raw`\ifdefined\blendcolors\colorlet{${CURRENT}}{.}\else\definecolor{${CURRENT}}{gray}{0}\fi`;

/** In plain TeX, PSTricks knows only the colours that it has defined itself, each as a command. */
export function plainTexColors(names: ColorNames): string[] {
  const definitions = names.named().map(([color, name]) => {
    const { r, g, b } = toRgb(color);
    const shares = [r, g, b].map((channel) => formatNumber(channel / FULL_CHANNEL, 3));
    return `\\newrgbcolor{${name}}{${shares.join(' ')}}`;
  });
  return [
    `\\newgray{${CURRENT}}{0}`,
    ...definitions,
    String.raw`\def\color?1{\csname?1\endcsname}`,
  ];
}
