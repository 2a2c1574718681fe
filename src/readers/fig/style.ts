import { BLACK, type Color } from '../../model/color.ts';
import { SMALLEST_ARROWHEAD } from '../../model/consistency.ts';
import { ARROW_TYPES, FILL, MAX_DEPTH, widthInPixels } from '../../model/fig-codes.ts';
import type { Arrowed, Shape } from '../../model/figure.ts';
import {
  type Arrowhead,
  DASH_STYLES,
  type Fill,
  LINE_CAPS,
  LINE_JOINS,
  type NamedDash,
  PATTERN_NAMES,
  type Stroke,
} from '../../model/style.ts';
import { MAX_LENGTH } from '../../limits.ts';
import type { Parser } from './parser.ts';

/** The fields with which every line, curve and ellipse begins. */
export interface CommonFields {
  subType: number;
  depth: number;
  stroke: Stroke | undefined;
  fill: Fill | undefined;
  penColor: Color;
  /** Unused, except that version 1.4 keeps a corner radius in it. */
  pen: number;
}

/** In pixels. Anything larger is garbage that a program left in the field. */
const MAX_STYLE_VALUE = 10_000;
const GREY_FILLS = 5;
const UNUSED = -1;

export function readCommonFields(parser: Parser): CommonFields {
  const { scanner, dialect } = parser;
  const subType = scanner.integer('the kind of object');
  const lineStyle = scanner.integer('a line style');
  const thickness = scanner.number('a thickness');
  if (dialect.layout === 1) {
    const dash = toDash(parser, lineStyle, scanner.number('a dash length'));
    const stroke = toStroke(parser, thickness, 'default', dash);
    return { subType, depth: 0, stroke, fill: undefined, penColor: 'default', pen: 0 };
  }

  const penNumber = scanner.integer('a colour');
  const penColor = parser.color(penNumber);
  const fillColor = dialect.layout === 3 ? scanner.integer('a fill colour') : penNumber;
  const depth = readDepth(parser);
  const pen = scanner.number('a pen style');
  const fillStyle = currentFillStyle(parser, scanner.integer('a fill style'));
  const dash = toDash(parser, lineStyle, scanner.number('a dash length'));
  const stroke = toStroke(parser, thickness, penColor, dash);
  const fill = toFill(parser, fillStyle, fillColor, penColor);
  return { subType, depth, stroke, fill, penColor, pen };
}

export function readDepth(parser: Parser): number {
  const depth = parser.scanner.integer('a depth');
  if (depth >= 0 && depth <= MAX_DEPTH) return depth;
  if (depth === UNUSED && parser.dialect.layout < 3) return 0;
  const fault = `depth ${depth} is outside 0 to ${MAX_DEPTH}`;
  return Number.isSafeInteger(depth)
    ? parser.repair(fault, 'painted in that order all the same', depth)
    : parser.repair(fault, 'taken as 0', 0);
}

function toStroke(
  parser: Parser,
  thickness: number,
  color: Color,
  dash: NamedDash | undefined,
): Stroke | undefined {
  if (thickness === 0) return undefined;
  const usable = thickness > 0 && thickness <= MAX_STYLE_VALUE;
  const pixels = usable
    ? Math.max(1, Math.round(thickness))
    : parser.repair(`a thickness of ${thickness}`, 'taken as 1', 1);
  const stroke: Stroke = { color, width: widthInPixels(pixels) * parser.pixel };
  if (dash) stroke.dash = dash;
  return stroke;
}

function toDash(parser: Parser, lineStyle: number, pixels: number): NamedDash | undefined {
  if (lineStyle === 0) return undefined;
  const style = DASH_STYLES[lineStyle - 1];
  if (!style) {
    const isDefault = lineStyle === UNUSED && parser.dialect.layout < 3;
    if (!isDefault) parser.warn(`unknown line style ${lineStyle}; drawn solid`);
    return undefined;
  }
  if (pixels > 0 && pixels <= MAX_STYLE_VALUE) return { style, length: pixels * parser.pixel };
  if (pixels !== 0) parser.warn(`a dash length of ${pixels}; drawn solid`);
  return undefined;
}

function currentFillStyle({ dialect }: Parser, value: number): number {
  if (dialect.fills === 'current') return value;
  if (value <= 0) return FILL.none;
  if (dialect.fills === 'shifted' || value > GREY_FILLS) return value - 1;
  return (FILL.full * (GREY_FILLS - value)) / (GREY_FILLS - 1);
}

function toFill(
  parser: Parser,
  style: number,
  fillColor: number,
  penColor: Color,
): Fill | undefined {
  if (style === FILL.none) return undefined;
  const pattern = PATTERN_NAMES[style - FILL.firstPattern];
  if (!pattern && !(style >= 0 && style < FILL.firstPattern)) {
    parser.warn(`unknown fill style ${style}; left unfilled`);
    return undefined;
  }

  const color = parser.color(fillColor);
  if (pattern) return { color, pattern: { name: pattern, color: penColor } };
  // Black has no darker shades, so its scale runs from white up to black and stays there.
  const isBlack = fillColor === 0 || color === 'default';
  if (style === FILL.full || (isBlack && style > FILL.full)) return { color };
  if (isBlack) return { color: BLACK, lightness: (FILL.full - style) / FILL.full };
  return { color, lightness: (style - FILL.full) / FILL.full };
}

export function readJoin(parser: Parser, stroke: Stroke | undefined): void {
  if (parser.dialect.layout < 3) return;
  const number = parser.scanner.integer('a join style');
  const join =
    LINE_JOINS[number] ?? parser.repair(`unknown join style ${number}`, 'mitred', 'miter');
  if (stroke && join !== 'miter') stroke.join = join;
}

export function readCap(parser: Parser, stroke: Stroke | undefined): void {
  if (parser.dialect.layout < 3) return;
  const number = parser.scanner.integer('a cap style');
  const cap =
    LINE_CAPS[number] ?? parser.repair(`unknown cap style ${number}`, 'cut square', 'butt');
  if (stroke && cap !== 'butt') stroke.cap = cap;
}

export const ARROW_FIELDS = 5;

export interface ArrowFlags {
  forward: boolean;
  backward: boolean;
  /** Version 1.3 gives one size for both heads here, and has no arrow lines. */
  sharedHead?: Arrowhead;
}

export function readArrowFlags(parser: Parser): ArrowFlags {
  const { scanner } = parser;
  const forward = scanner.number('a forward arrow flag') !== 0;
  const backward = scanner.number('a backward arrow flag') !== 0;
  if (parser.dialect.layout > 1) return { forward, backward };

  const length = parser.coordinate(Math.abs(scanner.number('an arrow length')));
  const width = parser.coordinate(scanner.number('an arrow width'));
  const lineWidth = widthInPixels(1) * parser.pixel;
  return {
    forward,
    backward,
    sharedHead: { shape: 'stick', filled: false, width, length, lineWidth },
  };
}

export function readArrows(parser: Parser, { forward, backward, sharedHead }: ArrowFlags): Arrowed {
  const arrows: Arrowed = {};
  const endArrow = forward && (sharedHead ?? readArrowhead(parser));
  const startArrow = backward && (sharedHead ?? readArrowhead(parser));
  if (startArrow) arrows.startArrow = startArrow;
  if (endArrow) arrows.endArrow = endArrow;
  return arrows;
}

function readArrowhead(parser: Parser): Arrowhead | undefined {
  const { scanner } = parser;
  const type = scanner.integer('an arrow type');
  const style = scanner.integer('an arrow style');
  const thickness = scanner.number('an arrow thickness');
  const width = parser.toBp(scanner.number('an arrow width'));
  const length = parser.toBp(scanner.number('an arrow length'));
  parser.endFields(2);

  if (!isArrowSize(Math.abs(width)) || !isArrowSize(length)) {
    parser.warn('an arrowhead has no usable size; left out');
    return undefined;
  }
  const usableThickness = thickness >= 0 && thickness <= MAX_STYLE_VALUE ? thickness : 1;
  const lineWidth = widthInPixels(usableThickness) * parser.pixel;
  const { shape, filled } = arrowShape(parser, type, style);
  return { shape, filled, width, length, lineWidth };
}

const isArrowSize = (size: number): boolean => size >= SMALLEST_ARROWHEAD && size <= MAX_LENGTH;

function arrowShape(
  parser: Parser,
  type: number,
  style: number,
): Pick<Arrowhead, 'shape' | 'filled'> {
  const mayBeUnused = parser.dialect.layout < 3;
  const shapes = ARROW_TYPES[type];
  if (!shapes) {
    if (!(mayBeUnused && type === UNUSED)) {
      parser.warn(`unknown arrow type ${type}; drawn as a plain one`);
    }
    return { shape: 'stick', filled: false };
  }
  const known = style === 0 || style === 1 || (mayBeUnused && style === UNUSED);
  if (!known) parser.warn(`unknown arrow style ${style}; drawn ${style > 0 ? 'filled' : 'hollow'}`);

  const [shape, secondShape] = shapes;
  if (secondShape) return { shape: style > 0 ? secondShape : shape, filled: false };
  return { shape, filled: style > 0 && shape !== 'stick' };
}

/**
 * The part that all shapes share, without the properties that are not set. Callers add the rest with
 * `Object.assign`, which is several times faster than a spread.
 */
export function painted<Kind extends Shape['kind']>(
  kind: Kind,
  { depth, stroke, fill }: CommonFields,
): { kind: Kind; depth: number; stroke?: Stroke; fill?: Fill } {
  if (stroke && fill) return { kind, depth, stroke, fill };
  if (stroke) return { kind, depth, stroke };
  return fill ? { kind, depth, fill } : { kind, depth };
}
