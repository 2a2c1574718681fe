import { itemAt } from '../../../src/geometry/list.ts';
import { toDegrees } from '../../../src/geometry/point.ts';
import { hasCorners } from '../../../src/geometry/segments.ts';
import { BLACK } from '../../../src/model/color.ts';
import { LINE_CAPS, LINE_JOINS, type Pattern } from '../../../src/model/style.ts';
import { patternTile } from '../../../src/scene/marks/patterns.ts';
import type { PathMark, Pen } from '../../../src/scene/scene.ts';
import { formatNumber } from '../../shared/numbers.ts';
import type { ColorNames } from '../shared/colors.ts';
import { inBp } from '../shared/units.ts';
import { colorName } from './colors.ts';
import { HATCHINGS } from './hatchings.ts';

/** What a picture sets once, in case the document has set otherwise. */
export const DEFAULT_OPTIONS = 'unit=1cm,dimen=middle,linecolor=black,linejoin=0,dashadjust=false';

export function penOptions({ pen, path }: PathMark, names: ColorNames): string[] {
  if (!pen) return ['linestyle=none'];
  const { color, width, cap, join } = pen;
  const hasEnds = pen.dash !== undefined || !path.isClosed;
  return [
    `linewidth=${inBp(width)}`,
    ...(color === BLACK ? [] : [`linecolor=${colorName(color, names)}`]),
    ...(cap !== 'butt' && hasEnds ? [`linecap=${LINE_CAPS.indexOf(cap)}`] : []),
    ...(join !== 'miter' && hasCorners(path) ? [`linejoin=${LINE_JOINS.indexOf(join)}`] : []),
    ...dashOptions(pen),
  ];
}

function dashOptions({ dash }: Pen): string[] {
  return dash ? ['linestyle=dashed', `dash=${dash.lengths.map(inBp).join(' ')}`] : [];
}

export function fillOptions(
  { fill, pattern, nonZero, path }: PathMark,
  names: ColorNames,
): string[] {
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
