import type { Box } from '../../../src/geometry/box.ts';
import type { Path } from '../../../src/geometry/path.ts';
import { polar, toRadians } from '../../../src/geometry/point.ts';
import type { ArcHint, EllipseHint } from '../../../src/geometry/shape-hint.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { joinedPieces, LARGEST_ARC_RADIUS } from '../shared/paths.ts';
import { centimetres, type PointWriter } from '../shared/units.ts';

/** Writes geometry as the pieces of a TikZ path, between which a line may break. */
export class Geometry {
  constructor(readonly point: PointWriter) {}

  rectangle({ minX, minY, maxX, maxY }: Box): string {
    return `${this.point({ x: minX, y: minY })} rectangle ${this.point({ x: maxX, y: maxY })}`;
  }

  outline(path: Path): string[] {
    const { shape } = path;
    if (shape?.kind === 'rectangle') return [this.rectangle(shape.box)];
    if (shape?.kind === 'ellipse') return this.ellipse(shape);
    if (shape?.kind !== 'arc' || !isDrawableArc(shape)) return joinedPieces(path, this.point);
    const pieces = [this.arcStart(shape), arcOperation(shape)];
    return shape.wedge ? [...pieces, `-- ${this.point(shape.center)}`, '-- cycle'] : pieces;
  }

  arcStart({ center, radius, startAngle }: ArcHint): string {
    return this.point(polar(center, radius, toRadians(startAngle)));
  }

  private ellipse({ center, radiusX, radiusY, angle }: EllipseHint): string[] {
    if (radiusX === radiusY) return [this.point(center), `circle [radius=${centimetres(radiusX)}]`];
    const rotation = angle === 0 ? '' : `, rotate=${formatNumber(angle)}`;
    const radii = `x radius=${centimetres(radiusX)}, y radius=${centimetres(radiusY)}`;
    return [this.point(center), `ellipse [${radii}${rotation}]`];
  }
}

export const isDrawableArc = ({ radius }: ArcHint): boolean => radius <= LARGEST_ARC_RADIUS;

export function arcOperation({ startAngle, endAngle, radius }: ArcHint): string {
  const angles = `start angle=${formatNumber(startAngle)}, end angle=${formatNumber(endAngle)}`;
  return `arc [${angles}, radius=${centimetres(radius)}]`;
}
