import { BLACK, type Color, shade, solidColor, WHITE } from '../../../src/model/color.ts';
import { ARROW_TYPES, FILL } from '../../../src/model/fig-codes.ts';
import type { Arrowed, Shape } from '../../../src/model/figure.ts';
import {
  type Arrowhead,
  DASH_STYLES,
  type Fill,
  LINE_CAPS,
  LINE_JOINS,
  type NamedDash,
  PATTERN_NAMES,
  type Stroke,
} from '../../../src/model/style.ts';
import { formatNumber } from '../../shared/numbers.ts';
import type { FigFile } from './file.ts';

export const UNUSED = -1;
/** In pixels. A dash that is no longer than this reads as a dot. */
const LONGEST_DOT = 1.5;

/** Fig tells a real from an integer by its decimals, and some readers rely on that. */
export const real = (value: number, decimals: 2 | 3 | 4): string =>
  Number(formatNumber(value, decimals)).toFixed(decimals);

/** The inverse of the rule by which xfig thins its lines. */
function thicknessOf(width: number, { pixel }: FigFile): number {
  const pixels = width / pixel;
  return pixels <= 0.5 ? 2 * pixels : pixels + 1;
}

/** The first line of a shape's record. The fields that all shapes have stand between these two. */
export function firstLine(
  { stroke, fill, depth }: Shape,
  type: readonly [object: number, subType: number],
  ownFields: readonly (string | number)[],
  fig: FigFile,
): string {
  const dash = stroke && namedDash(stroke, fig);
  const [fillColor, fillStyle] = fillFields(fill);
  const nearestThickness = (width: number): number =>
    width < 0.75 * fig.pixel ? 1 : Math.round(thicknessOf(width, fig));
  return [
    ...type,
    dash ? DASH_STYLES.indexOf(dash.style) + 1 : 0,
    stroke ? nearestThickness(stroke.width) : 0,
    fig.colors.number(stroke?.color ?? fill?.pattern?.color ?? 'default'),
    fig.colors.number(fillColor),
    fig.depth(depth),
    UNUSED,
    fillStyle,
    real((dash?.length ?? 0) / fig.pixel, 3),
    ...ownFields,
  ].join(' ');
}

/** Fig has only its five styles, so a list of lengths becomes the one with as many dots. */
function namedDash({ dash }: Stroke, { pixel }: FigFile): NamedDash | undefined {
  if (!Array.isArray(dash)) return dash;
  const [on = 0, off = on] = dash;
  const dots = Math.min(Math.ceil(dash.length / 2) - 1, 3);
  if (dots > 0) return { style: DASH_STYLES[1 + dots] ?? 'dashed', length: on };
  return on <= LONGEST_DOT * pixel
    ? { style: 'dotted', length: off }
    : { style: 'dashed', length: (on + off) / 2 };
}

function fillFields(fill: Fill | undefined): [color: Color, style: number] {
  if (!fill) return [WHITE, FILL.none];
  const { color, lightness = 0, pattern } = fill;
  if (pattern) {
    return [shade(color, lightness), FILL.firstPattern + PATTERN_NAMES.indexOf(pattern.name)];
  }

  const steps = Math.round(lightness * FILL.full);
  if (steps / FILL.full !== lightness) return [shade(color, lightness), FILL.full];
  // Black's scale runs the other way, from white.
  return [color, solidColor(color) === BLACK ? FILL.full - Math.max(steps, 0) : FILL.full + steps];
}

export const capField = ({ stroke }: Shape): number => LINE_CAPS.indexOf(stroke?.cap ?? 'butt');
export const joinField = ({ stroke }: Shape): number => LINE_JOINS.indexOf(stroke?.join ?? 'miter');

export function arrowFlags({ startArrow, endArrow }: Arrowed): string {
  return `${endArrow ? 1 : 0} ${startArrow ? 1 : 0}`;
}

export function arrowLines({ startArrow, endArrow }: Arrowed, fig: FigFile): string[] {
  return [endArrow, startArrow].flatMap((head) => (head ? [arrowLine(head, fig)] : []));
}

function arrowLine({ shape, filled, width, length, lineWidth }: Arrowhead, fig: FigFile): string {
  const type = ARROW_TYPES.findIndex((shapes) => shapes.includes(shape));
  const secondShape = ARROW_TYPES[type]?.[1];
  const style = (secondShape ? shape === secondShape : filled) ? 1 : 0;
  const sizes = [thicknessOf(lineWidth, fig), fig.units(width), fig.units(length)];
  return `\t${type} ${style} ${sizes.map((size) => real(size, 2)).join(' ')}`;
}
