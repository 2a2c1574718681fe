import fc from 'fast-check';
import { LATEX_FONTS, POSTSCRIPT_FONTS } from '../../src/model/fonts.ts';
import {
  ARROW_SHAPES,
  DASH_STYLES,
  LINE_CAPS,
  LINE_JOINS,
  PATTERN_NAMES,
} from '../../src/model/style.ts';

const quarters = (min, max) => fc.integer({ min: 4 * min, max: 4 * max }).map((count) => count / 4);
const oneOf = (values) => fc.constantFrom(...values);
const record = (required, optional = {}) =>
  fc.record(
    { ...required, ...optional },
    { requiredKeys: Object.keys(required), noNullPrototype: true },
  );

const point = record({ x: quarters(-100, 100), y: quarters(-100, 100) });
const color = oneOf(['default', '#000000', '#ffffff', '#ff0000', '#123456']);
const depth = fc.nat(3);
const dash = fc.oneof(
  record({ style: oneOf(DASH_STYLES), length: quarters(1, 9) }),
  fc.array(quarters(1, 9), { minLength: 1, maxLength: 4 }),
);
const stroke = record(
  { color, width: quarters(0, 8) },
  { dash, cap: oneOf(LINE_CAPS), join: oneOf(LINE_JOINS) },
);
const fill = record(
  { color },
  { lightness: quarters(-1, 1), pattern: record({ name: oneOf(PATTERN_NAMES), color }) },
);
const head = record({
  shape: oneOf(ARROW_SHAPES),
  filled: fc.boolean(),
  width: quarters(1, 12),
  length: quarters(1, 20),
  lineWidth: quarters(0, 3),
});
const comments = fc.array(fc.string(), { minLength: 1, maxLength: 2 });
const paint = { stroke, fill, comments };
const open = { ...paint, startArrow: head, endArrow: head };
const points = (minLength, maxLength = 6) => fc.array(point, { minLength, maxLength });
const kind = (name) => ({ kind: fc.constant(name), depth });

const drawable = fc.oneof(
  record({ ...kind('polyline'), points: points(1) }, { ...open, closed: fc.boolean() }),
  record(
    { ...kind('rectangle'), from: point, to: point },
    { ...paint, cornerRadius: quarters(0, 30) },
  ),
  record(
    {
      ...kind('spline'),
      points: points(4, 4),
      shapes: fc.array(quarters(-1, 1), { minLength: 4, maxLength: 4 }),
    },
    { ...open, closed: fc.boolean() },
  ),
  record({ ...kind('curve'), points: points(7, 7) }, open),
  record(
    {
      ...kind('arc'),
      center: point,
      radius: quarters(1, 80),
      startAngle: quarters(-360, 360),
      sweep: quarters(-360, 360),
    },
    { ...open, wedge: fc.boolean() },
  ),
  record(
    { ...kind('ellipse'), center: point, radiusX: quarters(0, 80), radiusY: quarters(0, 80) },
    { ...paint, angle: quarters(-180, 180) },
  ),
  record(
    {
      ...kind('text'),
      content: fc.string({ unit: 'grapheme', maxLength: 6 }),
      position: point,
      font: oneOf([...POSTSCRIPT_FONTS, ...LATEX_FONTS]),
      size: quarters(1, 40),
      color,
    },
    { align: oneOf(['left', 'center', 'right']), angle: quarters(-180, 180), tex: fc.boolean() },
  ),
);

const group = record({ kind: fc.constant('group'), objects: fc.array(drawable, { maxLength: 3 }) });

/** Valid figures of one page. */
export const figures = record(
  {
    pages: fc
      .array(fc.oneof(drawable, drawable, group), { minLength: 1, maxLength: 5 })
      .map((objects) => [{ objects }]),
  },
  { units: oneOf(['inches', 'metric']), magnification: quarters(1, 2), comments },
);

const CELL = 20;
const gridPoint = record({ x: fc.nat(5), y: fc.nat(5) }).map(({ x, y }) => ({
  x: x * CELL,
  y: y * CELL,
}));
const layered = { depth, stroke: record({ color, width: quarters(0, 2) }) };
const solid = { fill: record({ color }) };
const caption = fc.stringMatching(/^[a-c1 .,$-]{1,4}$/);

const labelled = record(
  { center: gridPoint, isRound: fc.boolean(), caption, ...layered },
  solid,
).map(({ center, isRound, caption: content, ...paint }) => {
  const [from, to] = [-CELL, CELL].map((by) => ({ x: center.x + by, y: center.y + by }));
  const shape = isRound
    ? { kind: 'ellipse', center, radiusX: CELL, radiusY: CELL }
    : { kind: 'rectangle', from, to };
  const type = { font: 'Times-Roman', size: 10, color: 'default', align: 'center' };
  const label = { kind: 'text', depth: paint.depth, content, position: center, ...type };
  return { kind: 'group', objects: [{ ...shape, ...paint }, label] };
});
const connection = record(
  {
    points: fc.array(gridPoint, { minLength: 2, maxLength: 4 }),
    isCurved: fc.boolean(),
    ...layered,
  },
  { endArrow: head },
).map(({ isCurved, ...line }) =>
  isCurved
    ? { kind: 'spline', shapes: line.points.map(() => 1), ...line }
    : { kind: 'polyline', ...line },
);

/** Labelled shapes and lines on one coarse grid, so that many of them touch. */
export const diagrams = fc
  .array(fc.oneof(labelled, connection), { minLength: 2, maxLength: 8 })
  .map((objects) => ({ pages: [{ objects }] }));
