import type { ArrowShape } from './style.ts';
import type { Units } from './units.ts';

/** The numbers of the Fig format, which its reader and its writer share. */

export const OBJECT = {
  color: 0,
  ellipse: 1,
  polyline: 2,
  spline: 3,
  text: 4,
  arc: 5,
  compound: 6,
  compoundEnd: -6,
} as const;

export const POLYLINE = { open: 1, box: 2, polygon: 3, roundedBox: 4, picture: 5 } as const;
export const ELLIPSE = { byRadii: 1, circleByRadius: 3, last: 4 } as const;
export const ARC = { open: 1, wedge: 2 } as const;
/** Each is one more if the spline is closed. */
export const SPLINE = { approximated: 0, interpolated: 2, x: 4, last: 5 } as const;

export const TEXT_FLAG = { rigid: 1, tex: 2, postScriptFont: 4, hidden: 8 } as const;

export const DEFAULT_COLOR = -1;
export const FIRST_USER_COLOR = 32;
export const LAST_USER_COLOR = 543;
export const TRANSPARENT = { background: -3, none: -2 } as const;

/** 0 to 20 run from black to the full colour, and 21 to 40 on to white. */
export const FILL = { none: -1, full: 20, firstPattern: 41 } as const;

export const MAX_DEPTH = 999;
export const STANDARD_RESOLUTION = 1200;
export const PIXELS_PER_INCH = 80;

/** By arrow type. Types 13 and 14 have one shape for style 0 and another for style 1. */
export const ARROW_TYPES: readonly (readonly [ArrowShape] | readonly [ArrowShape, ArrowShape])[] = [
  ['stick'],
  ['triangle'],
  ['indented'],
  ['pointed'],
  ['diamond'],
  ['circle'],
  ['half-circle'],
  ['square'],
  ['reverse-triangle'],
  ['split'],
  ['half-triangle'],
  ['half-indented'],
  ['half-pointed'],
  ['wye', 'bar'],
  ['fork', 'reverse-fork'],
];

/** The drawn width of a line, in pixels: xfig prints lines thinner than it shows them. */
export function widthInPixels(thickness: number): number {
  return thickness <= 1 ? thickness / 2 : thickness - 1;
}

/** Within a depth, and within each compound, xfig paints by kind of object in this order. */
export const PAINT_RANK = {
  group: 0,
  arc: 1,
  ellipse: 2,
  polyline: 3,
  rectangle: 3,
  picture: 3,
  spline: 3,
  curve: 4,
  text: 5,
} as const;

/** Which corner of its box a picture's first point is: the one where the image's top left lands. */
export const PICTURE_CORNERS = [
  { right: false, bottom: false, plain: 0, flipped: 90 },
  { right: true, bottom: false, plain: 270, flipped: 0 },
  { right: true, bottom: true, plain: 180, flipped: 270 },
  { right: false, bottom: true, plain: 90, flipped: 180 },
] as const;

/** A metric drawing's "inch" is 80/76.2 of a real one, so that 450 units make a centimetre. */
export function unitsPerInch(resolution: number, units: Units): number {
  return units === 'metric' ? (resolution * 762) / 800 : resolution;
}
