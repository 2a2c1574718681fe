import { Budget } from '../../../src/budget.ts';
import { Reporter } from '../../../src/diagnostics.ts';
import { boxCorners } from '../../../src/geometry/box.ts';
import { flatten, subpathLength } from '../../../src/geometry/flatten.ts';
import { joinPaths, polyline } from '../../../src/geometry/path.ts';
import { cross } from '../../../src/geometry/point.ts';
import { FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import { derive } from '../../../src/scene/derive.ts';
import { applyFallbacks } from '../../../src/scene/fallbacks/index.ts';
import { drawing, pageOf, text } from '../../support/drawings.js';

export const [BLACK, WHITE, RED, BLUE] = ['#000000', '#ffffff', '#ff0000', '#0000ff'];

export const pen = (settings) => ({
  color: BLACK,
  width: 0.4,
  cap: 'butt',
  join: 'miter',
  ...settings,
});

export const square = (min, max) =>
  polyline(boxCorners({ minX: min, minY: min, maxX: max, maxY: max }), true);
export const through = (...pairs) => polyline(pairs.map(([x, y]) => ({ x, y })));
export const mark = (subpaths, fields) =>
  derive(fields, { ...fields, path: Array.isArray(subpaths) ? joinPaths(subpaths) : subpaths });

/** A text that starts at (20, 20). */
export async function label(content, changes = {}) {
  const { marks } = await pageOf(drawing(text(0, 0, content)));
  return { ...marks[0], position: { x: 20, y: 20 }, ...changes };
}

/** What a language that lacks something is given in place of these marks. */
export function adapt(marks, lacks) {
  const report = new Reporter();
  const request = {
    capabilities: { ...FULL_SUPPORT, ...lacks },
    language: 'poor',
    report,
    budget: new Budget(),
    sharePen: (given) => given,
  };
  const page = applyFallbacks({ marks }, request);
  return { marks: page.marks, warnings: report.diagnostics.map(({ message }) => message) };
}

const total = (marks, measure) =>
  marks.flatMap(({ path }) => path.subpaths()).reduce((sum, subpath) => sum + measure(subpath), 0);

export const lengthOf = (...marks) => total(marks, subpathLength);

export function areaOf(...marks) {
  const signedArea = (subpath) =>
    flatten(subpath).reduce((sum, to, index, all) => sum + cross(all.at(index - 1), to) / 2, 0);
  return Math.abs(total(marks, signedArea));
}
