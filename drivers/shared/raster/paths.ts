import type { Context } from '#platform';
import { signedArea } from '../../../src/geometry/areas.ts';
import { flattenAll, polylineLength } from '../../../src/geometry/flatten.ts';
import type { Path } from '../../../src/geometry/path.ts';
import { solidColor } from '../../../src/model/color.ts';
import type { PathMark, Pen } from '../../../src/scene/scene.ts';
import type { Surface } from './surface.ts';

type PathBuilder = Pick<Context, 'moveTo' | 'lineTo' | 'bezierCurveTo' | 'closePath'>;

/** In pixels. A thinner line would fade away if smooth, and break up if not. */
const THINNEST_LINE = { smooth: 0.5, hard: 1 };

export function trace(builder: PathBuilder, path: Path): void {
  path.walk({
    moveTo({ x, y }) {
      builder.moveTo(x, y);
    },
    lineTo({ x, y }) {
      builder.lineTo(x, y);
    },
    curveTo(control1, control2, { x, y }) {
      builder.bezierCurveTo(control1.x, control1.y, control2.x, control2.y, x, y);
    },
    close() {
      builder.closePath();
    },
  });
}

export function setPath(context: Context, path: Path): void {
  context.beginPath();
  trace(context, path);
}

/** With hard edges, a glyph's strokes that are thinner than a pixel could miss them all. This widens the current path's. */
export function widenThinGlyph(context: Context, { path }: PathMark, { grid }: Surface): void {
  const polygons = flattenAll(path);
  const area = Math.abs(polygons.reduce((sum, polygon) => sum + signedArea(polygon), 0));
  const perimeter = polygons.reduce(
    (sum, polygon) => sum + polylineLength([...polygon, ...polygon.slice(0, 1)]),
    0,
  );
  const lacking = 1 / grid.pixelsPerBp - (2 * area) / perimeter;
  if (!(lacking > 0)) return;
  context.strokeStyle = context.fillStyle;
  context.lineWidth = lacking;
  context.lineJoin = 'round';
  context.stroke();
}

/** Strokes the current path. A canvas's mitre limit is 10 from the start, as the scene's is. */
export function stroke(context: Context, pen: Pen, { grid, smooth }: Surface): void {
  const thinnest = THINNEST_LINE[smooth ? 'smooth' : 'hard'] / grid.pixelsPerBp;
  context.strokeStyle = solidColor(pen.color);
  context.lineWidth = Math.max(pen.width, thinnest);
  context.lineCap = pen.cap;
  context.lineJoin = pen.join;
  if (pen.dash) {
    context.setLineDash([...pen.dash.lengths]);
    context.lineDashOffset = pen.dash.phase;
  }
  context.stroke();
  if (pen.dash) context.setLineDash([]);
}
