// What a picture holds until it ends, since later commands can still clip it or copy it.
// Lengths are in bp, and y grows upwards.

import { type Box, moveBox } from '../../geometry/box.ts';
import { type Contour, mapped } from '../../geometry/contour.ts';
import { add, type Point } from '../../geometry/point.ts';
import type { Arrowed } from '../../model/figure.ts';
import type { Color } from '../../model/color.ts';
import type { Stroke } from '../../model/style.ts';
import type { Lettering } from '../shared/sketch.ts';

export interface ShapeMark extends Arrowed {
  readonly kind: 'shape';
  readonly contour: Contour;
  readonly line: number;
  stroke?: Stroke | undefined;
  /** By the nonzero rule. */
  readonly fill?: Color | undefined;
  readonly clip?: Box | undefined;
}

export interface LabelMark {
  readonly kind: 'label';
  readonly content: string;
  readonly position: Point;
  readonly lettering: Lettering;
}

export type Mark = ShapeMark | LabelMark;

export function movedMark(mark: Mark, by: Point): Mark {
  if (mark.kind === 'label') return { ...mark, position: add(mark.position, by) };
  const contour = mapped(mark.contour, (point) => add(point, by));
  return { ...mark, contour, clip: mark.clip && moveBox(mark.clip, by) };
}
