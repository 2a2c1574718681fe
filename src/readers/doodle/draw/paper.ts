import { simplePolygons, windsOnce } from '../../../geometry/areas.ts';
import { crossing, type Line } from '../../../geometry/lines.ts';
import type { Meter } from '../../../geometry/meter.ts';
import { interpolate, type Point, samePoint } from '../../../geometry/point.ts';
import type { Stroke } from '../../../model/style.ts';
import type { Sketch } from '../../shared/sketch.ts';
import type { Edge, EdgeStyle, Sheet, Trim } from '../sheet.ts';
import type { Projection } from './projection.ts';
import { DEPTH, HAIRLINE, PEN } from './style.ts';

const STROKES: Record<EdgeStyle, Stroke> = {
  border: PEN,
  valley: { ...PEN, dash: [5, 5] },
  mountain: { ...PEN, dash: [5, 3, 1, 3, 1, 3] },
  xray: { ...PEN, dash: [1, 2] },
  crease: HAIRLINE,
};

export function drawFaces(sketch: Sketch, sheet: Sheet, project: Projection, meter: Meter): void {
  for (const { corners, color } of sheet.faces) {
    const polygons = [corners.map((name) => project.vertex(name))];
    meter(corners.length);
    // Doodle fills by the non-zero rule, and a figure by the even-odd rule.
    const parts = windsOnce(polygons, meter)
      ? polygons
      : simplePolygons({ polygons, nonZero: true }, [], meter);
    for (const part of parts) sketch.polygon(part, { depth: DEPTH.faces, fill: { color } });
  }
}

export function drawEdges(sketch: Sketch, sheet: Sheet, project: Projection): void {
  for (const edge of sheet.edges) {
    const segment = sheet.isDrawn(edge) ? drawnPart(edge, project) : undefined;
    if (segment) sketch.line(segment, { depth: DEPTH.edges, stroke: STROKES[edge.style] });
  }
}

/** Undefined where the gaps leave nothing, or the edge has no end. */
function drawnPart({ ends, trims }: Edge, project: Projection): Line | undefined {
  const whole = project.line(ends);
  const trimmed = (end: Point, other: Point, trim: Trim): Point =>
    typeof trim === 'number'
      ? interpolate(end, other, trim / 100)
      : (crossing(whole, project.line(trim)) ?? end);
  const part: Line = [trimmed(whole[0], whole[1], trims[0]), trimmed(whole[1], whole[0], trims[1])];
  return samePoint(...part) || part.some((end) => project.isFarOff(end)) ? undefined : part;
}
