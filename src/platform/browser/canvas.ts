import { startsWith, uintBytes } from '../../bytes.ts';
import { FigconvertError } from '../../diagnostics.ts';
import { type Box, boxAround, boxCorners } from '../../geometry/box.ts';
import type { Graphics, Ink } from '../platform.ts';

type Context = OffscreenCanvasRenderingContext2D;

const BYTES_PER_PIXEL = 4;
const ALPHA_OFFSET = 3;
/** Of 255. It is just under a half, so that two shapes that share a pixel leave no gap. */
const COVERED = 124;
/** A dot of one pixel may be spread over four. The one that has most of it stands for it. */
const TOUCHED = 32;
/** In pixels: room for a line that is widened so as not to fade away. */
const MARGIN = 3;

/** Where JFIF's header has its name, and its unit with the two densities. */
const JFIF = { name: 6, density: 13, inch: 1 };

export const graphics: Graphics<Context, Path2D> = {
  createContext(width, height) {
    // This keeps the pixels off the graphics card, whose picture differs from one machine to the next.
    const context = new OffscreenCanvas(width, height).getContext('2d', {
      willReadFrequently: true,
    });
    if (context) return context;
    throw new FigconvertError(`this browser has no canvas of ${width} x ${height} pixels`, {
      hint: 'lower --dpi, or convert to pdf or svg',
    });
  },

  createOutline: () => new Path2D(),
  withHardEdges,

  putPixels(context, data, width) {
    context.putImageData(new ImageData(new Uint8ClampedArray(data), width), 0, 0);
  },

  pixelsOf: (context) =>
    context.getImageData(0, 0, context.canvas.width, context.canvas.height).data,

  async encodeJpeg({ canvas }, quality, dpi) {
    const blob = await canvas.convertToBlob({ type: 'image/jpeg', quality: quality / 100 });
    const file = new Uint8Array(await blob.arrayBuffer());
    if (startsWith(file.subarray(JFIF.name), 'JFIF')) {
      file.set([JFIF.inch, ...uintBytes(dpi, 2), ...uintBytes(dpi, 2)], JFIF.density);
    }
    return file;
  },
};

/** A browser always smooths. So the shape is painted on nothing, and its coverage is rounded. */
function withHardEdges(context: Context, ink: Ink, paint: () => void): void {
  const area = pixelsAround(ink.bounds(), context);
  if (!area) return;
  const [left, top, width, height] = area;
  const image = context.getImageData(...area);
  context.putImageData(new ImageData(width, height), left, top);
  paint();
  const painted = context.getImageData(...area);
  const color = uintBytes(Number.parseInt(`${ink.color.slice(1)}ff`, 16), BYTES_PER_PIXEL);
  const [pixel = 0] = new Uint32Array(Uint8Array.from(color).buffer);
  const pixels = new Uint32Array(image.data.buffer);
  for (let index = 0; index < pixels.length; index++) {
    if (isInked(painted, index)) pixels[index] = pixel;
  }
  context.putImageData(image, left, top);
}

function isInked({ data, width }: ImageData, index: number): boolean {
  const own = coverageAt(data, index);
  if (own >= COVERED) return true;
  if (own < TOUCHED) return false;
  return [-width, -1, 1, width].every((step) => coverageAt(data, index + step) <= own);
}

const coverageAt = (data: Uint8ClampedArray, index: number): number =>
  data[index * BYTES_PER_PIXEL + ALPHA_OFFSET] ?? 0;

function pixelsAround(box: Box | undefined, context: Context) {
  const toPixels = context.getTransform();
  const around = box && boxAround(boxCorners(box).map((corner) => toPixels.transformPoint(corner)));
  if (!around) return undefined;
  const { minX, minY, maxX, maxY } = around;
  const left = Math.max(Math.floor(minX) - MARGIN, 0);
  const top = Math.max(Math.floor(minY) - MARGIN, 0);
  const width = Math.min(Math.ceil(maxX) + MARGIN, context.canvas.width) - left;
  const height = Math.min(Math.ceil(maxY) + MARGIN, context.canvas.height) - top;
  return width > 0 && height > 0 ? ([left, top, width, height] as const) : undefined;
}
