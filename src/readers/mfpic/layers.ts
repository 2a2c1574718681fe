// For what is painted over a whole box, and then cut to an outline.

import { type Box, boxBetween } from '../../geometry/box.ts';
import { type Contour } from '../../geometry/contour.ts';
import { ORIGIN } from '../../geometry/point.ts';
import { Canvas } from './canvas.ts';
import type { Mfpic } from './state.ts';

export function boundsOf(outline: Contour, { document }: Mfpic): Box {
  const probe = new Canvas(document);
  probe.reserve(outline);
  return probe.inkBox ?? boxBetween(ORIGIN, ORIGIN);
}

/** Paints on a canvas of its own, and keeps what lies within the outline. */
export function paintWithin(outline: Contour, mfpic: Mfpic, paint: (canvas: Canvas) => void): void {
  const layer = new Canvas(mfpic.document);
  paint(layer);
  layer.clip(outline);
  layer.marks.forEach((mark) => mfpic.graph.canvas.add(mark));
}
