import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Box } from '../../../src/geometry/box.ts';
import { rectangle } from '../../../src/geometry/shapes.ts';
import { type RgbColor, solidColor } from '../../../src/model/color.ts';
import type { Mark, PathMark } from '../../../src/scene/scene.ts';
import { setPath, stroke } from './paths.ts';
import { PatternPainter } from './patterns.ts';
import { paintPicture, type Pictures } from './pictures.ts';
import type { Surface } from './surface.ts';
import { paintText } from './text.ts';

/** Paints marks on a surface. */
export class Painter {
  private readonly patterns: PatternPainter;

  /** @param hardFills get hard edges, though the surface is smooth */
  constructor(
    private readonly surface: Surface,
    private readonly pictures: Pictures,
    private readonly hardFills: ReadonlySet<Mark>,
  ) {
    this.patterns = new PatternPainter(surface);
  }

  paint(marks: readonly Mark[]): void {
    const { surface } = this;
    for (const mark of marks) {
      if (mark.clip) beginClip(surface.context, mark.clip);
      if (mark.kind === 'path') this.paintPath(mark);
      else if (mark.kind === 'text') paintText(mark, surface);
      else paintPicture(mark, this.pictures, surface);
      if (mark.clip) surface.context.restore();
    }
  }

  private paintPath(mark: PathMark): void {
    const { context } = this.surface;
    const { path, fill, pattern, pen } = mark;
    const isHard = this.hardFills.has(mark);
    setPath(context, path);
    if (isHard) context.antialias = 'none';
    if (fill) {
      context.fillStyle = solidColor(fill);
      context.fill(mark.nonZero ? 'nonzero' : 'evenodd');
    }
    if (pattern) {
      this.patterns.fill(pattern);
      setPath(context, path);
    }
    if (isHard) context.antialias = 'default';
    if (pen) stroke(context, pen, this.surface);
  }
}

/** It covers every pixel, also those that the page fills only in part. */
export function paintPaper(paper: RgbColor, { context, grid }: Surface): void {
  context.save();
  context.resetTransform();
  context.fillStyle = paper;
  context.fillRect(0, 0, grid.width, grid.height);
  context.restore();
}

function beginClip(context: SKRSContext2D, box: Box): void {
  context.save();
  setPath(context, rectangle(box));
  context.clip();
}
