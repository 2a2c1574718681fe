// Figures for the tests of editable TikZ, in centimetres with y up, as its code has them.

import { render } from '../../src/index.ts';

const CM = 72 / 2.54;
const THIN = { color: '#000000', width: 0.4 };
const at = (x, y) => ({ x: x * CM, y: -y * CM });
const pointsOf = (list) => list.flatMap((x, index) => (index % 2 ? [] : at(x, list[index + 1])));
const shape = (fields, more) => ({ depth: 50, stroke: THIN, ...fields, ...more });

export const HEAD = { shape: 'triangle', filled: true, width: 4, length: 6, lineWidth: 0.4 };
export const filled = (color) => ({ fill: { color } });
export const pen = (more) => ({ stroke: { ...THIN, ...more } });

/** Around a centre. */
export function box(x, y, { width = 2, height = 1, ...more } = {}) {
  const [from, to] = [-1, 1].map((side) => at(x + (side * width) / 2, y + (side * height) / 2));
  return shape({ kind: 'rectangle', from, to }, more);
}

export const oval = (x, y, across, up, more) =>
  shape({ kind: 'ellipse', center: at(x, y), radiusX: across * CM, radiusY: up * CM }, more);
export const circle = (x, y, radius, more) => oval(x, y, radius, radius, more);
export const line = (points, more) => shape({ kind: 'polyline', points: pointsOf(points) }, more);
export const polygon = (points, more) => line(points, { closed: true, ...more });
export const arrow = (points, more) => line(points, { endArrow: HEAD, ...more });
export const curve = (points, more) => shape({ kind: 'curve', points: pointsOf(points) }, more);
export const spline = (points, shapes, more) =>
  shape({ kind: 'spline', points: pointsOf(points), shapes }, more);
export const group = (objects, more) => ({ kind: 'group', objects, ...more });

/** At the middle of its baseline, unless it is aligned otherwise. */
export const text = (x, y, content, more) => ({
  kind: 'text',
  depth: 40,
  content,
  position: at(x, y),
  font: 'latex-default',
  size: 10,
  color: '#000000',
  align: 'center',
  ...more,
});

/** With its middle at the point. */
export const label = (x, y, content, more) => text(x, y - 0.1, content, more);
export const block = (x, y, content, more) => [box(x, y, more), label(x, y, content)];
export const state = (x, y, content, more) => [circle(x, y, 0.5, more), label(x, y, content)];

/** A rule from the origin keeps the code's coordinates the same as these. */
const ORIGIN_MARK = line([0, 0, 0.1, 0], { depth: 99 });

export const diagram = (...objects) => ({
  units: 'metric',
  pages: [{ objects: [ORIGIN_MARK, ...objects.flat()] }],
});

export async function editable(figure, options = {}) {
  const { output } = await render(figure, { language: 'tikz', editable: true, ...options });
  return String(output);
}

/** The lines of the picture's body, with each statement on one and the origin's rule left out. */
export function statementsOf(code) {
  const [, body] = /\\begin\{tikzpicture\}(?:\[\n.*?\n\]|[^\n]*)\n(.*)\\end\{tikzpicture\}/s.exec(
    code,
  );
  return body
    .replace(/(?<![;\n]|\{scope\}|^ *%.*)\n +/gm, ' ')
    .split('\n')
    .map((statement) => statement.trim())
    .filter((statement) => statement && !statement.endsWith('(0,0) -- (0.1,0);'));
}

export const statements = async (...objects) => statementsOf(await editable(diagram(...objects)));
