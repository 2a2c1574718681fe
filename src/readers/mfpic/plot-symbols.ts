// The shapes of plot symbols and arrowheads: of size 1, and pointing up.

import { quote } from '../../diagnostics.ts';
import {
  arcContour,
  circleContour,
  closedContour,
  type Contour,
  joined,
  lastPoint,
  reversedContour,
  straightContour,
  transformed,
} from '../../geometry/contour.ts';
import { hobbySpline } from '../../geometry/hobby.ts';
import { distance, FULL_TURN, ORIGIN, type Point, polar } from '../../geometry/point.ts';
import type { Color } from '../../model/color.ts';
import { TexError } from '../../text/tex/error.ts';
import { stretch } from './metafont/transformers.ts';
import { asPoint, isPath } from './metafont/values.ts';
import { elementName } from './metafont/variables.ts';
import type { HeadShape } from './settings.ts';
import type { Mfpic } from './state.ts';

export interface PlotSymbol {
  /** A closed one is filled, and an open one is drawn. */
  readonly outline: Contour;
  /** What touches the end of a line. */
  readonly tip: Point;
}

const UP = Math.PI / 2;
const SAME_PLACE = 1e-6;
/** From the centre to the farthest point. mfpic makes all of them look as large as a circle of radius 0.5. */
const REACH = { triangle: 0.78, star: 0.84, cross: 0.65, asterisk: 0.6 };
const HALF_SQUARE = 0.443;
const DIAMOND = { x: 0.522, y: 0.7517 };
/** The inner corners of a pentagram. */
const STAR_WAIST = 0.382;

const polygon = (corners: readonly (readonly [number, number])[]): Contour =>
  straightContour(corners.map(asPoint), true);

/** Evenly around the origin. */
function spokeEnds(radii: readonly number[], count: number, first = UP): Point[] {
  return Array.from({ length: count }, (_, index) =>
    polar(ORIGIN, radii[index % radii.length] ?? 0, first + (index * FULL_TURN) / count),
  );
}

/** One stroke that goes out along each spoke and back. */
function spokes(count: number, radius: number, first = UP): Contour {
  return straightContour(spokeEnds([radius], count, first).flatMap((end) => [ORIGIN, end]));
}

const AREAS: Record<string, PlotSymbol> = {
  Circle: { outline: circleContour(ORIGIN, 0.5), tip: { x: 0, y: 0.5 } },
  Triangle: {
    outline: straightContour(spokeEnds([REACH.triangle], 3), true),
    tip: { x: 0, y: REACH.triangle },
  },
  Star: {
    outline: straightContour(spokeEnds([REACH.star, REACH.star * STAR_WAIST], 10), true),
    tip: { x: 0, y: REACH.star },
  },
  Square: {
    outline: transformed(
      polygon([
        [1, 1],
        [-1, 1],
        [-1, -1],
        [1, -1],
      ]),
      stretch(HALF_SQUARE),
    ),
    tip: { x: 0, y: HALF_SQUARE },
  },
  Diamond: {
    outline: transformed(
      polygon([
        [0, 1],
        [-1, 0],
        [0, -1],
        [1, 0],
      ]),
      stretch(DIAMOND.x, DIAMOND.y),
    ),
    tip: { x: 0, y: DIAMOND.y },
  },
};

const mirrored = (outline: Contour): Contour => transformed(outline, stretch(-1, 1));
const LEFT_BAR = straightContour([ORIGIN, { x: -1, y: 0 }]);
const LEFT_HOOK = arcContour({ x: -0.5, y: 0 }, 0.5, 0, -Math.PI);

const STROKES: Record<string, Contour> = {
  Plus: spokes(4, REACH.cross),
  Cross: spokes(4, REACH.cross, UP / 2),
  Asterisk: spokes(6, REACH.asterisk),
  Crossbar: straightContour(spokeEnds([REACH.cross], 2, 0)),
  Leftbar: LEFT_BAR,
  Rightbar: mirrored(LEFT_BAR),
  Lefthook: LEFT_HOOK,
  Righthook: mirrored(LEFT_HOOK),
};

const SYMBOLS = new Map<string, PlotSymbol>([
  ...Object.entries(AREAS).flatMap(([name, { outline, tip }]) => [
    [`Solid${name}`, { outline, tip }] as const,
    [name, { outline: { ...outline, closed: false }, tip }] as const,
  ]),
  ...Object.entries(STROKES).map(([name, outline]) => [name, { outline, tip: ORIGIN }] as const),
]);

/** From its end to the tip, where it runs along the shaft. */
export function leftBarb({ ratio, tension }: HeadShape): Contour {
  const end = { point: { x: -ratio / 2, y: -1 }, after: { tension } };
  return hobbySpline(
    [end, { point: ORIGIN, before: { tension, direction: { x: 0, y: 1 } } }],
    false,
  );
}

function headNamed(name: string, shape: HeadShape): Contour | undefined {
  const barb = leftBarb(shape);
  const finished = (outline: Contour): Contour =>
    shape.isFilled ? closedContour(outline) : outline;
  if (name === 'Arrowhead') return finished(joined([barb, reversedContour(mirrored(barb))]));
  const shaft = straightContour([{ x: 0, y: -1 }]);
  const harpoon = finished(shape.isFilled ? joined([barb, shaft]) : barb);
  if (name === 'Leftharpoon') return harpoon;
  return name === 'Rightharpoon' ? mirrored(harpoon) : undefined;
}

/** One of mfpic's, or a path that the user has stored. */
export function symbolNamed(source: string, mfpic: Mfpic): PlotSymbol {
  const name = mfpic.read.name(source);
  const own = mfpic.variable(name);
  if (isPath(own)) {
    return { outline: own, tip: asPoint(mfpic.variable(elementName(name, 'tip')) ?? [0, 0]) };
  }
  const head = headNamed(name, mfpic.settings.head);
  const symbol = head ? { outline: head, tip: ORIGIN } : SYMBOLS.get(name);
  if (!symbol) throw new TexError(`there is no symbol ${quote(source)}`);
  return symbol;
}

/** `outline` is on the canvas. One that only returns to its start is hollow, and may be cleared first. */
export function paintSymbol(outline: Contour, color: Color, mfpic: Mfpic, clears = false): void {
  const { canvas } = mfpic.graph;
  if (outline.closed) {
    canvas.fill(outline, color);
    return;
  }
  const isHollow =
    outline.segments.length > 2 && distance(outline.start, lastPoint(outline)) < SAME_PLACE;
  const drawn = isHollow ? closedContour(outline) : outline;
  if (isHollow && clears) canvas.fill(drawn, mfpic.color('background'));
  canvas.stroke(drawn, mfpic.pen(color));
}

/** Upright, at points on the canvas. `size` is in bp. */
export function paintSymbols(
  { outline }: PlotSymbol,
  size: number,
  points: readonly Point[],
  paint: (outline: Contour) => void,
): void {
  for (const { x, y } of points) paint(transformed(outline, [size, 0, 0, size, x, y]));
}
