import type { Budget } from '../../../src/budget.ts';
import { type Box, boxWidth } from '../../../src/geometry/box.ts';
import { strips } from '../../../src/geometry/scanlines.ts';
import type { Color } from '../../../src/model/color.ts';
import { cuttingMeter, filledArea } from '../../../src/scene/costs.ts';
import type { PathMark } from '../../../src/scene/scene.ts';
import type { Command, Dialect } from './dialect.ts';
import type { Grain } from './grain.ts';

/** Commands that draw in one colour. */
export interface Coat {
  readonly color: Color;
  readonly commands: readonly Command[];
}

/** In bp. Rules that only abut show seams on a screen. */
const OVERLAP = 0.04;
/** In bp. A narrower rule would still be printed one pixel wide. */
const NARROWEST_RULE = 0.02;

export function pathCoats(mark: PathMark, dialect: Dialect, grain: Grain, budget: Budget): Coat[] {
  const { fill, pen, path } = mark;
  const color = pen?.color ?? fill ?? 'default';
  const whole = dialect.shape?.(mark, budget);
  if (whole) return [{ color, commands: whole }];

  const coats: Coat[] = [];
  if (fill) {
    const commands = rulesOf(mark, grain, budget).map((box) => ({ text: dialect.rule(box) }));
    coats.push({ color: fill, commands });
  }
  if (pen) {
    const nib = grain.nib(pen.width);
    const commands = path.subpaths().flatMap((subpath) => dialect.stroke(subpath, nib));
    coats.push({ color, commands });
  }
  return coats;
}

function rulesOf(mark: PathMark, { step }: Grain, budget: Budget): Box[] {
  return strips(filledArea(mark, budget), step, cuttingMeter(mark, budget))
    .filter((box) => boxWidth(box) >= NARROWEST_RULE)
    .map((box) => ({ ...box, minY: box.minY - OVERLAP, maxY: box.maxY + OVERLAP }));
}
