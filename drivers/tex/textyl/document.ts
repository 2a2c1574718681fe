import { flattenAll } from '../../../src/geometry/flatten.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { textStart } from '../../../src/scene/glyphs.ts';
import type { Mark, PathMark, Pen, Scene, TextMark } from '../../../src/scene/scene.ts';
import { type ByteWriter, writeEach, writeLines } from '../../shared/byte-writer.ts';
import type { DriverContext } from '../../driver.ts';
import { markComments, texComments } from '../shared/comments.ts';
import { scaledPoints, THICKEST, THICKNESS_UNIT } from './units.ts';

/** Coordinates are in scaled points, and the line style is solid. */
const special = (kind: string, rest: string): string => `\\special{tyl ${kind} S ${rest}}`;
const SOLID = 'L 0';
const LABEL_FACE = 1;

const point = ({ x, y }: Point, separator = ' '): string =>
  scaledPoints(x) + separator + scaledPoints(y);

export function writeTextyl(
  { comments, pages: [page] }: Scene,
  context: DriverContext,
): ByteWriter {
  return writeLines([
    ...texComments(comments),
    `\\begintyl{${scaledPoints(page.height)}sp}`,
    writeEach(page.marks, (mark) => [...markComments(mark), ...specialsFor(mark, context)]),
    '\\endtyl',
  ]);
}

function specialsFor(mark: Mark, context: DriverContext): string[] {
  if (mark.kind === 'text') return [label(mark, context)];
  return mark.kind === 'path' && mark.pen ? stroke(mark, mark.pen, context) : [];
}

function label(mark: TextMark, { report }: DriverContext): string {
  report.warn('textyl cannot show fonts; labels are set in its own', { line: mark.source?.line });
  return special('label', `${LABEL_FACE} ${point(textStart(mark))} "${mark.content}"`);
}

function stroke({ path, source }: PathMark, pen: Pen, { report }: DriverContext): string[] {
  const dots = Math.max(Math.round(pen.width / THICKNESS_UNIT), 1);
  if (dots > THICKEST) {
    report.warn(`textyl cannot show lines wider than ${THICKEST} dots`, { line: source?.line });
  }
  const style = `${Math.min(dots, THICKEST)} ${SOLID}`;
  const { shape } = path;
  if (shape?.kind === 'ellipse' && shape.radiusX === shape.radiusY) {
    const circle = `${scaledPoints(shape.radiusX)} @ ${point(shape.center, ',')} 0 360`;
    return [special('arc', `${style} ${circle}`)];
  }
  return flattenAll(path).flatMap((points) => lines(points, style));
}

function lines(points: readonly Point[], style: string): string[] {
  return points
    .slice(1)
    .map((to, index) => special('line', `${style} ${point(itemAt(points, index))}; ${point(to)}`));
}
