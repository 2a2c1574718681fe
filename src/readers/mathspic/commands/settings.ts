import { multiplesBetween } from '../../../geometry/list.ts';
import { type Axis, drawAxis, numberedTicks, type Side, stepsBetween } from '../pictex/axis.ts';
import { arrowShape, DEFAULT_ARROW, DEFAULT_WIDTH } from '../pictex/settings.ts';
import { command, type Commands, type Scope } from './command.ts';
import { readCoordinates } from './locations.ts';

const SIDES: Record<string, Side> = {
  l: 'left',
  r: 'right',
  t: 'top',
  b: 'bottom',
  x: 'bottom',
  y: 'left',
};

interface Paper {
  /** A letter for each, with a star for one without ticks. */
  axes: string[];
  steps: { x: number; y: number };
}

function readPaperOption(option: string, paper: Paper, scope: Scope): void {
  const { cursor, read, plotter } = scope;
  const { settings } = plotter;
  if (option === 'units') {
    const x = read.length();
    settings.unit = { x, y: cursor.accept(',') ? read.length() : x };
  } else if (option === 'xrange' || option === 'yrange') {
    const { x: low, y: high } = readCoordinates(scope);
    const range = option === 'xrange' ? { minX: low, maxX: high } : { minY: low, maxY: high };
    settings.area = { ...settings.area, ...range };
  } else if (option === 'ticks') {
    paper.steps = readCoordinates(scope);
  } else {
    paper.axes = cursor.match(/[lrtbxy*\s]*/iy)?.match(/[a-z]\*?/g) ?? [];
  }
}

function axisFor(code: string, { steps }: Paper, { plotter, cursor }: Scope): Axis {
  const side = SIDES[code.charAt(0)] ?? 'bottom';
  const { minX, maxX, minY, maxY } = plotter.settings.area;
  const isUpright = side === 'left' || side === 'right';
  const [low, high, step] = isUpright ? [minY, maxY, steps.y] : [minX, maxX, steps.x];
  const throughOrigin = /[xy]/.test(code);
  const axis = { side, shiftedTo: throughOrigin ? 0 : undefined, ticks: [] };
  if (code.endsWith('*') || step <= 0) return axis;

  plotter.budget.spend('scriptObjects', (high - low) / step, cursor.place);
  const places = throughOrigin
    ? multiplesBetween(low, high, step).filter((place) => place !== 0)
    : stepsBetween(low, high, step);
  return { ...axis, ticks: [numberedTicks(places, plotter)] };
}

async function setUpPaper(scope: Scope): Promise<void> {
  const { cursor, plotter } = scope;
  const paper: Paper = { axes: [], steps: { x: 0, y: 0 } };
  cursor.expect('{');
  while (!cursor.accept('}')) {
    const option = cursor.match(/units|[xy]range|ax[ei]s|ticks/iy);
    if (!option) throw cursor.unexpected('units, xrange, yrange, axes, ticks or }');
    cursor.expect('(');
    readPaperOption(option, paper, scope);
    cursor.expect(')');
    cursor.accept(',');
  }
  for (const code of paper.axes) await drawAxis(plotter, axisFor(code, paper, scope));
}

export const SETTINGS: Commands = {
  paper: command('{units(1mm), xrange(0, 50), yrange(0, 50), axes(LB), ticks(10, 10)}', setUpPaper),

  arrowShape: command('(2mm, 30, 40) or (default)', ({ cursor, read, plotter: { settings } }) => {
    const angle = (): number => cursor.afterComma(() => read.radians('deg'));
    settings.arrow = cursor.within(() =>
      cursor.accept('default')
        ? DEFAULT_ARROW
        : arrowShape(read.length(settings.unit.x), angle(), angle()),
    );
  }),

  dashArray: command('(6pt, 2pt, 1pt, 2pt)', ({ cursor, read, plotter }) => {
    plotter.settings.dash = cursor.within(() => cursor.list(() => read.length()));
  }),

  lineThickness: command('(1pt) or (default)', ({ cursor, read, plotter: { settings } }) => {
    const width = cursor.within(() => (cursor.accept('default') ? DEFAULT_WIDTH : read.length()));
    settings.ruleWidth = width;
    settings.plotWidth = width;
  }),
};
