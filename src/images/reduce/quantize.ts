import type { Rgb } from '../../model/color.ts';
import { alphaOf, forEachRun, OPAQUE, type Pixel, pixelOf, type Raster, rgbOf } from '../raster.ts';
import { representativeColors } from './clusters.ts';
import { type IndexedRaster, indexExactly, MAX_PALETTE_SIZE } from './indexed.ts';

/** So many equal pixels in a row are taken for a flat area. */
const FLAT_RUN = 16;
/** The places that flat areas of unknown colours leave for edges and photographs. */
const PLACES_FOR_BLENDS = 96;
/** Colours that agree in these bits are treated as one, which bounds the work on a photograph. */
const SIMILARITY_MASK = 0xfcfcfc00;

/**
 * Reduces a picture to a palette. Its pixels are opaque, except for at most one colour that is clear.
 * @param inks colours that stay exact wherever they occur, as do those of flat areas
 */
export function quantize(raster: Raster, inks: ReadonlySet<Pixel>): IndexedRaster {
  return indexExactly(raster) ?? mapToPalette(raster, choosePalette(raster, inks));
}

/** The colours to keep exactly, the most important first, and then blends for the others. */
function choosePalette(raster: Raster, inks: ReadonlySet<Pixel>): Pixel[] {
  const clear = new Set<Pixel>();
  const inked = new Map<Pixel, number>();
  const flat = new Map<Pixel, number>();
  const similar = new Map<number, { pixel: Pixel; weight: number }>();
  forEachRun(raster, (pixel, start, end) => {
    const length = end - start;
    if (alphaOf(pixel) !== OPAQUE) clear.add(pixel);
    else if (inks.has(pixel)) inked.set(pixel, (inked.get(pixel) ?? 0) + length);
    else {
      if (length >= FLAT_RUN) flat.set(pixel, (flat.get(pixel) ?? 0) + length);
      const group = similar.get(pixel & SIMILARITY_MASK);
      if (group) group.weight += length;
      else similar.set(pixel & SIMILARITY_MASK, { pixel, weight: length });
    }
  });

  const known = [...clear, ...byFrequency(inked)].slice(0, MAX_PALETTE_SIZE);
  const room = Math.max(MAX_PALETTE_SIZE - PLACES_FOR_BLENDS - known.length, 0);
  const exact = [...known, ...byFrequency(flat).slice(0, room)];
  const others = [...similar.values()].map(({ pixel, weight }) => ({ ...rgbOf(pixel), weight }));
  const blends = representativeColors(others, MAX_PALETTE_SIZE - exact.length);
  return [...new Set([...exact, ...blends.map((color) => pixelOf(color))])];
}

function byFrequency(counts: ReadonlyMap<Pixel, number>): Pixel[] {
  return [...counts].sort(([, a], [, b]) => b - a).map(([pixel]) => pixel);
}

function mapToPalette(raster: Raster, palette: readonly Pixel[]): IndexedRaster {
  const { width, height } = raster;
  const exactPlaces = new Map(palette.map((pixel, place) => [pixel, place]));
  const candidates = palette.flatMap((pixel, place) =>
    alphaOf(pixel) === OPAQUE ? [{ ...rgbOf(pixel), place }] : [],
  );
  const nearestPlaces = new Map<number, number>();
  const indices = new Uint8Array(width * height);
  forEachRun(raster, (pixel, start, end) => {
    let place = exactPlaces.get(pixel) ?? nearestPlaces.get(pixel & SIMILARITY_MASK);
    if (place === undefined) {
      place = nearestPlace(rgbOf(pixel), candidates);
      nearestPlaces.set(pixel & SIMILARITY_MASK, place);
    }
    indices.fill(place, start, end);
  });
  return { width, height, palette, indices };
}

function nearestPlace(color: Rgb, candidates: readonly (Rgb & { place: number })[]): number {
  let nearest = 0;
  let least = Infinity;
  for (const { r, g, b, place } of candidates) {
    const distance = (r - color.r) ** 2 + (g - color.g) ** 2 + (b - color.b) ** 2;
    if (distance < least) {
      nearest = place;
      least = distance;
    }
  }
  return nearest;
}
