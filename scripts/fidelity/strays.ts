// Finds the pixels of one page that nothing near the same place on the other accounts for.

import type { Alignment } from './align.ts';
import { CHANNELS, viewOf, WHITE } from './page.ts';

/** Levels by which an area of one colour may differ. */
const FLAT_TOLERANCE = 10;
/** Levels by which an anti-aliased edge may differ, before `EDGE_SHARE` is added. */
const EDGE_TOLERANCE = 24;
/** The share of an edge's own contrast by which it may differ. */
const EDGE_SHARE = 0.3;
/** An area is flat if no level within `FLAT_RADIUS` pixels differs by more than `FLAT_RIPPLE`. */
const FLAT_RADIUS = 2;
const FLAT_RIPPLE = 2;

/** Byte offsets of stray pixels. */
export interface Strays {
  /** Only in the reference. */
  readonly missing: number[];
  /** Only in the candidate. */
  readonly extra: number[];
}

/** The white border, in pixels, that keeps every search within the page. */
export function marginFor(radius: number): number {
  return radius + FLAT_RADIUS;
}

export function countStrays({ missing, extra }: Strays): number {
  return missing.length + extra.length;
}

function isFlat(view: DataView, row: number, at: number): boolean {
  const level = view.getUint8(at);
  for (let dy = -FLAT_RADIUS; dy <= FLAT_RADIUS; dy++) {
    for (let dx = -FLAT_RADIUS; dx <= FLAT_RADIUS; dx++) {
      const neighbour = view.getUint8(at + dy * row + dx * CHANNELS);
      if (Math.abs(neighbour - level) > FLAT_RIPPLE) return false;
    }
  }
  return true;
}

/** Whether one channel takes a level from `low` to `high` within `radius` pixels of `at`. */
function occursNear(
  view: DataView,
  row: number,
  at: number,
  radius: number,
  low: number,
  high: number,
): boolean {
  // The nearest rows come first, because that is where a match usually is.
  for (let distance = 0; distance <= radius; distance++) {
    for (let dx = -radius; dx <= radius; dx++) {
      const above = view.getUint8(at - distance * row + dx * CHANNELS);
      const below = view.getUint8(at + distance * row + dx * CHANNELS);
      if ((above >= low && above <= high) || (below >= low && below <= high)) return true;
    }
  }
  return false;
}

/** A pixel is accounted for if each channel lies within the range that it takes nearby. */
function isStray(own: DataView, other: DataView, row: number, pixel: number, radius: number) {
  for (let at = pixel; at < pixel + CHANNELS; at++) {
    const level = own.getUint8(at);
    const difference = other.getUint8(at) - level;
    if (Math.abs(difference) <= FLAT_TOLERANCE) continue;

    // The other page supplies one end of that range right here; only the far end is sought.
    const needsDarker = difference > 0;
    const contrast = needsDarker ? WHITE - level : level;
    const tolerance = isFlat(own, row, at)
      ? FLAT_TOLERANCE
      : EDGE_TOLERANCE + EDGE_SHARE * contrast;
    const low = needsDarker ? 0 : Math.ceil(level - tolerance);
    const high = needsDarker ? Math.floor(level + tolerance) : WHITE;
    if (!occursNear(other, row, at, radius, low, high)) return true;
  }
  return false;
}

/** The first pixel from `pixel` on that may differ, or one at or past `end` if none does. */
function skipEqualPixels(a: DataView, b: DataView, pixel: number, end: number): number {
  let at = pixel;
  while (at < end && a.getInt32(at, true) === b.getInt32(at, true)) at += 4;
  return at - (at % CHANNELS);
}

/** The search may stop early once it has found `limit` strays. */
export function findStrays(alignment: Alignment, radius: number, limit: number): Strays {
  const { width, height } = alignment.reference;
  const reference = viewOf(alignment.reference);
  const candidate = viewOf(alignment.candidate);
  const margin = marginFor(radius);
  const row = width * CHANNELS;
  const strays: Strays = { missing: [], extra: [] };

  for (let y = margin; y < height - margin && countStrays(strays) < limit; y++) {
    const end = (y + 1) * row - margin * CHANNELS;
    let pixel = skipEqualPixels(reference, candidate, y * row + margin * CHANNELS, end);
    while (pixel < end) {
      if (isStray(reference, candidate, row, pixel, radius)) strays.missing.push(pixel);
      if (isStray(candidate, reference, row, pixel, radius)) strays.extra.push(pixel);
      pixel = skipEqualPixels(reference, candidate, pixel + CHANNELS, end);
    }
  }
  return strays;
}
