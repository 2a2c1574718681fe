import { type Box, boxBetween } from '../../geometry/box.ts';
import { type Contour, transformed } from '../../geometry/contour.ts';
import { compose, IDENTITY, type Matrix, transformPoint } from '../../geometry/matrix.ts';
import { ORIGIN, type Point } from '../../geometry/point.ts';
import type { Canvas } from './canvas.ts';

/** The coordinates of a picture or a tile, and the canvas on which they lie. */
export class Graph {
  /** From the graph's units to bp, before any transform of the user's. The lower left corner is the origin. */
  readonly scaling: Matrix;
  /** Of `\rotate` and its like. */
  transform = IDENTITY;
  private last: { contour: Contour; transform: Matrix; onCanvas: Contour } | undefined;

  /** `unit` is in bp, and `bounds` in units. */
  constructor(
    public canvas: Canvas,
    unit: Point,
    readonly bounds: Box,
  ) {
    this.scaling = [unit.x, 0, 0, unit.y, -unit.x * bounds.minX, -unit.y * bounds.minY];
  }

  get matrix(): Matrix {
    return compose(this.scaling, this.transform);
  }

  /** The room that the picture asks for, in bp. */
  get frame(): Box {
    const { maxX: x, maxY: y } = this.bounds;
    return boxBetween(ORIGIN, transformPoint(this.scaling, { x, y }));
  }

  point(point: Point): Point {
    return transformPoint(this.matrix, point);
  }

  /** The same object for each prefix of one figure, so that its fill and its line can be told to belong together. */
  contour(contour: Contour): Contour {
    const { last, transform } = this;
    if (last?.contour === contour && last.transform === transform) return last.onCanvas;
    this.last = { contour, transform, onCanvas: transformed(contour, this.matrix) };
    return this.last.onCanvas;
  }
}
