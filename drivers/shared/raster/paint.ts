import type { Context } from '#platform';
import type { Box } from '../../../src/geometry/box.ts';
import { rectangle } from '../../../src/geometry/shapes.ts';
import type { RgbColor } from '../../../src/model/color.ts';
import type { Mark, PathMark } from '../../../src/scene/scene.ts';
import { setPath, stroke, widenThinGlyph } from './paths.ts';
import { PatternPainter } from './patterns.ts';
import { paintPicture, type Pictures } from './pictures.ts';
import { inkOf, type Surface } from './surface.ts';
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
      else if (mark.kind === 'image') paintPicture(mark, this.pictures, surface);
      else surface.apply(inkOf(mark, mark.color), () => paintText(mark, surface));
      if (mark.clip) surface.context.restore();
    }
  }

  private paintPath(mark: PathMark): void {
    const { surface } = this;
    const { context, graphics } = surface;
    const { path, fill, pattern, pen } = mark;
    setPath(context, path);
    if (fill) {
      const ink = inkOf(mark, fill);
      const paint = (): void => {
        context.fill(mark.nonZero ? 'nonzero' : 'evenodd');
        if (mark.role === 'glyphs' && !surface.smooth) widenThinGlyph(context, mark, surface);
      };
      context.fillStyle = ink.color;
      if (this.hardFills.has(mark)) graphics.withHardEdges(context, ink, paint);
      else surface.apply(ink, paint);
    }
    if (pattern) {
      surface.apply(inkOf(mark, pattern.color), () => this.patterns.fill(pattern));
      setPath(context, path);
    }
    if (pen) surface.apply(inkOf(mark, pen.color), () => stroke(context, pen, surface));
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

function beginClip(context: Context, box: Box): void {
  context.save();
  setPath(context, rectangle(box));
  context.clip();
}
