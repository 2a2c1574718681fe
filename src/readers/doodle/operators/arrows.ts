import type { Arguments } from '../arguments.ts';
import { type Arrow, type Head, HEADS, type Side, SIDES } from '../diagram.ts';
import type { Pair } from '../syntax.ts';
import { type InStep, type Operator, operator, type Operators } from './operator.ts';

const DEFAULT_ARC = 60;
const DEFAULT_RATIO = 50;
const MAX_REPEATS = 10;

function arrow(usage: string, read: (args: Arguments, state: InStep) => Arrow): Operator<InStep> {
  return operator(usage, (args, state) => state.step.arrows.push(read(args, state)));
}

// An arrow holds its vertices by name, as they may still move before the step is drawn.
function vertexName(args: Arguments): string {
  const name = args.name();
  args.sheet.vertex(name);
  return name;
}

function lineNames(args: Arguments): Pair {
  const pair = args.pair();
  args.sheet.line(pair);
  return pair;
}

const readHeads = (args: Arguments): [Head, Head] => [args.word(HEADS), args.word(HEADS)];
const readSide = (args: Arguments): Side => args.word(SIDES, 'right');
const readAngle = (args: Arguments): number | undefined =>
  args.optionalNumber('the angle', -360, 360);

export const ARROW_OPERATORS: Operators<InStep> = {
  simple_arrow: arrow('(from, to, head, head, side, angle)', (args) => ({
    kind: 'simple',
    from: vertexName(args),
    to: args.nextIs('pair') ? lineNames(args) : vertexName(args),
    heads: readHeads(args),
    side: readSide(args),
    degrees: args.optionalNumber('the angle', 1, 359) ?? DEFAULT_ARC,
  })),

  return_arrow: arrow('([a, b], [c, d], head, head, side, ratio)', (args) => ({
    kind: 'return',
    fold: lineNames(args),
    over: lineNames(args),
    heads: readHeads(args),
    side: readSide(args),
    ratio: args.optionalNumber('the ratio', 1, 99) ?? DEFAULT_RATIO,
  })),

  open_arrow: arrow('([a, b], side)', (args, { sheet }) => ({
    kind: 'open',
    edge: sheet.stored(lineNames(args)),
    side: readSide(args),
  })),

  push_arrow: arrow('(vertex, angle, distance) or (vertex, a, b, distance)', (args, { sheet }) => {
    const vertex = vertexName(args);
    const arm = (): string => sheet.stored([vertex, args.name()])[1];
    const heading = args.nextIs('name') ? ([arm(), arm()] as const) : readAngle(args);
    return { kind: 'push', vertex, heading, distance: args.optionalNumber() ?? 0 };
  }),

  repeat_arrow: arrow('(vertex, label, label, count, angle, distance)', (args, state) => {
    const stepNumber = (): number => state.labels.numberOf(args.name());
    return {
      kind: 'repeat',
      vertex: vertexName(args),
      steps: args.nextIs('name') ? [stepNumber(), stepNumber()] : undefined,
      count: Math.trunc(args.optionalNumber('the count', 1, MAX_REPEATS) ?? 1),
      heading: readAngle(args),
      distance: args.optionalNumber() ?? 0,
    };
  }),
};
