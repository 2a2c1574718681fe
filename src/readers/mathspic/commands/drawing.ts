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
import type { Command, Commands, Scope } from './command.ts';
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

function ofSegments(draw: (plotter: Plotter, segments: Line[]) => void, width?: number): Command {
  return {
    usage: '(AB, CDE)',
    run({ cursor, names, plotter }) {
      const runs = cursor.within(() => cursor.list(() => names.sequence(cursor)));
      if (runs.some((points) => points.length < 2)) throw cursor.error('a line needs two points');
      plotter.beginGroup();
      if (width) Object.assign(plotter.settings, { ruleWidth: width, plotWidth: width });
      for (const points of runs) draw(plotter, segmentsOf(points));
      plotter.endGroup();
    },
  };
}

function drawLines(plotter: Plotter, segments: Line[]): void {
  plotter.segments(segments);
}

function drawArrows(plotter: Plotter, segments: Line[]): void {
  for (const segment of segments) plotter.arrow(segment, plotter.settings.arrow);
}

function drawCircle(plotter: Plotter, center: Point, radius: number): void {
  plotter.arc(center, polar(center, radius, 0), FULL_TURN);
}

function drawSquare(plotter: Plotter, center: Point, side: number): void {
  const { unit } = plotter.settings;
  const half = { x: side / 2, y: ((side / 2) * unit.x) / unit.y };
  plotter.rectangle(subtract(center, half), add(center, half));
}

function triangleCircle(kind: CircleKind): [string, Command] {
  const command: Command = {
    usage: kind === 'excircle' ? '(ABC, BC)' : '(ABC)',
    run({ cursor, names, plotter }) {
      const { center, radius } = cursor.within(() => readCircle(kind, cursor, names));
      drawCircle(plotter, center, radius);
    },
  };
  return [`draw${kind}`, command];
}

function aroundPoint(draw: typeof drawCircle, usage: string): Command {
  return {
    usage,
    run({ cursor, names, read, plotter }) {
      cursor.within(() => {
        draw(
          plotter,
          names.point(cursor),
          cursor.afterComma(() => read.size()),
        );
      });
    },
  };
}

function angleArc(hasHead: boolean): Command {
  return {
    usage: '{angle(ABC), radius(3), internal, anticlockwise}',
    run({ cursor, names, read, plotter }) {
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
    },
  };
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
  drawLine: ofSegments(drawLines),
  drawThickLine: ofSegments(drawLines, THICK_WIDTH),
  drawArrow: ofSegments(drawArrows),
  drawThickArrow: ofSegments(drawArrows, THICK_WIDTH),
  drawCircle: aroundPoint(drawCircle, '(C, radius)'),
  drawSquare: aroundPoint(drawSquare, '(C, side)'),
  drawAngleArc: angleArc(false),
  drawAngleArrow: angleArc(true),
  ...Object.fromEntries(CIRCLE_KINDS.map(triangleCircle)),

  drawPoint: {
    usage: '(ABC)',
    async run({ cursor, names, plotter }) {
      for (const point of cursor.within(() => cursor.list(() => names.sequence(cursor))).flat()) {
        const { symbol } = point;
        if (symbol.kind === 'circle') drawCircle(plotter, point, symbol.radius);
        else if (symbol.kind === 'square') drawSquare(plotter, point, symbol.side);
        else await plotter.put(symbol.source, point);
      }
    },
  },

  drawCurve: {
    usage: '(ABC)',
    run({ cursor, names, plotter }) {
      const points = cursor.within(() => names.sequence(cursor));
      if (points.length < 3 || points.length % 2 === 0) {
        throw cursor.error('a curve needs 3, 5, 7 or more points');
      }
      plotter.parabolas(points);
    },
  },

  drawPerpendicular: {
    usage: '(P, AB)',
    run(scope) {
      scope.plotter.plot(scope.cursor.within(() => readPerpendicular(scope)));
    },
  },

  drawRightAngle: {
    usage: '(ABC, size)',
    run({ cursor, names, read, plotter }) {
      cursor.within(() => {
        const [a, apex, b] = names.triangle(cursor);
        const size = cursor.afterComma(() => read.size());
        const [u, v] = [direction(apex, a) ?? ORIGIN, direction(apex, b) ?? ORIGIN];
        const onFirstArm = advance(apex, u, size);
        plotter.plot([onFirstArm, advance(onFirstArm, v, size), advance(apex, v, size)]);
      });
    },
  },

  text: {
    usage: '($A$){A, shift(1, 2)}[tl]',
    async run(scope) {
      const source = readText(scope);
      const position = readLocation(scope);
      // In PiCTeX's letters, b is the bottom and B the baseline.
      const sides = scope.cursor.peek(/\[[lrtbB,\s]*\]/y) ?? '';
      await scope.plotter.put(source, position, scope.cursor.take(sides.length));
    },
  },
};
