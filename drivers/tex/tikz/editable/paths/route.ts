import type { Point } from '../../../../../src/geometry/point.ts';
import type { Measures } from '../measures.ts';
import type { DrawnNode, Place } from '../nodes/anchors.ts';

/** A path as it is written. */
export interface Route {
  readonly start: string;
  readonly steps: readonly Step[];
  /** It is written from its end to its start. */
  readonly isReversed?: boolean;
}

export interface Step {
  /** Such as `--` or `to[bend left]`. */
  readonly operation: string;
  /** Empty after an operation that needs none. */
  readonly target: string;
  /** Where TikZ puts a node with this `pos`. */
  readonly at: (position: number) => Point;
}

/** What the points of one line may be called. */
export interface Surroundings {
  readonly measures: Measures;
  readonly start: DrawnNode | undefined;
  readonly end: DrawnNode | undefined;
  /** Another line ends on this one. */
  readonly isMet: boolean;
  /** The vertex at a point, or else its numbers. */
  readonly placeOf: (point: Point) => Place & { readonly isNamed: boolean };
}
