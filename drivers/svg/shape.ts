import { type Box, boxHeight, boxWidth } from '../../src/geometry/box.ts';
import { solidColor } from '../../src/model/color.ts';
import type { EllipseHint, PathMark } from '../../src/scene/scene.ts';
import { formatNumber } from '../numbers.ts';
import type { Canvas } from './canvas.ts';
import { patternFill, strokeAttributes } from './paint.ts';
import { attribute } from './xml.ts';

export function pathElements(mark: PathMark, canvas: Canvas): string {
  const geometry = geometryOf(mark, canvas) + (mark.nonZero ? ' fill-rule="nonzero"' : '');
  const fill = attribute('fill', mark.fill && solidColor(mark.fill));
  const stroke = strokeAttributes(mark.pen);
  if (!mark.pattern) return `<${geometry}${fill}${stroke}/>`;
  return `<${geometry}${fill}/>\n<${geometry} fill="${patternFill(mark.pattern, canvas)}"${stroke}/>`;
}

/** The element's name and its geometric attributes. */
function geometryOf({ path, shape, pen, pattern }: PathMark, canvas: Canvas): string {
  // A rect's dashes would start elsewhere than the path's, and a pattern would turn with an ellipse.
  if (shape?.kind === 'rectangle' && !pen?.dash && boxWidth(shape.box) * boxHeight(shape.box) > 0) {
    const rounding = shape.cornerRadius > 0 ? ` rx="${formatNumber(shape.cornerRadius)}"` : '';
    return `rect${boxAttributes(shape.box, canvas)}${rounding}`;
  }
  if (shape?.kind === 'ellipse' && !(pattern && shape.angle !== 0)) {
    return ellipseGeometry(shape, canvas);
  }
  return `path d="${canvas.pathData(path)}"`;
}

export function boxAttributes(box: Box, canvas: Canvas): string {
  const corner = { x: box.minX, y: box.maxY };
  const size = `width="${formatNumber(boxWidth(box))}" height="${formatNumber(boxHeight(box))}"`;
  return ` x="${canvas.x(corner)}" y="${canvas.y(corner)}" ${size}`;
}

function ellipseGeometry({ center, radiusX, radiusY, angle }: EllipseHint, canvas: Canvas): string {
  const place = `cx="${canvas.x(center)}" cy="${canvas.y(center)}"`;
  if (radiusX === radiusY) return `circle ${place} r="${formatNumber(radiusX, 3)}"`;
  const radii = `rx="${formatNumber(radiusX, 3)}" ry="${formatNumber(radiusY, 3)}"`;
  return `ellipse ${place} ${radii}${canvas.rotation(angle, center)}`;
}
