import { distance, toDegrees } from '../../../geometry/point.ts';
import type { NamedPoint } from '../names.ts';
import { area, innerAngle } from '../triangles.ts';
import { command, type Command, type Commands, type Scope } from './command.ts';

const DECIMALS = 5;

const rounded = (value: number): number => Number(value.toFixed(DECIMALS)) + 0;
const nameOf = (points: readonly NamedPoint[]): string => points.map(({ name }) => name).join('');

function showing(usage: string, describe: (scope: Scope) => string): Command {
  return command(usage, (scope) => {
    const { place } = scope.cursor;
    scope.report.note(describe(scope), { ...place, column: undefined });
  });
}

const readTriangle = ({ cursor, names }: Scope) => cursor.within(() => names.triangle(cursor));

export const SHOWING: Commands = {
  showLength: showing('(AB)', ({ cursor, names }) => {
    const ends = cursor.within(() => names.pair(cursor));
    return `length(${nameOf(ends)}) = ${rounded(distance(...ends))}`;
  }),

  showAngle: showing('(ABC)', (scope) => {
    const corners = readTriangle(scope);
    const angle = innerAngle(corners);
    return `angle(${nameOf(corners)}) = ${rounded(toDegrees(angle))} deg (${rounded(angle)} rad)`;
  }),

  showArea: showing('(ABC)', (scope) => {
    const corners = readTriangle(scope);
    return `area(${nameOf(corners)}) = ${rounded(area(corners))}`;
  }),

  showPoints: showing('', ({ names }) => {
    const points = [...names.points.values()];
    const listed = points.map(({ name, x, y }) => `${name} = (${rounded(x)}, ${rounded(y)})`);
    return `points: ${listed.join(', ') || 'none'}`;
  }),

  showVariables: showing('', ({ names }) => {
    const listed = [...names.numbers].map(([name, value]) => `${name} = ${rounded(value)}`);
    return `variables: ${listed.join(', ') || 'none'}`;
  }),
};
