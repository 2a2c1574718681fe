import type { Area } from '../../geometry/areas.ts';
import { pathBounds } from '../../geometry/bounds.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { type Box, boxCorners } from '../../geometry/box.ts';
import { flatten } from '../../geometry/flatten.ts';
import { joinPaths, polylines } from '../../geometry/path.ts';
import { unclippedBounds } from '../bounds.ts';
import { cuttingMeter, filledArea, payFor } from '../costs.ts';
import { interiorOf, strokeOf, withPath } from '../derive.ts';
import type { SceneRequest } from '../request.ts';
import type { Mark, PathMark, TextMark } from '../scene.ts';
import { isWhite } from './colors.ts';
import { inPlaceOfOne, warnOfLoss } from './context.ts';
import { Covers } from './covers.ts';
import { strokedArea } from './dashes.ts';

/** For ink that can only be added: cuts away what later marks would hide, and leaves out white. */
export function removeHiddenParts(marks: readonly Mark[], context: SceneRequest): Mark[] {
  const covers = new Covers();
  const visible = marks.toReversed().map((mark): Mark[] => {
    if (mark.kind === 'path') return inPlaceOfOne(layUnder(mark, covers, context), context);
    if (mark.kind === 'image') return [mark];
    return isWhite(mark.color) ? [] : visibleText(mark, covers, context);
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

function withoutWhite<Kind extends Mark>(mark: Kind): Kind[] {
  if (mark.kind === 'image') return [mark];
  if (mark.kind === 'text') return isWhite(mark.color) ? [] : [mark];
  const fill = mark.fill && isWhite(mark.fill) ? undefined : mark.fill;
  const pen = mark.pen && isWhite(mark.pen.color) ? undefined : mark.pen;
  if (fill === mark.fill && pen === mark.pen) return [mark];
  return (fill ?? pen ?? mark.pattern) ? [{ ...mark, fill, pen }] : [];
}

/** Gives what shows of a mark, and adds it to the covers. Lines of ink may cross, and cover nothing. */
function layUnder(mark: PathMark, covers: Covers, context: SceneRequest): PathMark[] {
  const { fill, pen } = mark;
  const { budget } = context;
  // What is wholly hidden hides nothing more. Without it, a heap costs no more than one layer.
  const unlessHidden = (area: Area): Area | undefined =>
    covers.hideAllOf(area, cuttingMeter(mark, budget)) ? undefined : area;
  const filled = fill && unlessHidden(filledArea(mark, budget));
  const erased = pen && isWhite(pen.color) && unlessHidden(strokedArea(mark, pen, budget));

  const rest = fill && !filled ? { ...mark, fill: undefined } : mark;
  const parts = withoutWhite(rest).flatMap((ink) => visibleParts(ink, filled, covers, context));
  if (erased) covers.addUnder(erased, pen.color);
  if (filled) covers.addUnder(filled, fill);
  return parts;
}

function visibleParts(
  mark: PathMark,
  filled: Area | undefined,
  covers: Covers,
  context: SceneRequest,
): PathMark[] {
  const meter = cuttingMeter(mark, context.budget);
  const pieces = mark.fill && filled && covers.cutArea(filled, mark.fill, meter);
  const stroke = strokeOf(mark);
  const strokeLeft = visibleStroke(stroke, covers, context);
  if (!pieces && strokeLeft === stroke) return [mark];

  const interior = interiorOf(mark);
  const fillLeft = pieces && { ...withPath(interior, polylines(pieces, true)), inPieces: true };
  const parts = [fillLeft ?? interior, strokeLeft];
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

function visibleStroke(mark: PathMark, covers: Covers, { budget }: SceneRequest): PathMark {
  const { pen, path } = mark;
  if (!pen) return mark;
  const meter = cuttingMeter(mark, budget);
  const whole = path.subpaths();
  const visible = whole.map((subpath) => {
    if (!covers.comeNear(pathBounds(subpath))) return subpath;
    const left = covers.cutLine(flatten(subpath), pen.color, meter);
    return left ? polylines(left) : subpath;
  });
  return visible.every((part, at) => part === whole[at])
    ? mark
    : withPath(mark, joinPaths(visible));
}
