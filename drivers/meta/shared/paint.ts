import type { Subpath } from '../../../src/geometry/path.ts';
import { BLACK, type Color, colorFractions, solidColor } from '../../../src/model/color.ts';
import type { Dash, PathMark, Pen } from '../../../src/scene/scene.ts';
import { formatNumber, formatNumbers } from '../../shared/numbers.ts';

const CAPS = { butt: 'butt', round: 'rounded', square: 'squared' } as const;
const JOINS = { miter: 'mitered', round: 'rounded', bevel: 'beveled' } as const;

export const colorValue = (color: Color): string =>
  `(${formatNumbers(colorFractions(color), 3).replaceAll(' ', ',')})`;

/** These languages fill one closed subpath at a time. */
export function fillStatements(
  { path, fill }: PathMark,
  spell: (subpath: Subpath, color: Color) => string,
): string[] {
  if (!fill) return [];
  const outlines = path.closed().subpaths();
  return outlines.map((subpath) => spell(subpath, fill));
}

/** Nothing for black, which MetaPost paints in anyway. */
export function withColor(color: Color): string[] {
  return solidColor(color) === BLACK ? [] : [`withcolor ${colorValue(color)}`];
}

export function dashed(dash: Dash | undefined): string[] {
  if (!dash) return [];
  const steps = dash.lengths.map(
    (length, index) => `${index % 2 === 0 ? 'on' : 'off'} ${formatNumber(length, 3)}`,
  );
  const shift = dash.phase === 0 ? '' : ` shifted (${formatNumber(-dash.phase, 3)},0)`;
  return [`dashed dashpattern(${steps.join(' ')})${shift}`];
}

export const penShape = ({ width }: Pen): string => `pencircle scaled ${formatNumber(width, 3)}`;

/** The statements that set a line's ends and corners, by setting. */
export function endSettings({ cap, join }: Pen): Record<'cap' | 'join', string> {
  return { cap: `linecap := ${CAPS[cap]};`, join: `linejoin := ${JOINS[join]};` };
}
