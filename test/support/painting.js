// Checks what a drawing shows in the eight main languages. Everything here is in bp, with y downwards.

import test from 'ava';
import { convert, render } from '../../src/index.ts';
import * as records from './drawings.js';
import { PIXELS_PER_BP, readBack } from './read-back/index.js';

const SET_BY_TEX = ['tikz', 'pict2e', 'pstricks', 'mp'];
const LANGUAGES = ['pdf', 'svg', 'eps', 'png', ...SET_BY_TEX];

/** Half a pixel, and what the languages lose by rounding. */
const TOLERANCE = 0.13;
/** Fewer pixels of one colour are the blurred edge between two others. */
const SHORTEST_RUN = 3;

export const [BLACK, BLUE, GREEN, RED, YELLOW, WHITE] = [
  '#000000',
  '#0000ff',
  '#00ff00',
  '#ff0000',
  '#ffff00',
  '#ffffff',
];
const FIG_COLORS = { [BLACK]: 0, [BLUE]: 1, [GREEN]: 2, [RED]: 4, [YELLOW]: 6, [WHITE]: 7 };

const units = (bp) => Math.round((bp * 1200) / 72);
const colorNumber = (color) => FIG_COLORS[color] ?? color;

/** Thickness 5 is 3.6 bp. */
const styled = ({ color = BLACK, fillColor = WHITE, ...rest } = {}) => ({
  thickness: 5,
  color: colorNumber(color),
  fillColor: colorNumber(fillColor),
  ...rest,
});

export const filled = (fillColor, rest) => ({ thickness: 0, fill: 20, fillColor, ...rest });

export const line = (points, style) => records.line(points.map(units), styled(style));

export const box = (left, top, right, bottom, style) =>
  records.box(...[left, top, right - left, bottom - top].map(units), styled(style));

/** In Helvetica of size 20, unless told otherwise. */
export const text = (x, y, string, style) =>
  records.text(units(x), units(y), string, styled({ font: 16, size: 20, ...style }));

export const arrowhead = ({ type = 1, style = 1, thickness = 2, width = 12, length = 18 } = {}) =>
  [type, style, thickness, units(width), units(length)].join(' ');

function commonFields(style) {
  const { thickness, color, fillColor, depth = 50, fill = -1 } = styled(style);
  return [0, thickness, color, fillColor, depth, -1, fill, 0];
}

export function ellipse(center, radii, { radians = 0, ...style } = {}) {
  const places = [center, radii, center, center].flat().map(units);
  return [1, 1, ...commonFields(style), 1, radians, ...places].join(' ');
}

/** Through three points. */
export function arc(center, points, { wedge, clockwise, forward, backward, ...style } = {}) {
  const flags = [!clockwise, forward, backward].map((flag) => (flag ? 1 : 0));
  const places = [...center, ...points].map(units);
  const fields = [5, wedge ? 2 : 1, ...commonFields(style), 0, ...flags, ...places];
  return [fields.join(' '), forward, backward].filter(Boolean).join('\n');
}

export function spline(points, shapes, { closed, forward, backward, ...style } = {}) {
  const flags = [forward, backward].map((flag) => (flag ? 1 : 0));
  const fields = [3, closed ? 5 : 4, ...commonFields(style), 0, ...flags, shapes.length];
  const lines = [
    fields.join(' '),
    forward,
    backward,
    points.map(units).join(' '),
    shapes.join(' '),
  ];
  return lines.filter(Boolean).join('\n');
}

/** A drawing on an invisible box of 72 by 48 bp, which makes the page's coordinates the drawing's. */
export const framed = (...objects) =>
  records.drawing(box(0, 0, 72, 48, { thickness: 0 }), ...objects);

/** The stretches of one colour in a row or column of pixels, as `[color, from, to]`. White is left out. */
function runsIn({ data }) {
  const pixels = Buffer.from(data).toString('hex');
  const runs = [...pixels.matchAll(/(.{8})\1*/gy)]
    .map(({ 0: run, index }) => [`#${run.slice(0, 6)}`, index / 8, (index + run.length) / 8])
    .filter(([, from, to]) => to - from >= SHORTEST_RUN);

  const joined = [];
  for (const [color, from, to] of runs) {
    const last = joined.at(-1);
    const edge = last ? (last[2] + from) / 2 : 0;
    if (last) last[2] = last[0] === color ? to : edge;
    if (last?.[0] !== color) joined.push([color, edge, to]);
  }
  return joined
    .filter(([color]) => color !== WHITE)
    .map(([color, from, to]) => [color, from / PIXELS_PER_BP, to / PIXELS_PER_BP]);
}

const pixelAt = (bp) => Math.floor(bp * PIXELS_PER_BP);

const measureAt = (places, measure) =>
  Object.fromEntries(Object.keys(places).map((place) => [place, runsIn(measure(pixelAt(place)))]));

const MEASURES = {
  size: ({ size }) => size,
  rows: ({ context }, wanted) =>
    measureAt(wanted, (y) => context.getImageData(0, y, context.canvas.width, 1)),
  columns: ({ context }, wanted) =>
    measureAt(wanted, (x) => context.getImageData(x, 0, 1, context.canvas.height)),
};

const channelsOf = (color) => [...Buffer.from(color.slice(1), 'hex')];

/** `actual`, with the expected value wherever it is near enough, so that a failure shows only what is wrong. */
function roundedTo(expected, actual, tolerance) {
  if (expected === undefined) return actual;
  if (typeof actual === 'number') {
    return Math.abs(actual - expected) <= tolerance ? expected : actual;
  }
  if (typeof actual === 'string') {
    const wanted = channelsOf(expected);
    return channelsOf(actual).every((level, i) => Math.abs(level - wanted[i]) <= 1)
      ? expected
      : actual;
  }
  const rounded = structuredClone(actual);
  for (const key of Object.keys(actual)) {
    rounded[key] = roundedTo(expected[key], actual[key], tolerance);
  }
  return rounded;
}

/**
 * Declares a test that a drawing or a Figure looks as expected in each language, but those in `except`.
 *
 * `expected` may have the page's `size`, and `rows` and `columns`, which give for some y or x all
 * the stretches of ink along it, as `[color, from, to]`. Where that depends on the language, it
 * is a function of `{ language, byTex }`.
 */
export function shows(title, input, expected, { except = [], tolerance, ...options } = {}) {
  test.serial(title, async (t) => {
    for (const language of LANGUAGES.filter((name) => !except.includes(name))) {
      const resolution = language === 'png' ? { dpi: 72 * PIXELS_PER_BP } : {};
      const settings = { language, ...resolution, ...options };
      const { output } = await (input.pages ? render : convert)(input, settings);
      const page = await readBack(language, output);

      const byTex = SET_BY_TEX.includes(language);
      const wanted = typeof expected === 'function' ? expected({ language, byTex }) : expected;
      const actual = Object.fromEntries(
        Object.entries(wanted).map(([name, places]) => [name, MEASURES[name](page, places)]),
      );
      t.deepEqual(roundedTo(wanted, actual, tolerance ?? TOLERANCE), wanted, `in ${language}`);
    }
  });
}
