import type { Box } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import type { Color, RgbColor } from './color.ts';
import type { Font } from './fonts.ts';
import type { Paper } from './paper.ts';
import type { Arrowhead, Fill, Stroke } from './style.ts';
import type { Units } from './units.ts';

/**
 * What the author drew. Lengths are in bp (1/72 inch), y grows downwards, and angles are in degrees,
 * counter-clockwise as seen on the page.
 */
export interface Figure {
  /** At least one. */
  pages: Page[];
  comments?: string[];
  /** What the author measured in; options such as `maxSize` follow it. `inches` if left out. */
  units?: Units;
  /** Applied unless an option replaces it. 1 if left out. */
  magnification?: number;
  /** Drawn text is this many bp for each point of its size: xfig's is 0.9. 1 if left out. */
  textScale?: number;
  paper?: Paper;
  /** The colours that the author defined, by the numbers under which options name them. */
  palette?: Record<string, RgbColor>;
  /** The colour that a GIF leaves transparent. */
  transparentColor?: RgbColor | 'background';
}

export interface Page {
  /** Painted from the largest depth to the smallest and, within a depth, in this order. */
  objects: FigureObject[];
  /** The edges of a page of fixed size. If left out, the page fits around the objects. */
  frame?: Box;
}

export type FigureObject = Drawable | Group;
export type Drawable = Shape | Text | Picture;
export type Shape = Polyline | Rectangle | Spline | Curve | Arc | Ellipse;

interface Annotated {
  comments?: string[];
  /** Where the object stands in its source, for messages. */
  line?: number;
}

interface Layered extends Annotated {
  depth: number;
}

interface Painted extends Layered {
  stroke?: Stroke;
  /** An open shape is filled as if a straight edge closed it. */
  fill?: Fill;
}

export interface Arrowed {
  startArrow?: Arrowhead;
  endArrow?: Arrowhead;
}

/** With a single point, it is a dot. */
export interface Polyline extends Painted, Arrowed {
  kind: 'polyline';
  /** A closed polyline does not repeat its first point. */
  points: Point[];
  closed?: boolean;
}

export interface Rectangle extends Painted {
  kind: 'rectangle';
  /** Opposite corners. */
  from: Point;
  to: Point;
  cornerRadius?: number;
}

/** An X-spline. */
export interface Spline extends Painted, Arrowed {
  kind: 'spline';
  points: Point[];
  /** One for each point: -1 passes through it, 0 makes a corner, 1 only approaches it. */
  shapes: number[];
  closed?: boolean;
}

/** A chain of cubic Béziers. */
export interface Curve extends Painted, Arrowed {
  kind: 'curve';
  /** The start, then two control points and an end point for each Bézier. */
  points: Point[];
  closed?: boolean;
}

export interface Arc extends Painted, Arrowed {
  kind: 'arc';
  center: Point;
  radius: number;
  startAngle: number;
  /** Negative for a clockwise arc. */
  sweep: number;
  /** A pie wedge, closed through the centre. It has no arrowheads. */
  wedge?: boolean;
}

export interface Ellipse extends Painted {
  kind: 'ellipse';
  center: Point;
  radiusX: number;
  radiusY: number;
  angle?: number;
}

export const TEXT_ALIGNMENTS = ['left', 'center', 'right'] as const;
export type TextAlignment = (typeof TEXT_ALIGNMENTS)[number];

export interface Text extends Layered {
  kind: 'text';
  /** Unicode, also in the Symbol and Dingbats fonts. */
  content: string;
  /** On the baseline; also the centre of rotation. */
  position: Point;
  font: Font;
  /** In points. */
  size: number;
  color: Color;
  /** `left` if left out. */
  align?: TextAlignment;
  angle?: number;
  /** The content is LaTeX source. */
  tex?: boolean;
  /** Where TeX sets the text, magnification leaves its size alone. */
  rigid?: boolean;
  hidden?: boolean;
}

export const QUARTER_TURNS = [0, 90, 180, 270] as const;
export type QuarterTurn = (typeof QUARTER_TURNS)[number];

/** An imported image, stretched to fill a box. */
export interface Picture extends Layered {
  kind: 'picture';
  file: string;
  box: Box;
  /** Left and right are exchanged before the image is turned. */
  mirrored?: boolean;
  angle?: QuarterTurn;
  /** For a stencil (XBM). */
  color?: Color;
}

/** A group keeps objects together for editing; depths order the painting across groups. */
export interface Group extends Annotated {
  kind: 'group';
  objects: FigureObject[];
  /** Nothing in the group shows outside this box. */
  clip?: Box;
}

/** Every object that is not a group, in the order of the document. It may be limited to one kind. */
export function drawablesIn<Kind extends Drawable['kind']>(
  pages: readonly Page[],
  kind?: Kind,
): Extract<Drawable, { kind: Kind }>[] {
  const found: Drawable[] = [];
  const search = (object: FigureObject): void => {
    if (object.kind === 'group') object.objects.forEach(search);
    else if (!kind || object.kind === kind) found.push(object);
  };
  for (const { objects } of pages) objects.forEach(search);
  return found as Extract<Drawable, { kind: Kind }>[];
}

/** Each once, from the top down. */
export const depthsIn = (pages: readonly Page[]): number[] =>
  [...new Set(drawablesIn(pages).map(({ depth }) => depth))].sort((a, b) => a - b);

/** What a stored figure says of itself. */
export const FORMAT_NAME = 'figconvert';
export const FORMAT_VERSION = 1;

/** In bytes of a Fig file. */
const USUAL_SIZE = { object: 60, point: 10 };

/** About how many bytes the figure would take as a file. */
export function sizeAsFile({ pages }: Figure): number {
  let size = 0;
  for (const object of drawablesIn(pages)) {
    size += USUAL_SIZE.object;
    if ('points' in object) size += object.points.length * USUAL_SIZE.point;
    if (object.kind === 'text') size += object.content.length;
  }
  return size;
}
