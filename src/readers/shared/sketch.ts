import type { Budget } from '../../budget.ts';
import { FigconvertError } from '../../diagnostics.ts';
import { type Box, boxBetween } from '../../geometry/box.ts';
import type { Circle } from '../../geometry/lines.ts';
import { ORIGIN, type Point } from '../../geometry/point.ts';
import type { EllipseHint } from '../../geometry/shape-hint.ts';
import { checkLimit, MAX_LENGTH } from '../../limits.ts';
import type { FigureObject, Polyline, Text } from '../../model/figure.ts';
import { settled } from './settle.ts';

export type Look = Pick<Polyline, 'depth' | 'stroke' | 'fill' | 'line'>;
export type Lettering = Omit<Text, 'kind' | 'content' | 'position'>;

/** Collects a figure's objects from a script that has a unit of its own, and whose y grows upwards. */
export class Sketch {
  readonly objects: FigureObject[] = [];

  /** `unit` is in bp, and `origin` in the figure's coordinates. */
  constructor(
    private readonly budget: Budget,
    private readonly unit: number,
    private readonly origin: Point = ORIGIN,
  ) {}

  /** An empty sketch whose origin is at this point. */
  from(point: Point): Sketch {
    return new Sketch(this.budget, this.unit, this.place(point));
  }

  add(object: FigureObject): void {
    this.budget.spend('scriptObjects', 1, object);
    if ('points' in object) this.budget.spend('points', object.points.length, object);
    if ('content' in object) this.budget.spend('scriptCharacters', object.content.length, object);
    checkLimit('objects', this.objects.push(object));
  }

  line(points: readonly Point[], look: Look): void {
    this.add({ kind: 'polyline', ...look, points: this.placeAll(points) });
  }

  polygon(points: readonly Point[], look: Look): void {
    this.add({ kind: 'polyline', ...look, points: this.placeAll(points), closed: true });
  }

  curve(points: readonly Point[], look: Look): void {
    this.add({ kind: 'curve', ...look, points: this.placeAll(points) });
  }

  /** In degrees, counter-clockwise. */
  arc({ center, radius }: Circle, startAngle: number, sweep: number, look: Look): void {
    const circle = { center: this.place(center), radius: this.length(radius) };
    const angles = { startAngle: settled(startAngle), sweep: settled(sweep) };
    this.add({ kind: 'arc', ...look, ...circle, ...angles });
  }

  circle({ center, radius }: Circle, look: Look): void {
    const [radiusX, radiusY] = [this.length(radius), this.length(radius)];
    this.add({ kind: 'ellipse', ...look, center: this.place(center), radiusX, radiusY });
  }

  ellipse({ center, radiusX, radiusY, angle }: EllipseHint, look: Look): void {
    const radii = { radiusX: this.length(radiusX), radiusY: this.length(radiusY) };
    const turn = settled(angle) === 0 ? {} : { angle: settled(angle) };
    this.add({ kind: 'ellipse', ...look, center: this.place(center), ...radii, ...turn });
  }

  rectangle(corner: Point, opposite: Point, cornerRadius: number, look: Look): void {
    const corners = { from: this.place(corner), to: this.place(opposite) };
    const rounding = cornerRadius > 0 ? { cornerRadius: this.length(cornerRadius) } : {};
    this.add({ kind: 'rectangle', ...look, ...corners, ...rounding });
  }

  text(content: string, position: Point, lettering: Lettering): void {
    if (content.trim() === '') return;
    this.add({ kind: 'text', ...lettering, content, position: this.place(position) });
  }

  /** In the figure's coordinates. */
  box(corner: Point, opposite: Point): Box {
    return boxBetween(this.place(corner), this.place(opposite));
  }

  private placeAll(points: readonly Point[]): Point[] {
    return points.map((point) => this.place(point));
  }

  private place({ x, y }: Point): Point {
    return { x: inRange(this.origin.x + x * this.unit), y: inRange(this.origin.y - y * this.unit) };
  }

  private length(units: number): number {
    return inRange(units * this.unit);
  }
}

function inRange(length: number): number {
  if (Math.abs(length) <= MAX_LENGTH) return settled(length);
  throw new FigconvertError('a part of the drawing lies kilometres away', {
    hint: 'look for lines that are nearly parallel, or for a wrong scale',
  });
}
