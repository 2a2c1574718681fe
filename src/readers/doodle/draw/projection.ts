import type { Line } from '../../../geometry/lines.ts';
import {
  distance,
  ORIGIN,
  type Point,
  rotate,
  scale,
  subtract,
  toRadians,
} from '../../../geometry/point.ts';
import { mmPerUnit, type Step } from '../diagram.ts';
import type { Pair } from '../syntax.ts';

/** In the model's units: fifty sheets' widths. */
const FAR_OFF = 10_000;

/** Where a step's vertices are drawn, in mm from the middle of its cell. */
export class Projection {
  constructor(private readonly step: Step) {}

  of(point: Point): Point {
    const { view } = this.step;
    const unturned = scale(subtract(point, view.center), mmPerUnit(view.scale));
    return rotate(unturned, toRadians(view.rotation));
  }

  vertex(name: string): Point {
    return this.of(this.step.sheet.vertex(name).seen);
  }

  /** Without its shift. */
  truePlace(name: string): Point {
    return this.of(this.step.sheet.vertex(name).position);
  }

  /** Whether a point stands for the crossing of parallel lines. */
  isFarOff(point: Point): boolean {
    return distance(point, this.of(ORIGIN)) > FAR_OFF * mmPerUnit(this.step.view.scale);
  }

  line([a, b]: Pair): Line {
    return [this.vertex(a), this.vertex(b)];
  }
}
