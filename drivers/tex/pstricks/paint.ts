import { itemAt } from '../../../src/geometry/list.ts';
import { toDegrees } from '../../../src/geometry/point.ts';
import { hasCorners } from '../../../src/geometry/segments.ts';
import { BLACK, type Color, colorFractions } from '../../../src/model/color.ts';
import { LINE_CAPS, LINE_JOINS, type Pattern } from '../../../src/model/style.ts';
import { patternTile } from '../../../src/scene/queries.ts';
import type { PathMark } from '../../../src/scene/scene.ts';
import { formatNumber, formatNumbers } from '../../shared/numbers.ts';
import type { ColorNames } from '../shared/colors.ts';
import { inBp } from '../shared/units.ts';
import { HATCHINGS } from './options.ts';

/** What a picture sets once, in case the document has set otherwise. */
export const DEFAULT_OPTIONS = 'unit=1cm,dimen=middle,linecolor=black,linejoin=0,dashadjust=false';

export function penOptions({ pen, path }: PathMark, names: ColorNames): string[] {
  if (!pen) return ['linestyle=none'];
  const { color, width, cap, join, dash } = pen;
  const hasEnds = dash !== undefined || !path.isClosed;
  return [
    `linewidth=${inBp(width)}`,
    ...(color === BLACK ? [] : [`linecolor=${colorName(color, names)}`]),
    ...(cap !== 'butt' && hasEnds ? [`linecap=${LINE_CAPS.indexOf(cap)}`] : []),
    ...(join !== 'miter' && hasCorners(path) ? [`linejoin=${LINE_JOINS.indexOf(join)}`] : []),
    ...(dash ? ['linestyle=dashed', `dash=${dash.lengths.map(inBp).join(' ')}`] : []),
  ];
}

export function fillOptions(mark: PathMark, names: ColorNames): string[] {
  const { fill, pattern, nonZero, path } = mark;
  const color = fill ? [`fillcolor=${colorName(fill, names)}`] : [];
  if (pattern) return [...hatchOptions(pattern, fill !== undefined, names), ...color];
  // The two fill rules differ only where an outline can cross itself.
  return fill ? [`fillstyle=${nonZero === true || path.shape ? 'solid' : 'eofill'}`, ...color] : [];
}

function hatchOptions({ name, color }: Pattern, isOpaque: boolean, names: ColorNames): string[] {
  const { rulings, lineWidth } = patternTile(name);
  const [a, b, , period] = itemAt(rulings, 0);
  return [
    `fillstyle=${HATCHINGS[name] ?? 'hlines'}${isOpaque ? '*' : ''}`,
    `hatchangle=${formatNumber(toDegrees(Math.atan2(-a, b)))}`,
    `hatchwidth=${inBp(lineWidth)}`,
    `hatchsep=${inBp(period / Math.hypot(a, b) - lineWidth)}`,
    `hatchcolor=${colorName(color, names)}`,
  ];
}

// PSTricks also runs without xcolor, and in plain TeX, so colours have plain names and no mixtures.

const CURRENT = 'current';

const colorName = (color: Color, names: ColorNames): string =>
  color === 'default' ? CURRENT : names.name(color);

/** To xcolor, the dot is the colour in force. Without that package, black must do. */
export const CURRENT_COLOR_DEFINITION = String.raw`\ifdefined\blendcolors\colorlet{${CURRENT}}{.}\else\definecolor{${CURRENT}}{gray}{0}\fi`;

/** In plain TeX, PSTricks knows only the colours that it has defined itself, each as a command. */
export function plainTexColors(names: ColorNames): string[] {
  const definition = ([color, name]: [Color, string]): string =>
    `\\newrgbcolor{${name}}{${formatNumbers(colorFractions(color), 3)}}`;
  return [
    `\\newgray{${CURRENT}}{0}`,
    ...names.named().map(definition),
    String.raw`\def\color?1{\csname?1\endcsname}`,
  ];
}
