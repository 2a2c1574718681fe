import { FigconvertError } from '../../diagnostics.ts';
import type { Point } from '../../geometry/point.ts';
import type { Cursor } from './cursor.ts';

/** A letter and its digits. */
export const NAME = /[a-z]\d*/iy;

export type PointSymbol =
  | { readonly kind: 'tex'; readonly source: string }
  | { readonly kind: 'circle'; readonly radius: number }
  | { readonly kind: 'square'; readonly side: number };

export interface PointLook {
  readonly symbol: PointSymbol;
  /** Lines stop this far short of the point. */
  readonly freeRadius: number;
}

export type NamedPoint = Point & PointLook & { readonly name: string };
export type Triangle = readonly [NamedPoint, NamedPoint, NamedPoint];

export const DEFAULT_LOOK: PointLook = {
  symbol: { kind: 'tex', source: String.raw`$\bullet$` },
  freeRadius: 0,
};

/** A script's points and numbers, by their names in lower case. A point and a number may share one. */
export class Names {
  readonly points = new Map<string, NamedPoint>();
  readonly numbers = new Map<string, number>();
  readonly constants = new Set<string>();
  /** For the points that are defined from now on. */
  look = DEFAULT_LOOK;

  point(cursor: Cursor): NamedPoint {
    const { place } = cursor;
    const name = readName(cursor);
    const point = this.points.get(name);
    if (point) return point;
    const typed = name.toUpperCase();
    const hint = `define it first, as in point(${typed}){1, 2}`;
    throw new FigconvertError(`there is no point ${typed}`, { ...place, hint });
  }

  /** One or more, side by side. */
  sequence(cursor: Cursor): NamedPoint[] {
    const points = [this.point(cursor)];
    while (cursor.peek(NAME)) points.push(this.point(cursor));
    return points;
  }

  pair(cursor: Cursor): readonly [NamedPoint, NamedPoint] {
    return [this.point(cursor), this.point(cursor)];
  }

  triangle(cursor: Cursor): Triangle {
    return [this.point(cursor), this.point(cursor), this.point(cursor)];
  }
}

export function readName(cursor: Cursor): string {
  const name = cursor.match(NAME);
  if (name) return name;
  throw cursor.unexpected('a name such as A or p12');
}
