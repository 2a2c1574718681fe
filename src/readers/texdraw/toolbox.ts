// The arithmetic of txdtools. Each command defines macros as its results.

import { direction, distance, type Point, scale, subtract } from '../../geometry/point.ts';
import { readName } from '../../text/tex/definitions.ts';
import { TexError } from '../../text/tex/error.ts';
import type { Expander } from '../../text/tex/expander.ts';
import { plainMacro } from '../../text/tex/macros.ts';
import { inRange, spelled } from '../../text/tex/numbers.ts';
import type { Token } from '../../text/tex/tokens.ts';
import type { Arguments } from './arguments.ts';
import type { Pair, Picture } from './picture.ts';

/** `picture` is only asked for by what needs one, since sums may also stand outside. */
type Calculation = (read: Arguments, picture: () => Picture) => readonly number[];

/** What TeXdraw makes of a vector of no length is an overflow. */
const NO_DIRECTION: Point = { x: NaN, y: NaN };

const listed = ({ x, y }: Point): number[] => [x, y];

/** In the units that are in force, from the segment's origin. */
function inUnits(pair: Pair, picture: () => Picture): Point {
  const [x, y] = pair;
  if (typeof x === 'number' && typeof y === 'number') return { x, y };
  return scale(picture().offsetOf(pair), 1 / picture().unit);
}

function readVector(read: Arguments, picture: () => Picture): [from: Point, to: Point] {
  return [inUnits(read.pair(), picture), inUnits(read.pair(), picture)];
}

export const CALCULATIONS = new Map<Token, Calculation>(
  Object.entries({
    '\\getpos': (read, picture) => listed(inUnits(read.pair(), picture)),
    '\\currentpos'(_, picture) {
      const { settings, unit } = picture();
      return listed(scale(subtract(settings.position, settings.origin), 1 / unit));
    },
    '\\cossin': (read, picture) => listed(direction(...readVector(read, picture)) ?? NO_DIRECTION),
    '\\vectlen': (read, picture) => [distance(...readVector(read, picture))],
    '\\realadd': (read) => [read.bracedNumber() + read.bracedNumber()],
    '\\realmult': (read) => [read.bracedNumber() * read.bracedNumber()],
    '\\realdiv': (read) => [read.bracedNumber() / read.bracedNumber()],
  } satisfies Record<Token, Calculation>),
);

/** Reads a name for each result, and defines it as TeX would print the number. */
export function defineResults(results: readonly number[], input: Expander): void {
  const named = results.map((result) => [readName(input), result] as const);
  for (const [name, result] of named) {
    if (!Number.isFinite(result)) throw new TexError('it divides by zero');
    const length = spelled({ kind: 'length', value: inRange('length', result) });
    input.macros.set(name, plainMacro(Array.from(length.replace('pt', ''))));
  }
}
