import { boxCenter } from '../../../../../src/geometry/box.ts';
import { distance, midpoint, type Point } from '../../../../../src/geometry/point.ts';
import type { Image } from '../../../../../src/images/image.ts';
import type { Mark } from '../../../../../src/scene/scene.ts';
import { boxOfFrame, frameOf } from '../../../../../src/structure/frames.ts';
import { joinedPieces } from '../../../shared/paths.ts';
import { includeGraphics } from '../../../shared/pictures.ts';
import type { Kit } from '../kit.ts';
import { inPoints } from '../measures.ts';
import { pathStyle } from '../paint/looks.ts';
import { plainOptions, type Statement } from '../statement.ts';

/** Glyphs and arrowheads are too small for two decimals. */
const FINE_DECIMALS = 3;
/** In bp. Nobody sees that a smaller dot is square. */
const LOOKS_ROUND = 1;
const ROUNDING = 1e-6;

/** A mark as it is: a picture, the grid, or a piece of what TikZ has no word for. */
export function markStatement(
  mark: Exclude<Mark, { kind: 'text' }>,
  pictures: ReadonlyMap<Image, string>,
  { measures, paints }: Kit,
): Statement {
  if (mark.kind === 'image') {
    const style = { command: '\\node', facets: plainOptions('inner sep=0pt', 'transform shape') };
    const picture = includeGraphics(mark, pictures.get(mark.image) ?? '');
    return { pieces: [style, `at ${measures.point(boxCenter(mark.box))}`, `{${picture}}`] };
  }
  const { pen, path, role } = mark;
  const isDot =
    pen && !role && path.pointCount === 2 && distance(path.start, path.end) <= pen.width + ROUNDING;
  if (isDot && (pen.cap === 'round' || pen.width <= LOOKS_ROUND)) {
    const style = pathStyle(paints.lookOf({ ...mark, pen: undefined, fill: pen.color }));
    const center = measures.point(midpoint(path.start, path.end));
    return { pieces: [style, center, `circle[radius=${inPoints(pen.width / 2)}]`] };
  }
  const point = (at: Point): string => measures.grid.point(at, FINE_DECIMALS);
  const look = paints.lookOf(mark, true);
  const style = pathStyle(look, { options: mark.nonZero ? 'nonzero rule' : '' });
  const frame = frameOf(mark.path);
  const isBox = mark.path.isSubpath && frame?.form === 'rectangle' && frame.cornerRadius === 0;
  if (isBox && mark.role !== 'glyphs') {
    return { pieces: [style, measures.rectangle(boxOfFrame(frame))] };
  }
  return { pieces: [style, ...joinedPieces(mark.path, point)] };
}
