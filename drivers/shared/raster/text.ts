import type { Outline } from '#platform';
import { solidColor } from '../../../src/model/color.ts';
import { glyphSpace } from '../../../src/scene/glyphs.ts';
import type { TextMark } from '../../../src/scene/scene.ts';
import { EM, type Face, type Glyph } from '../../../src/text/face.ts';
import { trace } from './paths.ts';
import type { Surface } from './surface.ts';

/** In pixels. Without smoothing, a stem that passes between the centres of pixels would drop out. */
const EMBOLDENING = 0.35;

/** Glyphs never change, so conversions can share their outlines. */
const outlines = new WeakMap<Glyph, Outline>();

export function paintText(mark: TextMark, surface: Surface): void {
  const { context, grid, smooth } = surface;
  context.save();
  context.transform(...glyphSpace(mark));
  context.fillStyle = solidColor(mark.color);
  if (!smooth) {
    context.strokeStyle = solidColor(mark.color);
    context.lineJoin = 'bevel';
    context.lineWidth = (EMBOLDENING * EM) / (mark.size * grid.pixelsPerBp);
  }
  for (const { face, glyphs, kern } of mark.line.runs) {
    if (kern) context.translate(kern, 0);
    for (const glyph of glyphs) {
      const outline = outlineOf(glyph, face, surface);
      context.fill(outline, 'nonzero');
      if (!smooth) context.stroke(outline);
      context.translate(glyph.advance, 0);
    }
  }
  context.restore();
}

function outlineOf(glyph: Glyph, face: Face, { graphics }: Surface): Outline {
  let outline = outlines.get(glyph);
  if (!outline) {
    outline = graphics.createOutline();
    trace(outline, face.outline(glyph));
    outlines.set(glyph, outline);
  }
  return outline;
}
