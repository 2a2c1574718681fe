import type { Box } from '../../src/geometry/box.ts';
import type { Path } from '../../src/geometry/path.ts';
import { modulo, type Point, polar, samePoint, toRadians } from '../../src/geometry/point.ts';
import { BP_PER_CM, unitLength, type Units } from '../../src/model/units.ts';
import type { ArcHint, EllipseHint, PathMark } from '../../src/scene/scene.ts';
import { formatNumber } from '../numbers.ts';

/** In bp. pgf's sines have five digits, which is too few for the centre of a flatter arc. */
const LARGEST_ARC_RADIUS = 1000;

export const centimetres = (length: number): string => formatNumber(length / BP_PER_CM, 3);

/** Writes geometry as the pieces of a TikZ path, between which a line may break. */
export class Geometry {
  private readonly origin: Point;

  /** Coordinates start near the page's corner, on the author's grid, so round numbers stay round. */
  constructor(drawingOrigin: Point, units: Units, magnification: number) {
    const grid = unitLength(units) * Math.min(magnification, 1);
    const nearCorner = (value: number): number => modulo(value + grid / 2, grid) - grid / 2;
    this.origin = { x: nearCorner(drawingOrigin.x), y: nearCorner(drawingOrigin.y) };
  }

  point({ x, y }: Point): string {
    return `(${centimetres(x - this.origin.x)},${centimetres(y - this.origin.y)})`;
  }

  rectangle({ minX, minY, maxX, maxY }: Box): string {
    return `${this.point({ x: minX, y: minY })} rectangle ${this.point({ x: maxX, y: maxY })}`;
  }

  outline({ shape, path }: PathMark): string[] {
    if (shape?.kind === 'rectangle') return [this.rectangle(shape.box)];
    if (shape?.kind === 'ellipse') return this.ellipse(shape);
    if (shape?.kind !== 'arc' || !isDrawableArc(shape)) return this.path(path);
    const pieces = [this.arcStart(shape), arcOperation(shape)];
    return shape.wedge ? [...pieces, `-- ${this.point(shape.center)}`, '-- cycle'] : pieces;
  }

  path(path: Path): string[] {
    const pieces: string[] = [];
    for (const { start, segments, closed } of path) {
      pieces.push(this.point(start));
      let returned = false;
      for (const [index, segment] of segments.entries()) {
        returned = closed && index === segments.length - 1 && samePoint(segment.to, start);
        const to = returned ? 'cycle' : this.point(segment.to);
        if (segment.kind === 'line') pieces.push(`-- ${to}`);
        else {
          pieces.push(
            `.. controls ${this.point(segment.control1)} and ${this.point(segment.control2)} .. ${to}`,
          );
        }
      }
      if (closed && !returned) pieces.push('-- cycle');
    }
    return pieces;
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
