import type { LineCap, LineJoin } from '../geometry/bounds.ts';
import type { Color } from './color.ts';

export const LINE_CAPS = ['butt', 'round', 'square'] as const satisfies LineCap[];
export const LINE_JOINS = ['miter', 'round', 'bevel'] as const satisfies LineJoin[];

export const DASH_STYLES = [
  'dashed',
  'dotted',
  'dash-dotted',
  'dash-double-dotted',
  'dash-triple-dotted',
] as const;

export type DashStyle = (typeof DASH_STYLES)[number];

export interface NamedDash {
  style: DashStyle;
  /** Of a dash; for `dotted`, of the gap between dots. */
  length: number;
}

export interface Stroke {
  color: Color;
  /** Zero is a hairline. */
  width: number;
  /** A named style, or lengths that are on and off in turn. Solid if left out. */
  dash?: NamedDash | number[];
  /** `butt` if left out. */
  cap?: LineCap;
  /** `miter` if left out. */
  join?: LineJoin;
}

/** In xfig's order. */
export const PATTERN_NAMES = [
  'falling-30',
  'rising-30',
  'crosshatch-30',
  'falling-45',
  'rising-45',
  'crosshatch-45',
  'bricks',
  'vertical-bricks',
  'horizontal-lines',
  'vertical-lines',
  'grid',
  'right-shingles',
  'left-shingles',
  'falling-shingles',
  'rising-shingles',
  'fish-scales',
  'small-fish-scales',
  'circles',
  'hexagons',
  'octagons',
  'tire-treads',
  'vertical-tire-treads',
] as const;

export type PatternName = (typeof PATTERN_NAMES)[number];

export interface Pattern {
  name: PatternName;
  color: Color;
}

/** The inside of a shape, by the even-odd rule. */
export interface Fill {
  color: Color;
  /** Mixes in black (down to -1) or white (up to 1). */
  lightness?: number;
  /** Lines drawn over the colour. */
  pattern?: Pattern;
}

export const ARROW_SHAPES = [
  'stick',
  'triangle',
  'indented',
  'pointed',
  'diamond',
  'circle',
  'half-circle',
  'square',
  'reverse-triangle',
  'split',
  'half-triangle',
  'half-indented',
  'half-pointed',
  'wye',
  'bar',
  'fork',
  'reverse-fork',
] as const;

export type ArrowShape = (typeof ARROW_SHAPES)[number];

/** It takes the colour of its line, and is drawn only where the line is. */
export interface Arrowhead {
  shape: ArrowShape;
  /** In the line's colour rather than white. For `split`, the right half rather than the left. */
  filled: boolean;
  /** A negative width mirrors the head. */
  width: number;
  length: number;
  /** Of the head's own outline. Zero is a hairline. */
  lineWidth: number;
}
