import type { Matrix } from '../../geometry/matrix.ts';
import type { Meter } from '../../geometry/meter.ts';
import type { Dimensions, Ink } from './boxes.ts';

/** A formula. Lengths are in ems. */
export interface MathLayout extends Dimensions {
  readonly inks: readonly Ink[];
  /** Where each box of text has come to lie, and in which colour, unless it is the formula's own. */
  readonly texts: readonly {
    readonly index: number;
    readonly matrix: Matrix;
    readonly color: Ink['color'];
  }[];
}

/**
 * In `source`, the argument of each \text and \mbox is an index into `texts`. A failure is given as
 * its message, because the engine is a bundle of its own and shares no classes with its caller.
 * `meter` counts the nodes of the formula, and what it throws is such a failure too.
 */
export type MathEngine = (
  source: string,
  texts: readonly Dimensions[],
  meter: Meter,
) => MathLayout | string;
