import {
  add,
  distance,
  FULL_TURN_DEGREES,
  modulo,
  type Point,
  rotate,
  samePoint,
  subtract,
  toDegrees,
  toRadians,
} from '../../geometry/point.ts';
import { circleThrough } from '../../geometry/shapes.ts';
import { MAX_LENGTH } from '../../limits.ts';
import { ARC } from '../../model/fig-codes.ts';
import type { Arc, Ellipse, Polyline } from '../../model/figure.ts';
import { settled } from '../shared/settle.ts';
import type { Parser } from './parser.ts';
import { withoutRepeats } from './points.ts';
import { toPolyline } from './polyline.ts';
import {
  ARROW_FIELDS,
  painted,
  readArrowFlags,
  readArrows,
  readCap,
  readCommonFields,
} from './style.ts';

/** Files give radians to four places, so a right angle arrives as 90.0002 degrees. */
export function readAngle(parser: Parser): number {
  const degrees = toDegrees(parser.scanner.number('an angle')) % FULL_TURN_DEGREES;
  if (Number.isNaN(degrees)) return parser.repair('an angle is not a number', 'taken as 0', 0);
  return (Math.round(degrees * 10) / 10) % FULL_TURN_DEGREES;
}

export function readEllipse(parser: Parser): Ellipse | Polyline {
  const { scanner } = parser;
  const common = readCommonFields(parser);
  scanner.skipNumbers('a direction');
  const angle = parser.dialect.layout > 1 ? readAngle(parser) : 0;
  const center = parser.point();
  const radiusX = parser.coordinate(Math.abs(scanner.number('a radius')));
  const radiusY = parser.coordinate(Math.abs(scanner.number('a radius')));
  scanner.skipNumbers('a start point', 2);
  scanner.skipNumbers('an end point', 2);

  const { stroke } = common;
  const dash = stroke?.dash;
  const dotted = dash && 'style' in dash && dash.style === 'dotted';
  if (radiusX > 0 && radiusY > 0) {
    if (stroke && dotted) stroke.cap = 'round';
    const ellipse: Ellipse = Object.assign(painted('ellipse', common), {
      center,
      radiusX,
      radiusY,
    });
    if (angle) ellipse.angle = angle;
    return ellipse;
  }

  const isDot = radiusX === radiusY;
  parser.warn(`an ellipse has a radius of 0; drawn as a ${isDot ? 'dot' : 'line'}`);
  const reach = rotate({ x: radiusX, y: radiusY }, toRadians(-angle));
  const points = isDot ? [center] : [subtract(center, reach), add(center, reach)];
  const pen = stroke ?? (common.fill && { color: common.fill.color, width: 0 });
  return toPolyline({ ...common, stroke: pen && { ...pen, cap: 'round' } }, points, {});
}

export function readArc(parser: Parser): Arc | Polyline {
  const { scanner, dialect } = parser;
  const common = readCommonFields(parser);
  readCap(parser, common.stroke);
  const clockwise = scanner.number('a direction') === 0;
  const flags = readArrowFlags(parser);
  const stated = {
    x: parser.toBp(scanner.number('a centre')),
    y: parser.toBp(scanner.number('a centre')),
  };
  const points = [parser.point(), parser.point(), parser.point()] as const;
  if (flags.forward || flags.backward) parser.endFields(ARROW_FIELDS);
  const arrows = readArrows(parser, flags);

  const [first, , last] = points;
  const center = [stated, circleThrough(...points)?.center].find(
    (candidate) => candidate && isUsableCenter(candidate, first, last),
  );
  if (!center || samePoint(first, last)) {
    parser.warn('an arc has coinciding points or no centre; drawn straight');
    return toPolyline(common, withoutRepeats([...points]), arrows);
  }

  const startAngle = pageAngle(center, first);
  const turn = pageAngle(center, last) - startAngle;
  const sweep = clockwise ? -modulo(-turn, FULL_TURN_DEGREES) : modulo(turn, FULL_TURN_DEGREES);
  const radius = distance(center, first);
  const geometry = { center, radius, startAngle: settled(startAngle), sweep: settled(sweep) };
  // The 3.1 specification numbers wedges 0; before 3.0 all arcs are open.
  const wedge = dialect.layout === 3 && (common.subType === ARC.wedge || common.subType === 0);
  return Object.assign(painted('arc', common), geometry, wedge ? { wedge } : arrows);
}

function isUsableCenter(center: Point, ...ends: Point[]): boolean {
  const inRange = Math.abs(center.x) <= MAX_LENGTH && Math.abs(center.y) <= MAX_LENGTH;
  return (
    inRange && ends.every((end) => !samePoint(center, end) && distance(center, end) <= MAX_LENGTH)
  );
}

/** In degrees, counter-clockwise on a page whose y grows downwards. */
function pageAngle(center: Point, point: Point): number {
  return toDegrees(Math.atan2(center.y - point.y, point.x - center.x));
}
