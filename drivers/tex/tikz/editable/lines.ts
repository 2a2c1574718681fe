import { groupBy } from '../../../../src/geometry/list.ts';
import { returnsToStart } from '../../../../src/geometry/path.ts';
import type { EllipseHint } from '../../../../src/geometry/shape-hint.ts';
import type { PathMark } from '../../../../src/scene/scene.ts';
import { boxOfFrame, frameOf } from '../../../../src/structure/frames.ts';
import type { Label, Line, Node } from '../../../../src/structure/structure.ts';
import { vertexAt } from '../../../../src/structure/vertices.ts';
import { LARGEST_ARC_RADIUS } from '../../shared/paths.ts';
import type { Facet, Style } from '../styles.ts';
import type { DrawnNode } from './anchors.ts';
import { arcRoute, bezierRoute, simpleCurve } from './curved.ts';
import type { Kit } from './kit.ts';
import { inPoints, inWholePoints } from './measures.ts';
import { roundedCorners } from './nodes.ts';
import { colored, hueOf, type Look } from './paint.ts';
import { placeAlong, positionOption, type Ride, rotateOption } from './placement.ts';
import type { Route, Step, Surroundings } from './route.ts';
import { plainOptions, type Statement } from './statement.ts';
import { straightRoute } from './straight.ts';
import { alignOption, type TextBlock } from './text.ts';

/** In bp. The radius of a smaller circle is told in points. */
const DOT_RADIUS = 4;
/** In degrees. An arrow that turns less may be a bend. */
const FLAT_ARC = 90;

/** The command that paints a path in this way. */
export function pathStyle({ stroke, fill, pen, facets }: Look, ...more: readonly Facet[]): Style {
  const isOneColor = stroke === undefined || fill === undefined || fill === stroke;
  const isFilled = fill !== undefined;
  const outlined = isFilled && isOneColor ? '\\filldraw' : '\\draw';
  const command = stroke === undefined ? (isFilled ? '\\fill' : '\\path') : outlined;
  const filling = isOneColor ? '' : colored('fill', fill || (stroke && 'black'));
  const options = [stroke ?? fill, ...pen, filling].filter(Boolean).join(', ');
  const name = `${hueOf(fill) || hueOf(stroke) || (isFilled ? 'black' : 'heavy')} ${isFilled ? 'area' : 'line'}`;
  return { command, facets: [...more, { name, options }, ...facets] };
}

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
    const rounding = frame.cornerRadius > 0 ? roundedCorners(frame.cornerRadius) : '';
    return {
      pieces: [
        pathStyle(look, { name: 'rounded', options: rounding }),
        measures.rectangle(boxOfFrame(frame)),
      ],
    };
  }

  const route = routeOf(line, mark, around, kit);
  const style = pathStyle(
    look,
    ...plainOptions(tips.option(mark, route.isReversed), ...shortening(line, route)),
  );
  const isJoined = (line.start ?? line.end) !== undefined;
  const rides = line.riders.flatMap((label) => {
    const block = kit.typesetter.set(label);
    const ride = placeAlong(block, route.steps, kit.typesetter.innerSep);
    return ride && (!ride.isShifted || (isJoined && ride.position % 1 !== 0))
      ? { label, block, ...ride }
      : [];
  });
  const strays = line.riders.filter((label) => rides.every((ride) => ride.label !== label));
  const ridesOn = groupBy(rides, ({ step }) => step);
  const pathColor = look.stroke ?? look.fill ?? '';
  const pieces = route.steps.flatMap((step) =>
    stepPieces(step, ridesOn.get(step) ?? [], pathColor),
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
  const spell = (radius: number): string =>
    radius < DOT_RADIUS ? inPoints(radius) : measures.length(radius);
  const [across, up] = [spell(radiusX), spell(radiusY)];
  const rotation = angle === 0 ? '' : `, ${rotateOption(angle)}`;
  const at = `(${placeOf(center).text})`;
  // TikZ takes the unit of both radii from the first.
  const isMixed = across.endsWith('pt') !== up.endsWith('pt');
  const radii = isMixed
    ? [radiusX, radiusY].map((radius) => measures.length(radius))
    : [across, up];
  if (across === up) return [at, `circle[radius=${across}]`];
  return [at, `ellipse[x radius=${radii[0]}, y radius=${radii[1]}${rotation}]`];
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
  if (arc && !isJoined && (!mark.arrows || Math.abs(arc.endAngle - arc.startAngle) > FLAT_ARC))
    return arcRoute(arc, around);
  const simple = mark.fill ? undefined : simpleCurve(outline, tips.option(mark) === '->', around);
  return simple ?? (arc && !isJoined ? arcRoute(arc, around) : bezierRoute(outline, around));
}

/** A node between an operation and its target is halfway unless it says otherwise; one after it is at its end. */
function stepPieces(
  { operation, target }: Step,
  rides: readonly (Ride & { block: TextBlock })[],
  pathColor: string,
): (string | Style)[] {
  const isBefore = ({ position, options }: Ride): boolean =>
    target !== '' && (position < 1 || options.includes('sloped') || !/^\(-?\d|^\+/.test(target));
  const write = (ride: Ride & { block: TextBlock }): (string | Style)[] => {
    const { block, position, options } = ride;
    const isImplied =
      position === (isBefore(ride) ? 0.5 : 1) && (isBefore(ride) || !options.includes('sloped'));
    const color = block.color === pathColor ? '' : block.color || 'black';
    const facets = [
      ...plainOptions(
        isImplied ? '' : positionOption(position),
        ...options,
        alignOption(block),
        color,
      ),
      block.font,
    ];
    return [{ command: 'node', facets }, ...block.content];
  };
  if (rides.length === 0) return [`${operation} ${target}`.trim()];
  const inOrder = rides.toSorted((a, b) => a.position - b.position);
  const [before, after] = [inOrder.filter(isBefore), inOrder.filter((ride) => !isBefore(ride))];
  return [
    operation,
    ...before.flatMap(write),
    ...(target ? [target] : []),
    ...after.flatMap(write),
  ];
}
