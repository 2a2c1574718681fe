import type { Image } from '../../../src/images/image.ts';
import type { Raster } from '../../../src/images/raster.ts';
import { imageMatrix, uprightSize } from '../../../src/scene/queries.ts';
import type { ImageMark, Mark } from '../../../src/scene/scene.ts';
import type { Canvas, Surface } from './surface.ts';

/** A picture that is enlarged this much shows its pixels as squares, as it does in PDF. */
const BLOCKY_ENLARGEMENT = 2;

export type Pictures = ReadonlyMap<Image, Canvas>;

/** A canvas for each picture among the marks. */
export async function loadPictures(marks: readonly Mark[], surface: Surface): Promise<Pictures> {
  const pictures = new Map<Image, Canvas>();
  for (const mark of marks) {
    if (mark.kind === 'image' && mark.image.kind === 'bitmap' && !pictures.has(mark.image)) {
      pictures.set(mark.image, toCanvas(await mark.image.pixels(), surface));
    }
  }
  return pictures;
}

function toCanvas({ width, height, data }: Raster, surface: Surface): Canvas {
  const context = surface.addCanvas(width, height);
  surface.graphics.putPixels(context, data, width);
  return context.canvas;
}

export function paintPicture(mark: ImageMark, pictures: Pictures, surface: Surface): void {
  const picture = pictures.get(mark.image);
  if (!picture) return;
  const { context, grid, smooth } = surface;
  const { width, height } = uprightSize(mark);
  const enlargement = grid.pixelsPerBp * Math.min(width / picture.width, height / picture.height);
  context.save();
  context.imageSmoothingEnabled = smooth && enlargement < BLOCKY_ENLARGEMENT;
  context.imageSmoothingQuality = 'high';
  context.transform(...imageMatrix(mark));
  // The picture's own y runs downwards.
  context.transform(1, 0, 0, -1, 0, 1);
  context.drawImage(picture, 0, 0, 1, 1);
  context.restore();
}
