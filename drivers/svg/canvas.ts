import type { Path } from '../../src/geometry/path.ts';
import type { Point } from '../../src/geometry/point.ts';
import { formatNumber } from '../numbers.ts';

/** Stands in for the prefix of every id until the content that it is made from is known. */
export const ID_PREFIX = '\u0001';

/** The coordinates of one SVG, whose y grows downwards, and the definitions that its elements share. */
export class Canvas {
  readonly height: number;
  readonly definitions: string[] = [];
  private readonly ids = new Map<unknown, string>();

  constructor(height: number) {
    this.height = height;
  }

  x({ x }: Point): string {
    return formatNumber(x);
  }

  y({ y }: Point): string {
    return formatNumber(this.height - y);
  }

  pair(point: Point): string {
    return `${this.x(point)},${this.y(point)}`;
  }

  pathData(path: Path): string {
    let data = '';
    for (const { start, segments, closed } of path) {
      data += `M${this.pair(start)}`;
      for (const segment of segments) {
        if (segment.kind === 'line') data += `L${this.pair(segment.to)}`;
        else {
          data += `C${this.pair(segment.control1)} ${this.pair(segment.control2)} ${this.pair(segment.to)}`;
        }
      }
      if (closed) data += 'Z';
    }
    return data;
  }

  /** An attribute that turns an element counter-clockwise about a point. */
  rotation(degrees: number, center: Point): string {
    if (degrees === 0) return '';
    return ` transform="rotate(${formatNumber(-degrees)} ${this.x(center)} ${this.y(center)})"`;
  }

  /** The id of the definition with this key, which is written the first time that it is needed. */
  define(key: unknown, kind: string, write: (id: string) => string): string {
    let id = this.ids.get(key);
    if (id === undefined) {
      id = `${ID_PREFIX}${kind}${this.ids.size + 1}`;
      this.ids.set(key, id);
      this.definitions.push(write(id));
    }
    return id;
  }
}
