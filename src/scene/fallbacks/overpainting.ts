import { pathBounds } from '../../geometry/bounds.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { type Box, boxCorners } from '../../geometry/box.ts';
import { flatten, polyline, type Subpath } from '../../geometry/path.ts';
import { unclippedBounds } from '../bounds.ts';
import type { SceneRequest } from '../context.ts';
import { cuttingMeter, payFor } from '../costs.ts';
import type { Mark, PathMark, TextMark } from '../scene.ts';
import { isWhite } from './colors.ts';
import { warnOfLoss } from './context.ts';
import { Covers } from './covers.ts';
import { closedPath, filledArea, interiorOf, strokedArea, strokeOf, withPath } from './parts.ts';

/** For ink that can only be added: cuts away what later marks would hide, and leaves out white. */
export function removeHiddenParts(marks: readonly Mark[], context: SceneRequest): Mark[] {
  const covers = new Covers();
  const visible = marks.toReversed().map((mark) => {
    const parts = withoutWhite(mark).flatMap((ink) => visibleParts(ink, covers, context));
    if (mark.kind === 'path') addCovers(mark, covers, context);
    return parts;
  });
  return visible.reverse().flat();
}

/** Leaves out white, with a warning if it lies over anything. */
export function dropWhite(marks: readonly Mark[], context: SceneRequest): Mark[] {
  const earlier = new BoxIndex<Box>();
  return marks.flatMap((mark) => {
    const ink = withoutWhite(mark);
    const box = unclippedBounds(mark);
    if (box && ink[0] !== mark && earlier.meetsAny(box)) {
      warnOfLoss('white over other objects', mark, context);
    }
    if (box && ink.length > 0) earlier.add(box);
    return ink;
  });
}

function withoutWhite(mark: Mark): Mark[] {
  if (mark.kind === 'image') return [mark];
  if (mark.kind === 'text') return isWhite(mark.color) ? [] : [mark];
  const fill = mark.fill && isWhite(mark.fill) ? undefined : mark.fill;
  const pen = mark.pen && isWhite(mark.pen.color) ? undefined : mark.pen;
  if (fill === mark.fill && pen === mark.pen) return [mark];
  return (fill ?? pen ?? mark.pattern) ? [{ ...mark, fill, pen }] : [];
}

/** Lines of ink may cross each other, so only fills and white lines cover anything. */
function addCovers(mark: PathMark, covers: Covers, { budget }: SceneRequest): void {
  const { fill, pen } = mark;
  const meter = cuttingMeter(mark, budget);
  if (pen && isWhite(pen.color)) covers.addUnder(strokedArea(mark, pen, budget), pen.color, meter);
  if (fill) covers.addUnder(filledArea(mark, budget), fill, meter);
}

function visibleParts(mark: Mark, covers: Covers, context: SceneRequest): Mark[] {
  if (mark.kind === 'image') return [mark];
  if (mark.kind === 'text') return visibleText(mark, covers, context);
  const [interior, stroke] = [interiorOf(mark), strokeOf(mark)];
  const parts = [visibleFill(interior, covers, context), visibleStroke(stroke, covers, context)];
  if (parts[0] === interior && parts[1] === stroke) return [mark];
  payFor(parts, context.budget);
  return parts;
}

/** Text cannot be cut: it stays whole unless all of it is hidden. */
function visibleText(mark: TextMark, covers: Covers, context: SceneRequest): TextMark[] {
  const box = unclippedBounds(mark);
  const meter = cuttingMeter(mark, context.budget);
  const left = box && covers.cutArea({ polygons: [boxCorners(box)] }, mark.color, meter);
  if (left?.length === 0) return [];
  if (left) warnOfLoss('text as partly hidden', mark, context);
  return [mark];
}

function visibleFill(mark: PathMark, covers: Covers, { budget }: SceneRequest): PathMark {
  if (!mark.fill || !covers.comeNear(pathBounds(mark.path))) return mark;
  const left = covers.cutArea(filledArea(mark, budget), mark.fill, cuttingMeter(mark, budget));
  return left ? withPath(mark, closedPath(left)) : mark;
}

function visibleStroke(mark: PathMark, covers: Covers, { budget }: SceneRequest): PathMark {
  const { pen, path } = mark;
  if (!pen) return mark;
  const meter = cuttingMeter(mark, budget);
  const visible = path.flatMap((subpath): Subpath[] => {
    if (!covers.comeNear(pathBounds([subpath]))) return [subpath];
    const left = covers.cutLine(flatten(subpath), pen.color, meter);
    return left ? left.map((points) => polyline(points)) : [subpath];
  });
  const isWhole = visible.length === path.length && visible.every((part, at) => part === path[at]);
  return isWhole ? mark : withPath(mark, visible);
}
