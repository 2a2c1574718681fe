// The curves of Metafont, MetaPost and Asymptote. The equations are those of J. D. Hobby, "Smooth,
// Easy to Compute Interpolating Splines" (1986): θ is the angle by which a segment leaves its chord,
// φ that by which it arrives, and ψ the turn from one chord to the next.

import type { Contour } from './contour.ts';
import { appendAll, itemAt } from './list.ts';
import {
  advance,
  direction,
  magnitude,
  ORIGIN,
  type Point,
  rotate,
  samePoint,
  subtract,
  turnFrom,
} from './point.ts';
import type { Segment } from './segments.ts';
import { type Equation, solveChain, solveRing } from './tridiagonal.ts';

/** What is asked of a curve on one side of a knot. At most one of the first three is given. */
export interface Side {
  /** Of travel. */
  readonly direction?: Point | undefined;
  /** How much it bends here, beside how much at the next knot. */
  readonly curl?: number | undefined;
  /** The segment's other end must have one too. */
  readonly control?: Point | undefined;
  /** 1 if left out. */
  readonly tension?: number | undefined;
  /** The tension grows as far as it takes to avoid an inflection. */
  readonly isAtLeast?: boolean | undefined;
}

export interface Knot {
  readonly point: Point;
  readonly before?: Side | undefined;
  readonly after?: Side | undefined;
}

/** A segment whose shape is still to be chosen. */
interface Span {
  readonly from: Point;
  readonly to: Point;
  leaving: Side;
  arriving: Side;
}

const USUAL_CURL = 1;
/** In chords. */
const LONGEST_HANDLE = 4;
/** In radians. */
const NO_TURN = 1e-9;
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/** What `--` puts on both its sides. */
export const CORNER: Side = { curl: USUAL_CURL };

/** Through one or more knots. */
export function hobbySpline(knots: readonly Knot[], closed: boolean): Contour {
  const spans = spansBetween(knots, closed);
  const start = itemAt(knots, 0).point;
  const firstFixed = spans.findIndex(({ leaving }) => !isFree(leaving));
  if (firstFixed < 0) return { start, segments: spans.length > 0 ? ring(spans) : [], closed };

  // Each run between two fixed ends is a problem of its own. One may go past a closed curve's start.
  const segments: Segment[] = [];
  let run: Span[] = [];
  for (const span of turned(spans, firstFixed)) {
    run.push(span);
    if (isFree(span.arriving)) continue;
    appendAll(segments, chain(run));
    run = [];
  }
  return { start, segments: turned(segments, -firstFixed), closed };
}

const turned = <T>(items: readonly T[], by: number): T[] => [
  ...items.slice(by),
  ...items.slice(0, by),
];

const isFree = (side: Side): boolean =>
  !side.control && side.curl === undefined && samePoint(side.direction ?? ORIGIN, ORIGIN);

/** Afterwards, a knot is either free on both sides or on neither. */
function spansBetween(knots: readonly Knot[], closed: boolean): Span[] {
  const spans = (closed ? knots : knots.slice(0, -1)).map((knot, index): Span => {
    const next = itemAt(knots, (index + 1) % knots.length);
    const [from, to] = [knot.point, next.point];
    const span = { from, to, leaving: knot.after ?? {}, arriving: next.before ?? {} };
    if (span.leaving.control || !samePoint(from, to)) return span;
    return { from, to, leaving: { control: from }, arriving: { control: to } };
  });
  for (const [index, span] of spans.entries()) {
    const isStart = index === 0 && !closed;
    const isEnd = index === spans.length - 1 && !closed;
    const before = isStart ? atEnd(itemAt(knots, 0).before) : itemAt(spans, index - 1).arriving;
    const after = isEnd
      ? atEnd(itemAt(knots, -1).after)
      : itemAt(spans, (index + 1) % spans.length).leaving;
    span.leaving = continuing(span.leaving, before, (control) => direction(control, span.from));
    span.arriving = continuing(span.arriving, after, (control) => direction(span.to, control));
  }
  return spans;
}

const atEnd = (outer: Side = {}): Side => (isFree(outer) ? CORNER : outer);

/** A free side takes over what the other side of its knot asks. */
function continuing(side: Side, other: Side, along: (control: Point) => Point | undefined): Side {
  if (!isFree(side) || isFree(other)) return side;
  const direction = other.control ? along(other.control) : other.direction;
  return { ...side, direction, curl: direction ? undefined : (other.curl ?? USUAL_CURL) };
}

const chordOf = ({ from, to }: Span): Point => subtract(to, from);
const slack = ({ tension = 1 }: Side): number => 1 / tension;

/** The mock curvature is the same on both sides of a knot. `nextTurn` is ψ at the end of `span`. */
function smoothness(earlier: Span, span: Span, turn: number, nextTurn: number): Equation {
  const stiffness = (side: Side, of: Span): number =>
    1 / (slack(side) ** 2 * magnitude(chordOf(of)));
  const [into, outOf] = [stiffness(earlier.arriving, earlier), stiffness(span.leaving, span)];
  const arriving = (3 - slack(earlier.leaving)) * into;
  const after = slack(span.arriving) * outOf;
  return {
    before: slack(earlier.leaving) * into,
    own: arriving + (3 - slack(span.arriving)) * outOf,
    after,
    value: -arriving * turn - after * nextTurn,
  };
}

/** The angle at an end with a curl, over the angle at the segment's other end. */
function curlRatio(end: Side, other: Side): number {
  const [own, far] = [slack(end), slack(other)];
  const weight = ((end.curl ?? USUAL_CURL) * own ** 2) / far ** 2;
  return Math.min(((3 - own) * weight + far) / (own * weight + 3 - far), LONGEST_HANDLE);
}

function chain(run: readonly Span[]): Segment[] {
  const [first, last] = [itemAt(run, 0), itemAt(run, -1)];
  const [leaving, arriving] = [first.leaving.direction, last.arriving.direction];
  if (first.leaving.control) return [withControls(first, first.leaving.control)];
  if (run.length === 1 && !leaving && !arriving) return [[first.from, first.to]];

  const chords = run.map(chordOf);
  const inner = chords.slice(1).map((chord, index) => turnFrom(itemAt(chords, index), chord));
  const turns = [0, ...inner, 0];
  const given = (value: number): Equation => ({ before: 0, own: 1, after: 0, value });
  const startRatio = curlRatio(first.leaving, first.arriving);
  const angles = solveChain([
    leaving
      ? given(turnFrom(chordOf(first), leaving))
      : { ...given(-startRatio * itemAt(turns, 1)), after: startRatio },
    ...run
      .slice(1)
      .map((span, at) =>
        smoothness(itemAt(run, at), span, itemAt(turns, at + 1), itemAt(turns, at + 2)),
      ),
    arriving
      ? given(turnFrom(chordOf(last), arriving))
      : { ...given(0), before: curlRatio(last.arriving, last.leaving) },
  ]);
  return shaped(run, angles, turns);
}

function ring(spans: readonly Span[]): Segment[] {
  const turns = spans.map((span, at) => turnFrom(chordOf(itemAt(spans, at - 1)), chordOf(span)));
  const nextTurns = turned(turns, 1);
  const angles = solveRing(
    spans.map((span, at) =>
      smoothness(itemAt(spans, at - 1), span, itemAt(turns, at), itemAt(nextTurns, at)),
    ),
  );
  return shaped(spans, angles, turns);
}

/** `angles` has θ, and `turns` ψ, for each knot. */
function shaped(spans: readonly Span[], angles: number[], turns: number[]): Segment[] {
  return spans.map((span, index) => {
    const next = (index + 1) % angles.length;
    const theta = itemAt(angles, index);
    const phi = -itemAt(turns, next) - itemAt(angles, next);
    const { from, to, leaving, arriving } = span;
    if (Math.abs(theta) + Math.abs(phi) < NO_TURN) return [from, to];
    const chord = chordOf(span);
    const first = advance(from, rotate(chord, theta), handle(theta, phi, leaving));
    return [from, first, advance(to, rotate(chord, -phi), -handle(phi, theta, arriving)), to];
  });
}

function withControls({ from, to, arriving }: Span, first: Point): Segment {
  const second = arriving.control ?? first;
  return samePoint(from, first) && samePoint(second, to) ? [from, to] : [from, first, second, to];
}

/** From a knot to its control point, in chords. `near` is the angle at that knot. */
function handle(near: number, far: number, side: Side): number {
  const [sinNear, sinFar] = [Math.sin(near), Math.sin(far)];
  const [cosNear, cosFar] = [Math.cos(near), Math.cos(far)];
  const skew = (sinNear - sinFar / 16) * (sinFar - sinNear / 16) * (cosNear - cosFar);
  const roundness = 1 + GOLDEN_SECTION * cosNear + (1 - GOLDEN_SECTION) * cosFar;
  const usual = Math.min((slack(side) * (2 + Math.SQRT2 * skew)) / (3 * roundness), LONGEST_HANDLE);
  // As far as the point where the two tangents meet.
  const toApex = sinFar / Math.sin(near + far);
  return side.isAtLeast && sinNear * sinFar >= 0 && toApex >= 0 ? Math.min(usual, toApex) : usual;
}
