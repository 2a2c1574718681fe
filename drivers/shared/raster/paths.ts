import type { Context } from '#platform';
import type { Path } from '../../../src/geometry/path.ts';
import { solidColor } from '../../../src/model/color.ts';
import type { Pen } from '../../../src/scene/scene.ts';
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
