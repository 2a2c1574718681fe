import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Box } from '../../src/geometry/box.ts';
import { rectangle } from '../../src/geometry/shapes.ts';
import { type RgbColor, solidColor } from '../../src/model/color.ts';
import type { Page, PathMark } from '../../src/scene/scene.ts';
import { setPath, stroke } from './paths.ts';
import { PatternPainter } from './patterns.ts';
import { loadPictures, paintPicture } from './pictures.ts';
import type { Surface } from './surface.ts';
import { paintText } from './text.ts';

/** @param paper covers every pixel, also those that the page fills only in part */
export async function paintPage(
  { marks }: Page,
  paper: RgbColor | undefined,
  surface: Surface,
): Promise<void> {
  const { context } = surface;
  const pictures = await loadPictures(marks, surface);
  const patterns = new PatternPainter(surface);
  if (paper) paintPaper(paper, surface);

  for (const mark of marks) {
    if (mark.clip) beginClip(context, mark.clip);
    if (mark.kind === 'path') paintPath(mark, patterns, surface);
    else if (mark.kind === 'text') paintText(mark, surface);
    else {
      const picture = pictures.get(mark.image);
      if (picture) paintPicture(mark, picture, surface);
    }
    if (mark.clip) context.restore();
  }
}

function paintPaper(paper: RgbColor, { context, grid }: Surface): void {
  context.save();
  context.resetTransform();
  context.fillStyle = paper;
  context.fillRect(0, 0, grid.width, grid.height);
  context.restore();
}

function beginClip(context: SKRSContext2D, box: Box): void {
  context.save();
  setPath(context, [rectangle(box)]);
  context.clip();
}

function paintPath(mark: PathMark, patterns: PatternPainter, surface: Surface): void {
  const { context } = surface;
  const { path, fill, pattern, pen } = mark;
  setPath(context, path);
  if (fill) {
    context.fillStyle = solidColor(fill);
    context.fill(mark.nonZero ? 'nonzero' : 'evenodd');
  }
  if (pattern) {
    patterns.fill(pattern);
    setPath(context, path);
  }
  if (pen) stroke(context, pen, surface);
}
