import type { Place } from '../../diagnostics.ts';
import { ORIGIN } from '../../geometry/point.ts';
import type { Sheet } from './sheet.ts';
import type { Pair } from './syntax.ts';

/** What a script describes, before it is laid out and drawn. Lengths are in mm. */
export interface Diagram {
  readonly header: Header;
  readonly steps: readonly Step[];
}

/** Red, green and blue in percent. */
export type Percentages = readonly number[];

const WHITE: Percentages = [100, 100, 100];

export class Header {
  title = '';
  designer = '';
  diagrammer = '';
  designYear?: number;
  diagramYear?: number;
  comments: string[] = [];
  front = WHITE;
  back = WHITE;
  left = 20;
  right = 20;
  top = 20;
  bottom = 20;
  horizontalSpace = 5;
  verticalSpace = 5;
}

export const DEFAULT_VIEW = {
  /** In percent. */
  scale: 100,
  /** In degrees, counter-clockwise. */
  rotation: 0,
  /** Of the step's cell. */
  width: 65,
  height: 65,
  /** The point of the model that is in the middle of the cell. */
  center: ORIGIN,
  clipped: false,
};

export type View = typeof DEFAULT_VIEW;

export class Step {
  readonly captions: string[] = [];
  arrows: Arrow[] = [];
  tags: Tag[] = [];
  /** What is done to the model after the step. */
  turnedOver = false;
  rotated = 0;

  constructor(
    readonly number: number,
    readonly place: Place,
    public sheet: Sheet,
    readonly view: View,
  ) {}
}

export const HEADS = ['none', 'valley', 'unfold', 'mountain'] as const;
export const SIDES = ['left', 'right'] as const;
export type Head = (typeof HEADS)[number];
export type Side = (typeof SIDES)[number];

export type Arrow = SimpleArrow | ReturnArrow | PushArrow | OpenArrow | RepeatArrow;

interface Curved {
  readonly heads: readonly [start: Head, end: Head];
  readonly side: Side;
}

export interface SimpleArrow extends Curved {
  readonly kind: 'simple';
  readonly from: string;
  /** A vertex, or the line in which the start is mirrored. */
  readonly to: string | Pair;
  readonly degrees: number;
}

export interface ReturnArrow extends Curved {
  readonly kind: 'return';
  readonly fold: Pair;
  readonly over: Pair;
  readonly ratio: number;
}

export interface Pointing {
  readonly vertex: string;
  /** From the tip to the tail: degrees on the page, or the ends of the arms of a corner. */
  readonly heading: number | Pair | undefined;
  readonly distance: number;
}

export interface PushArrow extends Pointing {
  readonly kind: 'push';
}

export interface RepeatArrow extends Pointing {
  readonly kind: 'repeat';
  readonly count: number;
  /** The numbers of the first and the last step to repeat. */
  readonly steps?: readonly [number, number];
}

export interface OpenArrow {
  readonly kind: 'open';
  readonly edge: Pair;
  readonly side: Side;
}

/** A text on a short line from a vertex, or from the middle of an edge. */
export interface Tag {
  readonly kind: 'text' | 'vertex' | 'edge';
  readonly anchor: Pair;
  readonly text: string;
}

const MM_PER_UNIT_AT_FULL_SCALE = 0.2;

/** The length on the page of one of the model's units, at a scale in percent. */
export const mmPerUnit = (scale: number): number => (MM_PER_UNIT_AT_FULL_SCALE * scale) / 100;
