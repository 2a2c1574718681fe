import { boxHeight, boxWidth } from '../../../geometry/box.ts';
import { advance, type Point } from '../../../geometry/point.ts';
import type { Plotter } from './plotter.ts';
import { BASELINE_SKIP } from './settings.ts';

export const SIDES = ['left', 'right', 'top', 'bottom'] as const;
export type Side = (typeof SIDES)[number];

export interface Ticks {
  readonly places: readonly number[];
  /** TeX source for the first so many of them. */
  readonly values: readonly string[];
  /** In points. */
  readonly length: number;
  readonly inside: boolean;
  /** They run across the plot area, as a grid. */
  readonly across?: boolean;
}

export interface Axis {
  readonly side: Side;
  /** The coordinate at which it lies, if not at the plot area's edge. */
  shiftedTo?: number;
  readonly ticks: readonly Ticks[];
  label?: string;
  visible?: boolean;
}

export const LONG_TICK = 0.4 * BASELINE_SKIP;
export const SHORT_TICK = 0.25 * BASELINE_SKIP;
const TICKS_TO_VALUES = 0.25 * BASELINE_SKIP;
const VALUES_TO_LABEL = 0.5 * BASELINE_SKIP;

/** The way out of the plot area, and the edge that a label turns to the axis. */
const OUTWARDS: Record<Side, { heading: Point; facing: string }> = {
  left: { heading: { x: -1, y: 0 }, facing: 'r' },
  right: { heading: { x: 1, y: 0 }, facing: 'l' },
  top: { heading: { x: 0, y: 1 }, facing: 'b' },
  bottom: { heading: { x: 0, y: -1 }, facing: 't' },
};

/** In steps: what rounding may have taken from the last. */
const ROUNDING = 1e-6;
const SIGNIFICANT_DIGITS = 10;

export function stepsBetween(low: number, high: number, step: number): number[] {
  const count = Math.floor((high - low) / step + ROUNDING) + 1;
  return Array.from({ length: count }, (_, index) => low + index * step);
}

/** All with as many decimals as the longest needs. */
export function numerals(places: readonly number[]): string[] {
  const decimalsOf = (place: number): number =>
    place.toFixed(SIGNIFICANT_DIGITS).replace(/0+$/, '').split('.')[1]?.length ?? 0;
  const decimals = places.reduce((most, place) => Math.max(most, decimalsOf(place)), 0);
  return places.map((place) => `$${Number(place.toFixed(decimals)).toFixed(decimals)}$`);
}

export function numberedTicks(places: readonly number[], { settings }: Plotter): Ticks {
  return { places, values: numerals(places), length: LONG_TICK, inside: settings.ticksInside };
}

export async function drawAxis(plotter: Plotter, axis: Axis): Promise<void> {
  const { area, unit, axesVisible } = plotter.settings;
  const { side, ticks, label, visible = axesVisible } = axis;
  const { heading, facing } = OUTWARDS[side];
  const isUpright = heading.y === 0;
  const edges = { left: area.minX, right: area.maxX, top: area.maxY, bottom: area.minY };
  const across = axis.shiftedTo ?? edges[side];
  const at = (along: number): Point =>
    plotter.onPaper(isUpright ? { x: across, y: along } : { x: along, y: across });
  const [low, high] = isUpright ? [area.minY, area.maxY] : [area.minX, area.maxX];
  const breadth = isUpright ? boxWidth(area) * unit.x : boxHeight(area) * unit.y;

  if (visible) plotter.rule([at(low), at(high)]);
  const reaches = ticks.map(({ length, inside }) => (inside ? 0 : length));
  const tickRoom = reaches.reduce((most, reach) => Math.max(most, reach), 0);
  let valueRoom = 0;
  for (const { places, values, length, inside, across: isGrid } of ticks) {
    for (const [index, place] of places.entries()) {
      const from = advance(at(place), heading, isGrid ? -breadth : 0);
      plotter.rule([from, advance(at(place), heading, inside ? -length : length)]);
      const source = values[index];
      if (source === undefined) continue;
      const value = await plotter.measure(source);
      plotter.putOnPaper(value, advance(at(place), heading, tickRoom + TICKS_TO_VALUES), facing);
      const size = isUpright ? value.width : value.height + value.depth;
      valueRoom = Math.max(valueRoom, TICKS_TO_VALUES + size);
    }
  }
  if (label === undefined) return;
  const position = advance(at((low + high) / 2), heading, tickRoom + valueRoom + VALUES_TO_LABEL);
  plotter.putOnPaper(await plotter.measure(label), position, facing);
}
