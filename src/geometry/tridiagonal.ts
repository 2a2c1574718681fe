import { itemAt } from './list.ts';

/** before·x[k-1] + own·x[k] + after·x[k+1] = value */
export interface Equation {
  readonly before: number;
  readonly own: number;
  readonly after: number;
  readonly value: number;
}

/** Thomas's algorithm. Nothing comes before the first unknown, or after the last. */
export function solveChain(equations: readonly Equation[]): number[] {
  const reduced: { after: number; value: number }[] = [];
  for (const { before, own, after, value } of equations) {
    const previous = reduced.at(-1) ?? { after: 0, value: 0 };
    const pivot = own - before * previous.after;
    reduced.push({ after: after / pivot, value: (value - before * previous.value) / pivot });
  }
  const solution: number[] = [];
  for (const { after, value } of reduced.reverse()) {
    solution.push(value - after * (solution.at(-1) ?? 0));
  }
  return solution.reverse();
}

/** For two or more unknowns, of which the first follows the last. */
export function solveRing(equations: readonly Equation[]): number[] {
  const [first, rest] = [itemAt(equations, 0), equations.slice(1)];
  // The others are `fixed`, and `perFirst` for each unit of the first unknown.
  const fixed = solveChain(rest);
  const perFirst = solveChain(
    rest.map((equation, index) => {
      const fromBefore = index === 0 ? equation.before : 0;
      const fromAfter = index === rest.length - 1 ? equation.after : 0;
      return { ...equation, value: -fromBefore - fromAfter };
    }),
  );
  const neighbours = (values: number[]): number =>
    first.before * itemAt(values, -1) + first.after * itemAt(values, 0);
  const start = (first.value - neighbours(fixed)) / (first.own + neighbours(perFirst));
  return [start, ...fixed.map((value, index) => value + start * itemAt(perFirst, index))];
}
