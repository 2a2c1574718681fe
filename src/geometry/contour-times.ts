// The times at which something happens along a contour.

import { chordCount } from './bezier.ts';
import { boxAround, intersectBoxes } from './box.ts';
import { type Contour, partOf, pointAt } from './contour.ts';
import { polylineLength } from './flatten.ts';
import { along } from './lines.ts';
import { itemAt, partitionPoint } from './list.ts';
import type { Meter } from './meter.ts';
import { cross, distance, type Point, subtract } from './point.ts';
import { endOf, isCurve, type Segment } from './segments.ts';

/** Their length is that of a quarter circle to within 0.02%. */
const CHORDS_PER_CURVE = 24;
const BISECTIONS = 20;
/** Of a segment's size: how far a curve may stray from its chord, and count as straight. */
const STRAIGHT_ENOUGH = 1e-7;
/** Of a chord: how far beyond its end a crossing may lie by rounding. */
const OVERHANG = 1e-6;
/** For the meter. */
const COST = { pair: 5 };

/** Measures a contour's length. */
export class Ruler {
  private readonly marks = [{ time: 0, length: 0 }];

  constructor(contour: Contour) {
    let previous = contour.start;
    for (const [index, segment] of contour.segments.entries()) {
      const chords = isCurve(segment) ? CHORDS_PER_CURVE : 1;
      for (let chord = 1; chord <= chords; chord++) {
        const time = index + chord / chords;
        const point = pointAt(contour, time);
        this.marks.push({ time, length: this.length + distance(previous, point) });
        previous = point;
      }
    }
  }

  get length(): number {
    return itemAt(this.marks, -1).length;
  }

  /** At this share of the whole length. */
  timeAtShare(share: number): number {
    return this.timeAt(share * this.length);
  }

  /** At this length from the start, or at the nearer end. */
  timeAt(length: number): number {
    const { marks } = this;
    const next = partitionPoint(marks, (mark) => mark.length < length);
    const [before, after] = [marks[next - 1], marks[next]];
    if (!before || !after) return (before ?? itemAt(marks, 0)).time;
    const share = (length - before.length) / (after.length - before.length);
    return before.time + share * (after.time - before.time);
  }
}

export interface Stretch {
  readonly from: number;
  to: number;
}

/** Where a contour is in a region. A stretch that is shorter than `step` may be missed. */
export function stretchesWithin(
  contour: Contour,
  isInside: (point: Point) => boolean,
  step: number,
): Stretch[] {
  const isInsideAt = (time: number): boolean => isInside(pointAt(contour, time));
  const stretches: Stretch[] = [];
  let [previous, wasInside] = [0, isInsideAt(0)];
  if (wasInside) stretches.push({ from: 0, to: 0 });
  for (const [index, segment] of contour.segments.entries()) {
    const samples = Math.max(Math.ceil(polylineLength(segment) / step), 1);
    for (let sample = 1; sample <= samples; sample++) {
      const time = index + sample / samples;
      const isNowInside = isInsideAt(time);
      const change = isNowInside === wasInside ? time : boundary(previous, time, isInsideAt);
      if (wasInside) itemAt(stretches, -1).to = change;
      else if (isNowInside) stretches.push({ from: change, to: time });
      [previous, wasInside] = [time, isNowInside];
    }
  }
  return stretches;
}

function boundary(from: number, to: number, isInsideAt: (time: number) => boolean): number {
  const first = isInsideAt(from);
  let [low, high] = [from, to];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (isInsideAt(middle) === first) low = middle;
    else high = middle;
  }
  return high;
}

/** A part of a segment, with the times at which it begins and ends. */
interface Piece extends Readonly<Stretch> {
  readonly segment: Segment;
  readonly tolerance: number;
}

/** The times on the first contour and on the second at which they cross, in the order of the first. */
export function crossingTimes(first: Contour, second: Contour, meter: Meter): [number, number][] {
  const found: [number, number][] = [];
  const search = (a: Piece, b: Piece): void => {
    meter(COST.pair);
    const [boxA, boxB] = [boxAround(a.segment), boxAround(b.segment)];
    if (!boxA || !boxB || !intersectBoxes(boxA, boxB)) return;
    const splitsA = !isStraight(a) && (isStraight(b) || a.to - a.from >= b.to - b.from);
    if (splitsA) halves(a).forEach((half) => search(half, b));
    else if (!isStraight(b)) halves(b).forEach((half) => search(a, half));
    else found.push(...chordCrossing(a, b));
  };
  const others = piecesOf(second);
  for (const piece of piecesOf(first)) others.forEach((other) => search(piece, other));
  return found.sort(([a], [b]) => a - b);
}

function piecesOf({ segments }: Contour): Piece[] {
  return segments.map((segment, index) => {
    const tolerance = STRAIGHT_ENOUGH * polylineLength(segment);
    return { segment, from: index, to: index + 1, tolerance };
  });
}

const isStraight = ({ segment, tolerance }: Piece): boolean =>
  !isCurve(segment) || !(chordCount(segment, tolerance) > 1);

function halves(piece: Piece): Piece[] {
  const middle = (piece.from + piece.to) / 2;
  return [
    { ...piece, segment: partOf(piece.segment, 0, 0.5), to: middle },
    { ...piece, segment: partOf(piece.segment, 0.5, 1), from: middle },
  ];
}

function chordCrossing(a: Piece, b: Piece): [number, number][] {
  const chordOf = ({ segment }: Piece): Point => along([segment[0], endOf(segment)]);
  const [u, v, gap] = [chordOf(a), chordOf(b), subtract(b.segment[0], a.segment[0])];
  const [onA, onB] = [cross(gap, v) / cross(u, v), cross(gap, u) / cross(u, v)];
  const liesOnChord = (share: number): boolean => Math.abs(share - 0.5) <= 0.5 + OVERHANG;
  const timeOn = ({ from, to }: Piece, share: number): number => from + share * (to - from);
  return liesOnChord(onA) && liesOnChord(onB) ? [[timeOn(a, onA), timeOn(b, onB)]] : [];
}
