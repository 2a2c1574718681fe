import { boxBetween } from '../../geometry/box.ts';
import { itemAt } from '../../geometry/list.ts';
import { type Point, samePoint } from '../../geometry/point.ts';
import { MAX_LENGTH } from '../../limits.ts';
import { PICTURE_CORNERS, POLYLINE } from '../../model/fig-codes.ts';
import type { Arrowed, Picture, Polyline, Rectangle } from '../../model/figure.ts';
import type { Parser } from './parser.ts';
import { readPointListHead, readPoints, withoutRepeats } from './points.ts';
import { type CommonFields, painted, readCap, readCommonFields, readJoin } from './style.ts';

/** Version 1.3 numbers its kinds of line from 6. */
const OLD_SUB_TYPE_OFFSET = 5;

export function readPolyline(parser: Parser): Polyline | Rectangle | Picture | undefined {
  const common = readCommonFields(parser);
  const subType = common.subType - (parser.dialect.layout === 1 ? OLD_SUB_TYPE_OFFSET : 0);
  readJoin(parser, common.stroke);
  readCap(parser, common.stroke);
  const cornerRadius = readCornerRadius(parser, common);
  const { arrows, count } = readPointListHead(parser);
  if (subType === POLYLINE.picture) return readPicture(parser, common, count);

  const points = withoutRepeats(readPoints(parser, count));
  if (points.length === 0) {
    parser.warn('a line has no points; skipped');
    return undefined;
  }
  if (!(subType >= POLYLINE.open && subType <= POLYLINE.roundedBox)) {
    parser.warn(`unknown kind of line ${common.subType}; drawn as a polyline`);
  }

  const returns = points.length > 3 && samePoint(itemAt(points, 0), itemAt(points, -1));
  const hasArrows = arrows.startArrow ?? arrows.endArrow;
  const meantClosed = subType > POLYLINE.open && subType <= POLYLINE.roundedBox;
  const closed = meantClosed ? points.length > 2 : returns && !hasArrows;
  if (closed && samePoint(itemAt(points, 0), itemAt(points, -1))) points.pop();

  const isBox = subType === POLYLINE.box || subType === POLYLINE.roundedBox;
  if (isBox && !hasArrows && isUprightRectangle(points)) {
    const corners = { from: itemAt(points, 0), to: itemAt(points, 2) };
    const rectangle: Rectangle = Object.assign(painted('rectangle', common), corners);
    if (subType === POLYLINE.roundedBox && cornerRadius > 0) rectangle.cornerRadius = cornerRadius;
    return rectangle;
  }
  return toPolyline(common, points, arrows, closed);
}

export function toPolyline(
  common: CommonFields,
  points: Point[],
  arrows: Arrowed,
  closed = false,
): Polyline {
  const enclosing = points.length > 2 || !common.fill ? common : { ...common, fill: undefined };
  // A copy has none of the spare room of an array that grew.
  const polyline: Polyline = Object.assign(painted('polyline', enclosing), {
    points: points.slice(),
  });
  if (closed) polyline.closed = true;
  return points.length > 1 ? Object.assign(polyline, arrows) : polyline;
}

function readCornerRadius(parser: Parser, { subType, pen }: CommonFields): number {
  const where = parser.dialect.cornerRadius;
  const hasField = where === 'always' || (where === 'rounded' && subType === POLYLINE.roundedBox);
  const pixels = hasField ? parser.scanner.number('a corner radius') : pen;
  return Math.min(Math.abs(pixels) * parser.pixel, MAX_LENGTH);
}

function isUprightRectangle(points: readonly Point[]): boolean {
  const [a, b, c, d] = points;
  if (!a || !b || !c || !d || points.length > 4) return false;
  const across = a.y === b.y && b.x === c.x && c.y === d.y && d.x === a.x;
  const down = a.x === b.x && b.y === c.y && c.x === d.x && d.y === a.y;
  return across || down;
}

function readPicture(parser: Parser, common: CommonFields, count?: number): Picture | undefined {
  const { scanner } = parser;
  const mirrored = scanner.integer('whether the picture is flipped') !== 0;
  const file = parser.strings.decode(scanner.takeLine().replace(/^[ \t]+|[ \t]+$/g, ''));
  const [first, , opposite] = readPoints(parser, count);
  if (!first || !opposite || first.x === opposite.x || first.y === opposite.y) {
    parser.warn("a picture's box has no area; skipped");
    return undefined;
  }

  const picture: Picture = {
    kind: 'picture',
    depth: common.depth,
    file,
    box: boxBetween(first, opposite),
  };
  const corner = PICTURE_CORNERS.find(
    ({ right, bottom }) => right === first.x > opposite.x && bottom === first.y > opposite.y,
  );
  const angle = mirrored ? corner?.flipped : corner?.plain;
  if (mirrored) picture.mirrored = true;
  if (angle) picture.angle = angle;
  if (common.penColor !== 'default') picture.color = common.penColor;
  return picture;
}
