import { leastBy, multiplesBetween } from '../../../../../src/geometry/list.ts';
import {
  magnitude,
  modulo,
  type Point,
  rotate,
  signedAngle,
  subtract,
  toRadians,
} from '../../../../../src/geometry/point.ts';
import { formatNumber } from '../../../../shared/numbers.ts';
import { inWholePoints, SLACK } from '../measures.ts';
import { bearing, DIRECTIONS, type Place } from '../nodes/anchors.ts';
import type { Step } from '../paths/route.ts';
import type { TextBlock } from './blocks.ts';

/** What makes a placement less plain. A bp of error costs `error`. */
const COST = { error: 0.2, diagonal: 0.3, distance: 2, shift: 5, perShift: 0.05 };
/** In bp: TikZ's `outer sep` for a thin line. */
const OUTER_SEP = 0.2;
/** In bp: how far the end of a label may swing so that it lies along its line. */
const SWING = 1;
/** In bp: the distance after `above=`. */
const DISTANCE = { min: -6, max: 20 };
const TANGENT_STEP = 0.01;

/** Options that put a label where it belongs, and how far from plain they are. */
export interface Placement {
  readonly options: readonly string[];
  readonly cost: number;
  /** It takes `xshift` or `yshift`. */
  readonly isShifted?: boolean;
}

/** Where a label may ride, in percent of a step. Very near an end it would belong to something else. */
const PERCENTS = [0, ...multiplesBetween(10, 90, 1), 100];
/** The cost of a position that is a multiple of so many percent. */
const ROUNDNESS = [
  [25, 0.5],
  [10, 1],
  [5, 1.5],
  [1, 2.5],
] as const;
const POSITIONS = PERCENTS.map((percent) => {
  const cost = percent === 50 ? 0 : (ROUNDNESS.find(([step]) => percent % step === 0)?.[1] ?? 0);
  return [percent / 100, cost] as const;
}).sort(([, a], [, b]) => a - b);
const NAMED_POSITIONS = new Map([
  [0, 'at start'],
  [0.25, 'near start'],
  [0.5, 'midway'],
  [0.75, 'near end'],
  [1, 'at end'],
]);

export const positionOption = (position: number): string =>
  NAMED_POSITIONS.get(position) ?? `pos=${formatNumber(position)}`;

export const rotateOption = (angle: number): string =>
  angle === 0 ? '' : `rotate=${formatNumber(signedAngle(angle), 1)}`;

/** Such as `above` or `left=2pt`. A turned label must be turned before these apply. */
function placeBeside(block: TextBlock, spot: Point, innerSep: number): Placement {
  const offset = rotate(subtract(block.center, spot), -toRadians(block.angle));
  const slack = Math.max(SLACK.label - magnitude(block.error), 1);
  const padding = innerSep + OUTER_SEP;
  const placements = DIRECTIONS.map(({ x, y, side }): Placement => {
    const miss = subtract(offset, {
      x: x * (block.width / 2 + padding),
      y: y * (block.height / 2 + padding),
    });
    const isDiagonal = x !== 0 && y !== 0;
    const base = isDiagonal ? COST.diagonal : 0;
    if (magnitude(miss) <= slack) {
      return { options: [side], cost: base + COST.error * magnitude(miss) };
    }

    const [away, aside] = [miss.x * x + miss.y * y, Math.abs(miss.x * y + miss.y * x)];
    const farness = COST.perShift * magnitude(miss);
    if (side && !isDiagonal && aside <= slack && away >= DISTANCE.min && away <= DISTANCE.max) {
      return {
        options: [`${side}=${inWholePoints(away)}`],
        cost: COST.distance + COST.error * aside + farness,
      };
    }
    const shifts = (['x', 'y'] as const)
      .filter((axis) => Math.abs(miss[axis]) > slack / 2)
      .map((axis) => `${axis}shift=${inWholePoints(miss[axis])}`);
    return {
      options: [side, ...shifts],
      isShifted: true,
      cost: base + COST.shift + shifts.length + farness,
    };
  });
  return leastBy(placements, ({ cost }) => cost) ?? { options: [], cost: Infinity };
}

/** The place from which a label is most plainly told. */
export function placeAtOneOf(
  block: TextBlock,
  places: readonly Place[],
  innerSep: number,
): (Placement & { place: Place }) | undefined {
  const placements = places.map((place) => ({
    place,
    ...placeBeside(block, place.point, innerSep),
  }));
  return leastBy(placements, ({ cost }) => cost);
}

export interface Ride extends Placement {
  readonly step: Step;
  readonly position: number;
}

export function placeAlong(
  block: TextBlock,
  steps: readonly Step[],
  innerSep: number,
): Ride | undefined {
  let best: Ride | undefined;
  for (const [position, positionCost] of POSITIONS) {
    if (best && best.cost <= positionCost) break;
    for (const step of steps) {
      const { options, cost, isShifted } = placeBeside(block, step.at(position), innerSep);
      if (best && best.cost <= cost + positionCost) continue;
      const isSloped = block.angle !== 0 && liesAlong(block, step, position);
      const turn = isSloped ? 'sloped' : rotateOption(block.angle);
      best = { step, position, options: [turn, ...options], cost: cost + positionCost, isShifted };
    }
  }
  return best;
}

/** `sloped` keeps a label upright, which leaves it open which way one on an upright line is turned. */
function liesAlong({ angle, width }: TextBlock, { at }: Step, position: number): boolean {
  const heading = bearing(
    at(Math.max(position - TANGENT_STEP, 0)),
    at(Math.min(position + TANGENT_STEP, 1)),
  );
  const slope = modulo(heading + 90, 180) - 90;
  const miss = Math.abs(signedAngle(angle - slope));
  return Math.abs(slope) < 89 && toRadians(miss) * (width / 2) <= SWING;
}
