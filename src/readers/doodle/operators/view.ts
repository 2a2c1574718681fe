import type { Point } from '../../../geometry/point.ts';
import type { Arguments } from '../arguments.ts';
import type { View } from '../diagram.ts';
import { type BetweenSteps, type Operator, operator, type Operators } from './operator.ts';

/** In mm. */
const MIN_CELL = 2;
const MAX_CELL = 1000;

const readSize = (args: Arguments): number => args.number("the cell's size", MIN_CELL, MAX_CELL);

export const CELL_OPERATORS: Operators<{ readonly view: View }> = {
  visible_area_width: operator('(mm)', (args, { view }) => (view.width = readSize(args))),
  visible_area_height: operator('(mm)', (args, { view }) => (view.height = readSize(args))),
};

/** In a step they hold for that step, and between steps from then on. */
export const VIEW_OPERATORS: Operators<{ readonly view: View }> = {
  ...CELL_OPERATORS,
  scale: operator('(percent)', (args, { view }) => (view.scale = args.number('the scale', 1))),
  clip: operator('(width, height)', (args, { view }) => {
    if (args.remaining > 0) [view.width, view.height] = [readSize(args), readSize(args)];
    view.clipped = true;
  }),
  unclip: operator('', (_, { view }) => (view.clipped = false)),
};

function turnOver(mirror: (point: Point) => Point): Operator<BetweenSteps> {
  return operator('', (_, { sheet, lastStep }) => {
    if (lastStep) lastStep.turnedOver = true;
    for (const [name, { position, seen }] of sheet.vertices) {
      sheet.put(name, { position: mirror(position), seen: mirror(seen) });
    }
  });
}

/** Old diagrams have these inside a step, where they mean "after this step". */
export const TURNING_OPERATORS: Operators<BetweenSteps> = {
  turn_over_vertical: turnOver(({ x, y }) => ({ x: -x, y })),
  turn_over_horizontal: turnOver(({ x, y }) => ({ x, y: -y })),
  rotate: operator('(degrees)', (args, { view, lastStep }) => {
    const degrees = args.number('the angle', -180, 180);
    if (!lastStep) return;
    lastStep.rotated += degrees;
    view.rotation += degrees;
  }),
};

export const BETWEEN_OPERATORS: Operators<BetweenSteps> = {
  ...VIEW_OPERATORS,
  ...TURNING_OPERATORS,
  visible_area_center: operator('(vertex)', (args, state) => {
    const name = args.name();
    state.view.center = state.sheet.vertex(name).position;
    state.centerVertex = name;
  }),
};
