import { BLACK, type Rgb, toRgb, WHITE } from '../../../src/model/color.ts';

const BRIGHT = ['#ff0000', '#ffff00', '#00ff00', '#00ffff', '#0000ff', '#ff00ff'] as const;
const BASIC = [BLACK, ...BRIGHT, WHITE, '#808080', '#c0c0c0'] as const;
const HUES = 24;
/** Each comes fully saturated, and then half. */
const BRIGHTNESSES = [255, 165, 127, 76, 38];
const GRAYS = [84, 118, 152, 186, 220, 255];

/** From hue, in sixths of a turn, saturation and value. */
function fromHsv(hue: number, saturation: number, value: number): Rgb {
  const channel = (offset: number): number => {
    const place = (offset + hue) % 6;
    return value * (1 - saturation * Math.max(Math.min(place, 4 - place, 1), 0));
  };
  return { r: channel(5), g: channel(3), b: channel(1) };
}

let palette: readonly Rgb[] | undefined;

/** The AutoCAD Color Index, as on a black screen. */
function autocadPalette(): readonly Rgb[] {
  const wheel = Array.from({ length: HUES }, (_, step) =>
    BRIGHTNESSES.flatMap((value) =>
      [1, 0.5].map((saturation) => fromHsv((6 * step) / HUES, saturation, value)),
    ),
  );
  const grays = GRAYS.map((level) => ({ r: level, g: level, b: level }));
  return [...BASIC.map(toRgb), ...wheel.flat(), ...grays];
}

/** The index of the colour in a palette that is most like a given one. */
export function nearestIn(colors: readonly Rgb[], { r, g, b }: Rgb): number {
  const distances = colors.map((color) => Math.hypot(color.r - r, color.g - g, color.b - b));
  return distances.indexOf(Math.min(...distances));
}

/** 0 is black, and 7 white. */
export const autocadColor = (color: Rgb): number =>
  nearestIn((palette ??= autocadPalette()), color);
