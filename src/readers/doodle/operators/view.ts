import { ORIGIN, type Point } from '../../../geometry/point.ts';
import type { Arguments } from '../arguments.ts';
import type { View } from '../diagram.ts';
import type { Sheet } from '../sheet.ts';
import type { Operator, Operators } from './operator.ts';

/** What holds from one step to the next. */
export interface BetweenSteps {
  sheet: Sheet;
  readonly view: View;
  /** The vertex on which each step is centred. */
  centerVertex?: string;
  /** The step that shows the sign of a turn. Undefined before the first. */
  lastStep?: { turnedOver: boolean; rotated: number };
}

/** In mm. */
const MIN_CELL = 2;
const MAX_CELL = 1000;

export function defaultView(): View {
  return { scale: 100, rotation: 0, width: 65, height: 65, center: ORIGIN, clipped: false };
}

const readSize = (args: Arguments): number => args.number("the cell's size", MIN_CELL, MAX_CELL);

export const CELL_OPERATORS: Operators<{ readonly view: View }> = {
  visible_area_width: {
    usage: '(mm)',
    run(args, { view }) {
      view.width = readSize(args);
    },
  },
  visible_area_height: {
    usage: '(mm)',
    run(args, { view }) {
      view.height = readSize(args);
    },
  },
};

/** In a step they hold for that step, and between steps from then on. */
export const VIEW_OPERATORS: Operators<{ readonly view: View }> = {
  ...CELL_OPERATORS,
  scale: {
    usage: '(percent)',
    run(args, { view }) {
      view.scale = args.number('the scale', 1);
    },
  },
  clip: {
    usage: '(width, height)',
    run(args, { view }) {
      if (args.remaining > 0) [view.width, view.height] = [readSize(args), readSize(args)];
      view.clipped = true;
    },
  },
  unclip: {
    usage: '',
    run(_, { view }) {
      view.clipped = false;
    },
  },
};

function turnOver(mirror: (point: Point) => Point): Operator<BetweenSteps> {
  return {
    usage: '',
    run(_, { sheet, lastStep }) {
      if (lastStep) lastStep.turnedOver = true;
      for (const [name, { position, seen }] of sheet.vertices) {
        sheet.put(name, { position: mirror(position), seen: mirror(seen) });
      }
    },
  };
}

/** Old diagrams have these inside a step, where they mean "after this step". */
export const TURNING_OPERATORS: Operators<BetweenSteps> = {
  turn_over_vertical: turnOver(({ x, y }) => ({ x: -x, y })),
  turn_over_horizontal: turnOver(({ x, y }) => ({ x, y: -y })),
  rotate: {
    usage: '(degrees)',
    run(args, { view, lastStep }) {
      const degrees = args.number('the angle', -180, 180);
      if (!lastStep) return;
      lastStep.rotated += degrees;
      view.rotation += degrees;
    },
  },
};

export const BETWEEN_OPERATORS: Operators<BetweenSteps> = {
  ...VIEW_OPERATORS,
  ...TURNING_OPERATORS,
  visible_area_center: {
    usage: '(vertex)',
    run(args, state) {
      const name = args.name();
      state.view.center = state.sheet.vertex(name).position;
      state.centerVertex = name;
    },
  },
};
