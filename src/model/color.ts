/** `#rrggbb`, in lower case. */
export type RgbColor = `#${string}`;

/** `default` is black, except that TeX languages use the document's current colour. */
export type Color = RgbColor | 'default';

/** Channels from 0 to 255. */
export interface Rgb {
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

export const BLACK: RgbColor = '#000000';
export const WHITE: RgbColor = '#ffffff';
export const MAX_CHANNEL = 255;

/** xfig's 32 standard colours, in its order and under its names. */
export const STANDARD_COLORS: readonly (readonly [name: string, color: RgbColor])[] = [
  ['black', '#000000'],
  ['blue', '#0000ff'],
  ['green', '#00ff00'],
  ['cyan', '#00ffff'],
  ['red', '#ff0000'],
  ['magenta', '#ff00ff'],
  ['yellow', '#ffff00'],
  ['white', '#ffffff'],
  ['blue4', '#000090'],
  ['blue3', '#0000b0'],
  ['blue2', '#0000d0'],
  ['lightblue', '#87ceff'],
  ['green4', '#009000'],
  ['green3', '#00b000'],
  ['green2', '#00d000'],
  ['cyan4', '#009090'],
  ['cyan3', '#00b0b0'],
  ['cyan2', '#00d0d0'],
  ['red4', '#900000'],
  ['red3', '#b00000'],
  ['red2', '#d00000'],
  ['magenta4', '#900090'],
  ['magenta3', '#b000b0'],
  ['magenta2', '#d000d0'],
  ['brown4', '#803000'],
  ['brown3', '#a04000'],
  ['brown2', '#c06000'],
  ['pink4', '#ff8080'],
  ['pink3', '#ffa0a0'],
  ['pink2', '#ffc0c0'],
  ['pink', '#ffe0e0'],
  ['gold', '#ffd700'],
];

export const solidColor = (color: Color): RgbColor => (color === 'default' ? BLACK : color);

export function toRgb(color: Color): Rgb {
  const packed = Number.parseInt(solidColor(color).slice(1), 16);
  return { r: packed >> 16, g: (packed >> 8) & MAX_CHANNEL, b: packed & MAX_CHANNEL };
}

export function fromRgb({ r, g, b }: Rgb): RgbColor {
  const packed = (Math.round(r) << 16) | (Math.round(g) << 8) | Math.round(b);
  return `#${packed.toString(16).padStart(6, '0')}`;
}

/** Red, green and blue from 0 to 1. */
export function colorFractions(color: Color): [number, number, number] {
  const { r, g, b } = toRgb(color);
  return [r / MAX_CHANNEL, g / MAX_CHANNEL, b / MAX_CHANNEL];
}

/** Mixes in black (`lightness` down to -1) or white (up to 1). */
export function shade(color: Color, lightness: number): Color {
  if (lightness === 0) return color;
  const target = lightness > 0 ? MAX_CHANNEL : 0;
  const mix = (channel: number): number => channel + (target - channel) * Math.abs(lightness);
  const { r, g, b } = toRgb(color);
  return fromRgb({ r: mix(r), g: mix(g), b: mix(b) });
}

/** The brightness from 0 to 255, by PostScript's weights. */
export const luminance = ({ r, g, b }: Rgb): number => 0.3 * r + 0.59 * g + 0.11 * b;

export function toGray(color: Color): Color {
  if (color === 'default') return color;
  const level = luminance(toRgb(color));
  return fromRgb({ r: level, g: level, b: level });
}

/** From 0 for white to 1 for black. */
export const darkness = (color: Color): number => 1 - luminance(toRgb(color)) / MAX_CHANNEL;
