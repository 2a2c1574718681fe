import type { Box } from '../../../src/geometry/box.ts';
import type { Path } from '../../../src/geometry/path.ts';
import { polar, toRadians } from '../../../src/geometry/point.ts';
import type { ArcHint, EllipseHint } from '../../../src/geometry/shape-hint.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { joinedPieces, LARGEST_ARC_RADIUS } from '../shared/paths.ts';
import type { PointWriter } from '../shared/units.ts';
import type { Grid } from './grid.ts';

const DECIMALS = 3;

/** Writes geometry as the pieces of a TikZ path, between which a line may break. */
export class Geometry {
  constructor(private readonly grid: Grid) {}

  readonly point: PointWriter = (point) => this.grid.point(point, DECIMALS);

  rectangle({ minX, minY, maxX, maxY }: Box): string {
    return `${this.point({ x: minX, y: minY })} rectangle ${this.point({ x: maxX, y: maxY })}`;
  }

  outline(path: Path): string[] {
    const { shape } = path;
    if (shape?.kind === 'rectangle') return [this.rectangle(shape.box)];
    if (shape?.kind === 'ellipse') return this.ellipse(shape);
    if (shape?.kind !== 'arc' || shape.radius > LARGEST_ARC_RADIUS) {
      return joinedPieces(path, this.point);
    }
    const pieces = this.arc(shape);
    return shape.wedge ? [...pieces, `-- ${this.point(shape.center)}`, '-- cycle'] : pieces;
  }

  private arc({ center, radius, startAngle, endAngle }: ArcHint): string[] {
    const angles = `start angle=${formatNumber(startAngle)}, end angle=${formatNumber(endAngle)}`;
    const start = polar(center, radius, toRadians(startAngle));
    return [this.point(start), `arc [${angles}, radius=${this.length(radius)}]`];
  }

  private ellipse({ center, radiusX, radiusY, angle }: EllipseHint): string[] {
    if (radiusX === radiusY) return [this.point(center), `circle [radius=${this.length(radiusX)}]`];
    const rotation = angle === 0 ? '' : `, rotate=${formatNumber(angle)}`;
    const radii = `x radius=${this.length(radiusX)}, y radius=${this.length(radiusY)}`;
    return [this.point(center), `ellipse [${radii}${rotation}]`];
  }

  private length(length: number): string {
    return this.grid.length(length, DECIMALS);
  }
}
