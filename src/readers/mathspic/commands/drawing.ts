import type { Line } from '../../../geometry/lines.ts';
import { itemAt } from '../../../geometry/list.ts';
import {
  add,
  advance,
  direction,
  distance,
  FULL_TURN,
  ORIGIN,
  type Point,
  polar,
  subtract,
} from '../../../geometry/point.ts';
import type { NamedPoint } from '../names.ts';
import type { Plotter } from '../pictex/plotter.ts';
import { ANGLE_ARROW, THICK_WIDTH } from '../pictex/settings.ts';
import { bearing, CIRCLE_KINDS, type CircleKind, innerAngle, readCircle } from '../triangles.ts';
import { command, type Command, type Commands, type Scope } from './command.ts';
import { readLocation, readPerpendicular } from './locations.ts';

/** The segments between the points, less their line-free zones. */
function segmentsOf(points: readonly NamedPoint[]): Line[] {
  return points.slice(1).flatMap((to, index): Line[] => {
    const from = itemAt(points, index);
    const heading = direction(from, to);
    if (!heading || distance(from, to) <= from.freeRadius + to.freeRadius) return [];
    return [[advance(from, heading, from.freeRadius), advance(to, heading, -to.freeRadius)]];
  });
}

function ofSegments(kind: 'lines' | 'arrows', width?: number): Command {
  return command('(AB, CDE)', ({ cursor, names, plotter }) => {
    const runs = cursor.within(() => cursor.list(() => names.sequence(cursor)));
    if (runs.some((points) => points.length < 2)) throw cursor.error('a line needs two points');
    const { arrow } = plotter.settings;
    plotter.beginGroup();
    if (width) Object.assign(plotter.settings, { ruleWidth: width, plotWidth: width });
    for (const segments of runs.map(segmentsOf)) {
      if (kind === 'lines') plotter.segments(segments);
      else for (const shaft of segments) plotter.arrow(plotter.lineOnPaper(shaft), arrow);
    }
    plotter.endGroup();
  });
}

function drawCircle(plotter: Plotter, center: Point, radius: number): void {
  plotter.arc(center, polar(center, radius, 0), FULL_TURN);
}

function drawSquare(plotter: Plotter, center: Point, side: number): void {
  const { unit } = plotter.settings;
  const half = { x: side / 2, y: ((side / 2) * unit.x) / unit.y };
  plotter.rectangle(subtract(center, half), add(center, half));
}

function triangleCircle(kind: CircleKind): Command {
  return command(kind === 'excircle' ? '(ABC, BC)' : '(ABC)', ({ cursor, names, plotter }) => {
    const { center, radius } = cursor.within(() => readCircle(kind, cursor, names));
    drawCircle(plotter, center, radius);
  });
}

function aroundPoint(draw: typeof drawCircle, usage: string): Command {
  return command(usage, ({ cursor, names, read, plotter }) => {
    cursor.within(() => {
      const center = names.point(cursor);
      cursor.expect(',');
      draw(plotter, center, read.size());
    });
  });
}

function angleArc(hasHead: boolean): Command {
  const usage = '{angle(ABC), radius(3), internal, anticlockwise}';
  return command(usage, ({ cursor, names, read, plotter }) => {
    const word = (...choices: string[]): string => {
      cursor.accept(',');
      const found = choices.find((choice) => cursor.accept(choice));
      if (found) return found;
      throw cursor.unexpected(choices.join(' or '));
    };
    word('{');
    word('angle');
    const corners = cursor.within(() => names.triangle(cursor));
    word('radius');
    const radius = cursor.within(() => read.size());
    const inner = innerAngle(corners);
    const size = word('internal', 'external') === 'internal' ? inner : FULL_TURN - inner;
    const sweep = word('clockwise', 'anticlockwise') === 'clockwise' ? -size : size;
    word('}');

    const [arm, apex] = corners;
    const start = polar(apex, radius, bearing(apex, arm));
    plotter.arc(apex, start, sweep, hasHead ? ANGLE_ARROW : undefined);
  });
}

/** TeX source may hold any bracket, so it ends at the last `){` of the line. */
function readText({ cursor }: Scope): string {
  cursor.expect('(');
  const end = [...cursor.rest.matchAll(/\)\s*\{/g)].at(-1)?.index;
  if (end === undefined) throw cursor.error('the text has no place');
  const source = cursor.take(end);
  cursor.expect(')');
  return source;
}

export const DRAWING: Commands = {
  drawLine: ofSegments('lines'),
  drawThickLine: ofSegments('lines', THICK_WIDTH),
  drawArrow: ofSegments('arrows'),
  drawThickArrow: ofSegments('arrows', THICK_WIDTH),
  drawCircle: aroundPoint(drawCircle, '(C, radius)'),
  drawSquare: aroundPoint(drawSquare, '(C, side)'),
  drawAngleArc: angleArc(false),
  drawAngleArrow: angleArc(true),
  ...Object.fromEntries(CIRCLE_KINDS.map((kind) => [`draw${kind}`, triangleCircle(kind)])),

  drawPoint: command('(ABC)', async ({ cursor, names, plotter }) => {
    for (const point of cursor.within(() => cursor.list(() => names.sequence(cursor))).flat()) {
      const { symbol } = point;
      if (symbol.kind === 'circle') drawCircle(plotter, point, symbol.radius);
      else if (symbol.kind === 'square') drawSquare(plotter, point, symbol.side);
      else await plotter.put(symbol.source, point);
    }
  }),

  drawCurve: command('(ABC)', ({ cursor, names, plotter }) => {
    const points = cursor.within(() => names.sequence(cursor));
    if (points.length < 3 || points.length % 2 === 0) {
      throw cursor.error('a curve needs 3, 5, 7 or more points');
    }
    plotter.parabolas(points);
  }),

  drawPerpendicular: command('(P, AB)', (scope) => {
    scope.plotter.plot(scope.cursor.within(() => readPerpendicular(scope)));
  }),

  drawRightAngle: command('(ABC, size)', ({ cursor, names, read, plotter }) => {
    cursor.within(() => {
      const [a, apex, b] = names.triangle(cursor);
      const size = cursor.afterComma(() => read.size());
      const [u, v] = [direction(apex, a) ?? ORIGIN, direction(apex, b) ?? ORIGIN];
      const onFirstArm = advance(apex, u, size);
      plotter.plot([onFirstArm, advance(onFirstArm, v, size), advance(apex, v, size)]);
    });
  }),

  text: command('($A$){A, shift(1, 2)}[tl]', async (scope) => {
    const source = readText(scope);
    const position = readLocation(scope);
    // In PiCTeX's letters, b is the bottom and B the baseline.
    const sides = scope.cursor.peek(/\[[lrtbB,\s]*\]/y) ?? '';
    await scope.plotter.put(source, position, scope.cursor.take(sides.length));
  }),
};
