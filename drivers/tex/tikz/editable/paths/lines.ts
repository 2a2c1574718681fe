import { returnsToStart } from '../../../../../src/geometry/path.ts';
import type { EllipseHint } from '../../../../../src/geometry/shape-hint.ts';
import type { PathMark } from '../../../../../src/scene/scene.ts';
import { boxOfFrame, frameOf } from '../../../../../src/structure/frames.ts';
import type { Label, Line, Node } from '../../../../../src/structure/structure.ts';
import { vertexAt } from '../../../../../src/structure/vertices.ts';
import { LARGEST_ARC_RADIUS } from '../../../shared/paths.ts';
import type { Kit } from '../kit.ts';
import { rotateOption } from '../labels/placement.ts';
import { withRiders } from '../labels/riders.ts';
import { inPoints, inWholePoints } from '../measures.ts';
import type { DrawnNode } from '../nodes/anchors.ts';
import { pathStyle, roundedCorners } from '../paint/looks.ts';
import { plainOptions, type Statement } from '../statement.ts';
import { arcRoute, bezierRoute, fitted, simpleCurve } from './curved.ts';
import type { Route, Surroundings } from './route.ts';
import { straightRoute } from './straight.ts';

/** In bp. The radius of a smaller circle is told in points. */
const DOT_RADIUS = 4;
/** In degrees. An arrow that turns less may be a bend. */
const FLAT_ARC = 90;

/** A statement, and the labels that could not ride on its path without contortions. */
interface WrittenLine extends Statement {
  readonly strays?: readonly Label[];
}

export function lineStatement(line: Line, drawn: (node: Node) => DrawnNode, kit: Kit): WrittenLine {
  const { measures, parts, paints, tips } = kit;
  const mark = parts.paintOf(line.part);
  const look = paints.lookOf(mark);
  const around: Surroundings = {
    measures,
    start: line.start && drawn(line.start),
    end: line.end && drawn(line.end),
    isMet: line.isMet ?? false,
    placeOf(point) {
      const vertex = vertexAt(line, point);
      const text = vertex ? kit.nameOf(vertex) : measures.point(point).slice(1, -1);
      return { text, point: measures.snap(vertex?.point ?? point), isNamed: vertex !== undefined };
    },
  };
  const { outline } = line;
  const { shape } = outline;
  if (shape?.kind === 'ellipse') return { pieces: [pathStyle(look), ...ellipse(shape, around)] };
  const frame = mark.arrows ? undefined : frameOf(outline);
  if (frame?.form === 'rectangle') {
    const style = pathStyle(look, roundedCorners(frame.cornerRadius));
    return { pieces: [style, measures.rectangle(boxOfFrame(frame))] };
  }

  const route = routeOf(line, mark, around, kit);
  const style = pathStyle(
    look,
    ...plainOptions(tips.option(mark, route.isReversed), ...shortening(line, route)),
  );
  const { pieces, strays } = withRiders(
    line,
    route.steps,
    look.stroke ?? look.fill ?? '',
    kit.typesetter,
  );
  return { pieces: [style, route.start, ...pieces], strays };
}

function shortening({ gaps }: Line, { isReversed }: Route): string[] {
  const [start, end] = isReversed ? [gaps?.end, gaps?.start] : [gaps?.start, gaps?.end];
  return [
    start ? `shorten <=${inWholePoints(start)}` : '',
    end ? `shorten >=${inWholePoints(end)}` : '',
  ];
}

function ellipse(
  { center, radiusX, radiusY, angle }: EllipseHint,
  { measures, placeOf }: Surroundings,
): string[] {
  const at = `(${placeOf(center).text})`;
  const isDot = Math.max(radiusX, radiusY) < DOT_RADIUS;
  const [across, up] = [radiusX, radiusY].map((radius) =>
    isDot ? inPoints(radius) : measures.length(radius),
  );
  if (across === up) return [at, `circle[radius=${across}]`];
  const options = [`x radius=${across}`, `y radius=${up}`, rotateOption(angle)];
  return [at, `ellipse[${options.filter(Boolean).join(', ')}]`];
}

function routeOf({ outline }: Line, mark: PathMark, around: Surroundings, { tips }: Kit): Route {
  const { shape, isClosed } = outline;
  if (outline.isStraight) {
    const points =
      isClosed && !returnsToStart(outline)
        ? [...outline.points(), outline.start]
        : outline.points();
    const isCycle = isClosed || (returnsToStart(outline) && !mark.arrows && points.length > 3);
    return straightRoute(points, isCycle, around);
  }
  const arc = shape?.kind === 'arc' && shape.radius <= LARGEST_ARC_RADIUS ? shape : undefined;
  const isJoined = (around.start ?? around.end) !== undefined;
  if (arc && !isJoined && (!mark.arrows || Math.abs(arc.endAngle - arc.startAngle) > FLAT_ARC)) {
    return arcRoute(arc, around);
  }
  const segments = fitted(outline);
  const hasLoopArrow = tips.option(mark) === '->';
  const simple = mark.fill ? undefined : simpleCurve(outline, segments, hasLoopArrow, around);
  return (
    simple ?? (arc && !isJoined ? arcRoute(arc, around) : bezierRoute(outline, segments, around))
  );
}
