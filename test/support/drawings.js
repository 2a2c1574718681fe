import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Budget } from '../../src/budget.ts';
import { Reporter } from '../../src/diagnostics.ts';
import { convert, read } from '../../src/index.ts';
import { buildScene } from '../../src/scene/build.ts';
import { FULL_SUPPORT } from '../../src/scene/capabilities.ts';
import { ROOT } from './tools.js';

export const fixturePath = (name) => join(ROOT, 'fixtures', `${name}.fig`);
export const fixture = (name) => readFileSync(fixturePath(name));

/** The Fig 3.2 fixtures, by name. */
export const FIXTURES = readdirSync(join(ROOT, 'fixtures'))
  .filter((file) => file.endsWith('.fig'))
  .map((file) => file.replace(/\.fig$/, ''));

export const HEADER = '#FIG 3.2\nLandscape\nCenter\nInches\nLetter\n100.00\nSingle\n-2\n1200 2\n';

/** A Fig 3.2 file with these records. Each character is one byte. 1,200 units are 72 bp. */
export const drawing = (...records) => Buffer.from(`${HEADER}${records.join('\n')}\n`, 'latin1');

/** A polyline record. `points` is a list of coordinates, and each arrow a line such as '1 1 1 60 120'. */
export function line(points, options = {}) {
  const { kind = 1, style = 0, dash = 0, thickness = 1, color = 0, depth = 50 } = options;
  const { fillColor = 7, fill = -1, join = 0, cap = 0, radius = -1, forward, backward } = options;
  const paint = [kind, style, thickness, color, fillColor, depth, -1, fill, dash.toFixed(3)];
  const fields = [
    2,
    ...paint,
    join,
    cap,
    radius,
    forward ? 1 : 0,
    backward ? 1 : 0,
    points.length / 2,
  ];
  return [fields.join(' '), forward, backward, points.join(' ')].filter(Boolean).join('\n\t');
}

export function box(x, y, width, height, options = {}) {
  const [right, bottom] = [x + width, y + height];
  return line([x, y, right, y, right, bottom, x, bottom, x, y], { kind: 2, ...options });
}

/** A text record. `string` is written as it is, so a backslash must be doubled. */
export function text(x, y, string, options = {}) {
  const { align = 0, color = 0, depth = 50, font = 0, size = 12, radians = 0, flags = 4 } = options;
  return `4 ${align} ${color} ${depth} -1 ${font} ${size} ${radians.toFixed(4)} ${flags} 0 0 ${x} ${y} ${string}\\001`;
}

/** A compound of these records. Its box is never read. */
export const group = (...records) => ['6 0 0 0 0', ...records, '-6'].join('\n');

/** A string as a drawing in UTF-8 holds it. */
export const utf8 = (string) => Buffer.from(string).toString('latin1');

/** A picture record whose box has its first point at (x1, y1) and its third at (x2, y2). */
export function picture(file, [x1, y1, x2, y2], { flipped = 0, depth = 50 } = {}) {
  const corners = [x1, y1, x2, y1, x2, y2, x1, y2, x1, y1].join(' ');
  return `2 5 0 1 0 -1 ${depth} -1 -1 0.000 0 0 -1 0 0 5\n\t${flipped} ${file}\n\t${corners}`;
}

/** A host that has these files and no others. */
export const hostWith = (files) => ({
  readFile: (path) => (Object.hasOwn(files, path) ? files[path] : undefined),
});

export async function convertToText(input, language, options = {}) {
  const { output } = await convert(input, { language, ...options });
  return Buffer.from(output).toString();
}

/** The first page of a drawing's scene, and the diagnostics on the way there. */
export async function pageOf(input, settings = {}, capabilities = {}, host = {}) {
  const report = new Reporter();
  const figure = input.pages ? input : (await read(input)).figure;
  const request = {
    settings,
    capabilities: { ...FULL_SUPPORT, ...capabilities },
    language: 'test',
    host,
    budget: new Budget(),
    report,
  };
  const { pages } = await buildScene(figure, request);
  return { ...pages[0], pages, diagnostics: report.diagnostics };
}

/** Asserts that a number, or each number in a list or an object, is near the expected one. */
export function near(t, actual, expected, tolerance = 0.01) {
  if (typeof expected === 'number') {
    t.true(
      Math.abs(actual - expected) <= tolerance,
      `${actual} is not within ${tolerance} of ${expected}`,
    );
    return;
  }
  for (const [key, value] of Object.entries(expected)) near(t, actual[key], value, tolerance);
}
