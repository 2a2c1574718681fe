import { groupBy } from '../../../../../src/geometry/list.ts';
import type { Label, Line } from '../../../../../src/structure/structure.ts';
import type { Style } from '../../styles.ts';
import type { Step } from '../paths/route.ts';
import { plainOptions } from '../statement.ts';
import { alignOption, type TextBlock, type Typesetter } from './blocks.ts';
import { placeAlong, positionOption, type Ride } from './placement.ts';

type Piece = string | Style;

interface Rider extends Ride {
  readonly block: TextBlock;
}

/** A target of numbers. After a node's name, a label would be placed at that node's centre. */
const NUMBERS = /^(\+\+)?\(-?\d[^|]*$/;

/** The steps of a path with its labels among them, and the labels that are better off alone. */
export function withRiders(
  line: Line,
  steps: readonly Step[],
  pathColor: string,
  typesetter: Typesetter,
): { pieces: Piece[]; strays: Label[] } {
  const isJoined = (line.start ?? line.end) !== undefined;
  const riders: Rider[] = [];
  const strays: Label[] = [];
  for (const label of line.riders) {
    const block = typesetter.set(label);
    const ride = placeAlong(block, steps, typesetter.innerSep);
    // Shifts are worth it only for a label that would be left behind when a node moves.
    const isBetweenEnds = ride && ride.position > 0 && ride.position < 1;
    if (ride && (!ride.isShifted || (isJoined && isBetweenEnds))) riders.push({ block, ...ride });
    else strays.push(label);
  }
  const byStep = groupBy(
    riders.sort((a, b) => a.position - b.position),
    ({ step }) => step,
  );
  return {
    pieces: steps.flatMap((step) => stepPieces(step, byStep.get(step) ?? [], pathColor)),
    strays,
  };
}

/** A node between an operation and its target is halfway unless it says otherwise; one after them is at the end. */
function stepPieces(
  { operation, target }: Step,
  riders: readonly Rider[],
  pathColor: string,
): Piece[] {
  if (riders.length === 0) return [`${operation} ${target}`.trim()];
  const isAtTarget = ({ position, options }: Rider): boolean =>
    position === 1 && !options.includes('sloped');
  const comesAfter = (rider: Rider): boolean =>
    target === '' || (isAtTarget(rider) && NUMBERS.test(target));
  const before = riders
    .filter((rider) => !comesAfter(rider))
    .flatMap((rider) => nodeFor(rider, rider.position === 0.5, pathColor));
  const after = riders
    .filter(comesAfter)
    .flatMap((rider) => nodeFor(rider, isAtTarget(rider), pathColor));
  return [operation, ...before, ...(target ? [target] : []), ...after];
}

function nodeFor(
  { block, position, options }: Rider,
  isPositionImplied: boolean,
  pathColor: string,
): Piece[] {
  const place = isPositionImplied ? '' : positionOption(position);
  const color = block.color === pathColor ? '' : block.color || 'black';
  const facets = [...plainOptions(place, ...options, alignOption(block), color), block.font];
  return [{ command: 'node', facets }, ...block.content];
}
