import type { Point } from './point.ts';

/** An upright rectangle. */
export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export const boxWidth = (box: Box): number => box.maxX - box.minX;
export const boxHeight = (box: Box): number => box.maxY - box.minY;

export function boxCenter({ minX, minY, maxX, maxY }: Box): Point {
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}

export function boxBetween(a: Point, b: Point): Box {
  return {
    minX: Math.min(a.x, b.x),
    minY: Math.min(a.y, b.y),
    maxX: Math.max(a.x, b.x),
    maxY: Math.max(a.y, b.y),
  };
}

/** The square that reaches so far to each side of a point. */
export function boxAt({ x, y }: Point, reach = 0): Box {
  return { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach };
}

/** From (minX, minY), first along the x axis. */
export function boxCorners({ minX, minY, maxX, maxY }: Box): [Point, Point, Point, Point] {
  return [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ];
}

export function growBox({ minX, minY, maxX, maxY }: Box, margin: number): Box {
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

export function moveBox({ minX, minY, maxX, maxY }: Box, { x, y }: Point): Box {
  return { minX: minX + x, minY: minY + y, maxX: maxX + x, maxY: maxY + y };
}

export function intersectBoxes(a: Box, b: Box): Box | undefined {
  const minX = Math.max(a.minX, b.minX);
  const minY = Math.max(a.minY, b.minY);
  const maxX = Math.min(a.maxX, b.maxX);
  const maxY = Math.min(a.maxY, b.maxY);
  return minX <= maxX && minY <= maxY ? { minX, minY, maxX, maxY } : undefined;
}

export function boxEncloses(outer: Box, inner: Box): boolean {
  const inWidth = inner.minX >= outer.minX && inner.maxX <= outer.maxX;
  return inWidth && inner.minY >= outer.minY && inner.maxY <= outer.maxY;
}

/** Whether a point is at least `margin` inside. */
export function boxHolds(box: Box, x: number, y: number, margin: number): boolean {
  const inWidth = x - margin >= box.minX && x + margin <= box.maxX;
  return inWidth && y - margin >= box.minY && y + margin <= box.maxY;
}

/** Collects the box around everything added to it. */
export class Extent implements Box {
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;

  addXY(x: number, y: number): void {
    if (x < this.minX) this.minX = x;
    if (x > this.maxX) this.maxX = x;
    if (y < this.minY) this.minY = y;
    if (y > this.maxY) this.maxY = y;
  }

  /** Adds a point, or the disc of `radius` around it. */
  add({ x, y }: Point, radius = 0): void {
    this.addXY(x - radius, y - radius);
    if (radius > 0) this.addXY(x + radius, y + radius);
  }

  addBox(box: Box | undefined): void {
    if (!box) return;
    this.addXY(box.minX, box.minY);
    this.addXY(box.maxX, box.maxY);
  }

  /** Undefined while nothing has been added. */
  get box(): Box | undefined {
    const { minX, minY, maxX, maxY } = this;
    return minX <= maxX ? { minX, minY, maxX, maxY } : undefined;
  }
}

export function boxAround(points: Iterable<Point>): Box | undefined {
  const extent = new Extent();
  for (const point of points) extent.add(point);
  return extent.box;
}
