import { itemAt, leastBy } from '../../../../../src/geometry/list.ts';
import {
  angleOf,
  distance,
  modulo,
  type Point,
  polar,
  subtract,
  toDegrees,
  toRadians,
} from '../../../../../src/geometry/point.ts';
import { borderTowards, type Frame } from '../../../../../src/structure/frames.ts';
import { type Measures, roundTo, SLACK } from '../measures.ts';

/** A point, and the coordinate that names it, without parentheses. */
export interface Place {
  readonly text: string;
  readonly point: Point;
}

/** A node as TikZ will draw it. Its frame runs along the outer edge of its line. */
export interface DrawnNode {
  readonly name: string;
  readonly frame: Frame;
  readonly lineWidth: number;
}

export interface Direction extends Point {
  readonly compass: string;
  /** Where a label is, seen from its point. */
  readonly side: string;
}

export const DIRECTIONS: readonly Direction[] = [
  { x: 0, y: 0, compass: 'center', side: '' },
  { x: 0, y: 1, compass: 'north', side: 'above' },
  { x: 0, y: -1, compass: 'south', side: 'below' },
  { x: 1, y: 0, compass: 'east', side: 'right' },
  { x: -1, y: 0, compass: 'west', side: 'left' },
  { x: 1, y: 1, compass: 'north east', side: 'above right' },
  { x: -1, y: 1, compass: 'north west', side: 'above left' },
  { x: 1, y: -1, compass: 'south east', side: 'below right' },
  { x: -1, y: -1, compass: 'south west', side: 'below left' },
];

/** In degrees, the roundest first. */
const ANGLE_STEPS = [15, 5, 1];
/** In bp. A larger error would show as a slant in a level line. */
const SHIFT_ERROR = 0.05;
export const AXES = ['x', 'y'] as const;

export function compassAnchors({ name, frame }: DrawnNode): Place[] {
  const { center, halfWidth, halfHeight } = frame;
  return DIRECTIONS.map(({ x, y, compass }) => ({
    text: `${name}.${compass}`,
    point: borderTowards(frame, { x: center.x + x * halfWidth, y: center.y + y * halfHeight }),
  }));
}

export const borderAt = (frame: Frame, degrees: number): Point =>
  borderTowards(frame, polar(frame.center, 1, toRadians(degrees)));

export const bearing = (from: Point, to: Point): number => toDegrees(angleOf(subtract(to, from)));

/** The end of a line at a node. */
export class Joint {
  /** In bp. The gap between the end and the node must be bridged in any case. */
  private readonly reach: number;

  constructor(
    readonly node: DrawnNode,
    private readonly point: Point,
    /** A coordinate that must hardly change. */
    private readonly kept?: 'x' | 'y',
  ) {
    const gap = distance(point, nearestOnBorder(node.frame, point));
    this.reach = Math.min(Math.max(SLACK.shape, Math.hypot(gap, 1)), SLACK.joint);
  }

  fits(other: Point): boolean {
    const { point, kept, reach } = this;
    const sideways = kept ? Math.abs(other[kept] - point[kept]) : 0;
    return distance(other, point) <= reach && sideways <= SLACK.metLine;
  }

  /** The plainest anchor that will do. */
  anchor(measures: Measures): Place {
    const { node, point } = this;
    const { name, frame } = node;
    const compass = leastBy(compassAnchors(node), (place) => distance(place.point, point));
    const border = nearestOnBorder(frame, point);
    const angles = ANGLE_STEPS.map((step) => {
      const angle = modulo(roundTo(bearing(frame.center, border), step), 360);
      return { text: `${name}.${angle}`, point: borderAt(frame, angle) };
    });
    const plain = [compass, ...angles].find((place) => place && this.fits(place.point));
    if (plain) return plain;

    return this.shiftedTo(
      frame.form === 'rectangle' && this.fits(border) ? border : point,
      measures,
    );
  }

  /** From the centre, or the middle of a side. */
  shiftedTo(target: Point, measures: Measures): Place {
    const sides = compassAnchors(this.node).filter(({ text }) =>
      /\.(center|north|south|east|west)$/.test(text),
    );
    const inLine = sides.filter(({ point }) =>
      AXES.some((axis) => Math.abs(point[axis] - target[axis]) <= SHIFT_ERROR),
    );
    const base =
      leastBy(inLine.length > 0 ? inLine : sides, ({ point }) => distance(point, target)) ??
      itemAt(sides, 0);
    const shifts = AXES.map((axis) => ({
      axis,
      ...measures.dimension(target[axis] - base.point[axis], SHIFT_ERROR),
    }));
    const options = shifts
      .filter(({ length }) => length !== 0)
      .map(({ axis, text }) => `${axis}shift=${text}`);
    const [x = 0, y = 0] = shifts.map(({ axis, length }) => base.point[axis] + length);
    return {
      text: options.length > 0 ? `[${options.join(', ')}]${base.text}` : base.text,
      point: { x, y },
    };
  }
}

function nearestOnBorder(frame: Frame, point: Point): Point {
  const { form, center, halfWidth, halfHeight } = frame;
  if (form !== 'rectangle') return borderTowards(frame, point);
  const { x, y } = subtract(point, center);
  const clamp = (value: number, limit: number): number => Math.min(Math.max(value, -limit), limit);
  const isAtSide = Math.abs(x) - halfWidth > Math.abs(y) - halfHeight;
  return {
    x: center.x + (isAtSide ? Math.sign(x) * halfWidth : clamp(x, halfWidth)),
    y: center.y + (isAtSide ? clamp(y, halfHeight) : Math.sign(y) * halfHeight),
  };
}
