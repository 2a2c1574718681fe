import { fromRgb, MAX_CHANNEL } from '../../../model/color.ts';
import { Arguments } from '../arguments.ts';
import type { Header, Percentages } from '../diagram.ts';
import { Mistake } from '../syntax.ts';
import { type InStep, operator, type Operators } from './operator.ts';

const FULL = 100;
const FEWEST_CORNERS = 3;
/** Each channel afterwards, in percent of what it was. */
const SHADES = new Map([
  ['\\darker', 90],
  ['\\lighter', 110],
]);

function readColor(args: Arguments, header: Header): Percentages {
  if (!args.nextIs('call')) return header[args.word(['front', 'back'])];
  const call = args.call();
  const shade = SHADES.get(call.operator);
  if (!shade) {
    throw new Mistake(String.raw`a colour is front, back, \darker(back) or \lighter(back)`);
  }
  const inner = new Arguments(call, '(back)', args.report, args.sheet);
  const color = readColor(inner, header);
  inner.end();
  return color.map((channel) => Math.min(Math.trunc((channel * shade) / FULL), FULL));
}

function readCorners(args: Arguments): string[] {
  const corners = args.names();
  if (corners.length < FEWEST_CORNERS) throw new Mistake('a face has at least three vertices');
  for (const name of corners) args.sheet.vertex(name);
  return corners;
}

export const FACE_OPERATORS: Operators<InStep> = {
  fill: operator('(front or back, a, b, c, ...)', (args, { sheet, header }) => {
    const [r = 0, g = 0, b = 0] = readColor(args, header).map(
      (percent) => (percent * MAX_CHANNEL) / FULL,
    );
    sheet.faces.push({ corners: readCorners(args), color: fromRgb({ r, g, b }) });
  }),

  unfill: operator('(a, b, c, ...)', (args, { sheet }) => {
    if (args.remaining === 0) {
      sheet.faces = [];
      return;
    }
    const names = readCorners(args);
    const index = sheet.faces.findIndex(({ corners }) =>
      names.every((name) => corners.includes(name)),
    );
    if (index < 0) throw new Mistake(`no face has the vertices ${names.join(', ')}`);
    sheet.faces.splice(index, 1);
  }),
};
