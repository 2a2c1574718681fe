import { boxCorners, Extent } from '../../../src/geometry/box.ts';
import { appendAll } from '../../../src/geometry/list.ts';
import { add, type Point, subtract } from '../../../src/geometry/point.ts';
import { OBJECT, PAINT_RANK } from '../../../src/model/fig-codes.ts';
import type { Drawable, FigureObject, Group } from '../../../src/model/figure.ts';
import { commentLines } from '../../shared/comments.ts';
import { type FigFile, pair } from './file.ts';
import {
  curveRecord,
  pictureRecord,
  polylineRecord,
  rectangleRecord,
  splineRecord,
} from './lines.ts';
import { arcPoints, arcRecord, ellipseRecord } from './round.ts';
import { textRecord } from './text.ts';

export const figComments = (comments: readonly string[] | undefined): string[] =>
  commentLines(comments).map((line) => `# ${line}`.trimEnd());

/** Adds the records of some objects to `lines`, and their corners to `extent`. */
export function writeObjects(
  objects: readonly FigureObject[],
  lines: string[],
  extent: Extent,
  fig: FigFile,
): void {
  for (const object of keepPaintOrder(objects)) {
    if (object.kind === 'group') {
      writeCompound(object, lines, extent, fig);
      continue;
    }
    appendAll(lines, figComments(object.comments));
    for (const part of separatePattern(object)) appendAll(lines, record(part, fig));
    for (const point of landmarks(object)) extent.add(point);
  }
}

/**
 * xfig paints one depth by kind of object, compounds first. Where that would change the order, what
 * has come so far goes into a compound of its own.
 */
function keepPaintOrder(objects: readonly FigureObject[]): FigureObject[] {
  const rank = ({ kind }: FigureObject): number => PAINT_RANK[kind === 'curve' ? 'spline' : kind];
  const compounds: Group[] = [];
  let run: FigureObject[] = [];
  for (const object of objects) {
    const previous = run.at(-1);
    if (previous && rank(object) < rank(previous)) {
      compounds.push({ kind: 'group', objects: run });
      run = [];
    }
    run.push(object);
  }
  return [...compounds, ...run];
}

function writeCompound(
  { objects, comments, clip, line }: Group,
  lines: string[],
  outer: Extent,
  fig: FigFile,
): void {
  if (clip) fig.report.warn('Fig cannot clip; the objects are written whole', { line });
  const start = lines.length;
  appendAll(lines, figComments(comments));
  // Its first line needs the corners, which are known only after its members.
  const opening = lines.push('') - 1;
  const extent = new Extent();
  writeObjects(objects, lines, extent, fig);

  const { box } = extent;
  if (!box) {
    lines.length = start;
    return;
  }
  const [topLeft, , bottomRight] = boxCorners(box);
  lines[opening] = `${OBJECT.compound} ${pair(fig.point(topLeft))} ${pair(fig.point(bottomRight))}`;
  lines.push(String(OBJECT.compoundEnd));
  outer.addBox(box);
}

/** In Fig a pattern has the colour of the outline, so one in another colour is an object of its own. */
function separatePattern(object: Drawable): Drawable[] {
  if (object.kind === 'text' || object.kind === 'picture') return [object];
  const { stroke, fill } = object;
  if (!stroke || !fill?.pattern || fill.pattern.color === stroke.color) return [object];
  return [
    { ...object, stroke: undefined },
    { ...object, fill: undefined },
  ];
}

function record(object: Drawable, fig: FigFile): string[] {
  switch (object.kind) {
    case 'polyline':
      return polylineRecord(object, fig);
    case 'rectangle':
      return rectangleRecord(object, fig);
    case 'spline':
      return splineRecord(object, fig);
    case 'curve':
      return curveRecord(object, fig);
    case 'arc':
      return arcRecord(object, fig);
    case 'ellipse':
      return ellipseRecord(object, fig);
    case 'text':
      return textRecord(object, fig);
    case 'picture':
      return pictureRecord(object, fig);
  }
}

/** Enough of an object's points for the handles of its compound. xfig measures it again on loading. */
function landmarks(object: Drawable): readonly Point[] {
  switch (object.kind) {
    case 'rectangle':
      return [object.from, object.to];
    case 'arc':
      return arcPoints(object);
    case 'ellipse': {
      const radii = { x: object.radiusX, y: object.radiusY };
      return [subtract(object.center, radii), add(object.center, radii)];
    }
    case 'text':
      return [object.position];
    case 'picture':
      return boxCorners(object.box);
    default:
      return object.points;
  }
}
