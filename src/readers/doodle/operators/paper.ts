import { quote } from '../../../diagnostics.ts';
import { itemAt } from '../../../geometry/list.ts';
import { add, ORIGIN, type Point, rotate, scale, toRadians } from '../../../geometry/point.ts';
import type { Arguments } from '../arguments.ts';
import { Sheet } from '../sheet.ts';
import { mmPerUnit } from '../diagram.ts';
import { mirrored, unshifted } from '../vertex.ts';
import { type InStep, type Operator, operator, type Operators } from './operator.ts';

/** Half the side of the square, and of a rectangle's shorter side. */
const HALF_SIDE = 100;
const HALF_DIAGONAL = HALF_SIDE * Math.SQRT2;
/** The longer side in percent of the shorter. */
const FORMATS = { A: 141, dollar: 235 };

const rectangle = (x: number, y: number): Point[] => [
  { x: -x, y },
  { x, y },
  { x, y: -y },
  { x: -x, y: -y },
];

const DIAMOND = [
  { x: 0, y: HALF_DIAGONAL },
  { x: HALF_DIAGONAL, y: 0 },
  { x: 0, y: -HALF_DIAGONAL },
  { x: -HALF_DIAGONAL, y: 0 },
];

function halfSides(args: Arguments): [shorter: number, longer: number] {
  const ratio = args.nextIs('name')
    ? FORMATS[args.word(['A', 'dollar'])]
    : args.number('the ratio', 1);
  return ratio < HALF_SIDE ? [ratio, HALF_SIDE] : [HALF_SIDE, ratio];
}

function paper(usage: string, cornersFor: (args: Arguments) => Point[]): Operator<InStep> {
  return operator(usage, (args, { sheet }) => {
    const names = [args.name(), args.name(), args.name(), args.name()];
    for (const [index, corner] of cornersFor(args).entries()) {
      sheet.define(itemAt(names, index), unshifted(corner));
    }
    for (const [index, name] of names.entries()) {
      const ends = [name, itemAt(names, (index + 1) % names.length)] as const;
      sheet.edges.push({ ends, trims: [0, 0], style: 'border', visible: true });
    }
  });
}

/** Those that make vertices and move them. */
export const PAPER_OPERATORS: Operators<InStep> = {
  square: paper('(a, b, c, d)', () => rectangle(HALF_SIDE, HALF_SIDE)),
  diamond: paper('(a, b, c, d)', () => DIAMOND),
  vertical_rectangle: paper('(a, b, c, d, ratio)', (args) => rectangle(...halfSides(args))),
  horizontal_rectangle: paper('(a, b, c, d, ratio)', (args) => {
    const [shorter, longer] = halfSides(args);
    return rectangle(longer, shorter);
  }),

  reset: operator('', (_, { step }) => {
    step.sheet = new Sheet();
    // They point at vertices that are gone.
    step.arrows = [];
    step.tags = [];
  }),

  move: operator('(vertex, target) or (vertex, [a, b])', (args, { sheet }) => {
    const name = args.name();
    const vertex = sheet.vertex(name);
    const target = args.nextIs('pair') ? mirrored(vertex, args.line()) : args.vertex();
    sheet.put(name, unshifted(target.position));
  }),

  shift: operator('(vertex, right, up)', (args, { sheet, view, baseScale }) => {
    const name = args.name();
    const onPage = { x: args.number(), y: args.number() };
    const inModel = rotate(scale(onPage, 1 / mmPerUnit(baseScale)), -toRadians(view.rotation));
    // Doodle creates the vertex here, and there are diagrams that rely on it.
    if (!sheet.vertices.has(name)) {
      const message = `there is no vertex ${quote(name)}; taken as the middle of the paper`;
      args.report.warn(message, args.place);
    }
    const position = sheet.vertices.get(name)?.position ?? ORIGIN;
    sheet.put(name, { position, seen: add(position, inModel) });
  }),

  unshift: operator('(vertex, ...)', (args, { sheet }) => {
    const names = args.remaining > 0 ? args.names() : [...sheet.vertices.keys()];
    for (const name of names) sheet.put(name, unshifted(sheet.vertex(name).position));
  }),

  visible_area_center: operator('(vertex)', (args, { view }) => {
    view.center = args.vertex().position;
  }),
};
