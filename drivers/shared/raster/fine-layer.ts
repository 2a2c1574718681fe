import type { Context } from '#platform';
import type { Budget } from '../../../src/budget.ts';
import { type Box, boxHeight, boxWidth, Extent } from '../../../src/geometry/box.ts';
import { markBounds } from '../../../src/scene/bounds.ts';
import type { Mark } from '../../../src/scene/scene.ts';
import { stepsFor, stepsForDashes } from './cost.ts';
import type { PixelGrid } from './grid.ts';
import { Painter } from './paint.ts';
import type { Pictures } from './pictures.ts';
import { Surface } from './surface.ts';

/**
 * The marks from the first fill that touches another to the last. They are painted with several
 * samples to a pixel, and those fills with hard edges. Each sample then belongs to just one side of
 * a shared edge, and their mean is smooth and has no seam. The rest of the page is spared that cost.
 */
export interface FineLayer {
  /** Its range among the page's marks. */
  readonly start: number;
  readonly end: number;
  /** Along each side of a pixel: 2 or 4. */
  readonly samples: number;
  /** In pixels, as are `width` and `bandHeight`. */
  readonly left: number;
  readonly width: number;
  readonly bandHeight: number;
  /** They are painted one by one, to save memory. */
  readonly bands: readonly { top: number; marks: readonly Mark[] }[];
}

/** The pixels of the page that a mark may change, counted from the top left. */
interface Placed extends Box {
  readonly mark: Mark;
}

/** A larger layer gets 2 x 2 samples to a pixel, where a smaller one gets 4 x 4. */
const MAX_FINEST_PIXELS = 4_000_000;
const SAMPLES_PER_BAND = 2_000_000;
/** In pixels: room for a line that is widened so as not to fade away. */
const MARGIN = 1;

/** The finest layer that the budget allows, and pays for it. With none, the hard edges show. */
export function planFineLayer(
  marks: readonly Mark[],
  touching: ReadonlySet<Mark>,
  grid: PixelGrid,
  budget: Budget,
): FineLayer | undefined {
  if (touching.size === 0) return undefined;
  const start = marks.findIndex((mark) => touching.has(mark));
  const end = marks.findLastIndex((mark) => touching.has(mark)) + 1;
  const placed = marks.slice(start, end).flatMap((mark) => place(mark, grid) ?? []);
  const extent = new Extent();
  for (const box of placed) extent.addBox(box);
  const { box } = extent;
  if (!box) return undefined;

  const isLarge = boxWidth(box) * boxHeight(box) > MAX_FINEST_PIXELS;
  for (const samples of isLarge ? [2] : [4, 2]) {
    const layer = { start, end, samples, ...cutIntoBands(placed, box, samples) };
    const steps = stepsForFineLayer(layer, grid);
    if (steps > budget.room('painting')) continue;
    budget.spend('painting', steps);
    return layer;
  }
  return undefined;
}

function cutIntoBands(placed: readonly Placed[], box: Box, samples: number) {
  const [width, height] = [boxWidth(box), boxHeight(box)];
  const bandCount = Math.ceil((width * height * samples ** 2) / SAMPLES_PER_BAND);
  const bandHeight = Math.ceil(height / bandCount);
  const bands = [];
  for (let top = box.minY; top < box.maxY; top += bandHeight) {
    const shown = placed.filter(({ minY, maxY }) => maxY > top && minY < top + bandHeight);
    if (shown.length > 0) bands.push({ top, marks: shown.map(({ mark }) => mark) });
  }
  return { left: box.minX, width, bandHeight, bands };
}

function place(mark: Mark, { width, height, pixelsPerBp }: PixelGrid): Placed | undefined {
  const box = markBounds(mark);
  if (!box) return undefined;
  const minX = Math.max(Math.floor(box.minX * pixelsPerBp) - MARGIN, 0);
  const maxX = Math.min(Math.ceil(box.maxX * pixelsPerBp) + MARGIN, width);
  const minY = Math.max(height - Math.ceil(box.maxY * pixelsPerBp) - MARGIN, 0);
  const maxY = Math.min(height - Math.floor(box.minY * pixelsPerBp) + MARGIN, height);
  return minX < maxX && minY < maxY ? { mark, minX, minY, maxX, maxY } : undefined;
}

export function paintFineLayer(
  { samples, left, width, bandHeight, bands }: FineLayer,
  touching: ReadonlySet<Mark>,
  pictures: Pictures,
  page: Surface,
): void {
  const size = { width: width * samples, height: bandHeight * samples };
  const fine = new Surface(page.graphics, page.grid, page.smooth, size);
  try {
    // Skia copies the page whenever its pending images grow large, so it gets them at their final size.
    const halvings = (samples === 4 ? [2, 1] : [1]).map((scale) =>
      fine.addCanvas(width * scale, bandHeight * scale),
    );
    const painter = new Painter(fine, pictures, touching);
    for (const { top, marks } of bands) {
      clear(fine.context);
      fine.context.setTransform(samples, 0, 0, samples, -left * samples, -top * samples);
      fine.context.transform(...page.grid.toPixels);
      painter.paint(marks);
      const { canvas } = halvings.reduce(halveInto, fine.context);
      page.context.save();
      page.context.resetTransform();
      page.context.drawImage(canvas, left, top);
      page.context.restore();
    }
  } finally {
    fine.release();
  }
}

function clear(context: Context): void {
  context.resetTransform();
  context.clearRect(0, 0, context.canvas.width, context.canvas.height);
}

/** At exactly half the size, bilinear filtering gives the mean of four pixels. */
function halveInto({ canvas }: Context, half: Context): Context {
  clear(half);
  half.imageSmoothingQuality = 'low';
  half.drawImage(canvas, 0, 0, canvas.width / 2, canvas.height / 2);
  return half;
}

/** In steps: for a sample of the fine layer to be cleared and averaged, and for a point to be traced again. */
const FINE_STEPS = { sample: 0.05, point: 3 };

/** Beyond what its marks have paid at the size of the page, which also covers the search for seams. */
function stepsForFineLayer(layer: FineLayer, grid: PixelGrid): number {
  const { samples, width, bandHeight, bands } = layer;
  const fine = {
    width: width * samples,
    height: bands.length * bandHeight * samples,
    pixelsPerBp: grid.pixelsPerBp * samples,
  };
  let steps = fine.width * fine.height * FINE_STEPS.sample;
  const seen = new Set<Mark>();
  for (const mark of bands.flatMap(({ marks }) => marks)) {
    if (seen.has(mark)) steps += stepsToRepeat(mark);
    else steps += Math.max(stepsFor(mark, fine) - stepsFor(mark, grid), 0);
    seen.add(mark);
  }
  return steps;
}

/** In each further band, a mark is traced and dashed anew. */
function stepsToRepeat(mark: Mark): number {
  if (mark.kind === 'image') return 0;
  if (mark.kind === 'text') return mark.content.length * FINE_STEPS.point;
  return mark.path.pointCount * FINE_STEPS.point + stepsForDashes(mark);
}
