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
