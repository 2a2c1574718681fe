import { polyline, type Subpath } from '../../../geometry/path.ts';
import { arc, circle } from '../../../geometry/shapes.ts';
import type { Arrowhead, ArrowShape } from '../../../model/style.ts';

/** So many lengths behind the head's origin, and so many widths to the right of its axis. */
type Vertex = readonly [behind: number, right: number];

interface HeadDesign {
  /** Undefined for the two round heads, whose diameter is their length. */
  readonly vertices?: readonly Vertex[];
  readonly open?: boolean;
  /** Nothing is painted inside, not even white. */
  readonly clear?: boolean;
  /** For a sharp head, xfig's estimate of how far the mitre reaches; else where the ink ends. */
  readonly front: number | 'blunt' | 'flush';
  /** How many lengths behind the origin the shaft's edge meets the head, `right` widths off the axis. */
  rear(right: number): number;
  /** The head is one half of a whole one, and lines up with the shaft's left edge. */
  readonly half?: boolean;
}

const atBase = (): number => 1;
const atOrigin = (): number => 0;
const towardsBarb =
  (barb: number) =>
  (right: number): number =>
    1 - 2 * right * (1 - barb);
const onCircle =
  (center: number) =>
  (right: number): number =>
    center + Math.sqrt(0.25 - right ** 2);

const dart = (barb: number): Vertex[] => [
  [0, 0],
  [barb, 0.5],
  [1, 0],
  [barb, -0.5],
];
const halfDart = (barb: number): Vertex[] => dart(barb).slice(0, -1);

/** How many lengths behind its origin the barbs of each kind of dart end. */
export const BARB = { indented: 1.25, pointed: 0.75, diamond: 0.5 } as const;

const DESIGNS: Record<ArrowShape, HeadDesign> = {
  stick: {
    vertices: [
      [1, -0.5],
      [0, 0],
      [1, 0.5],
    ],
    open: true,
    clear: true,
    front: 2.15,
    rear: (right) => 2 * right,
  },
  triangle: {
    vertices: [
      [0, 0],
      [1, 0.5],
      [1, -0.5],
    ],
    front: 2.1,
    rear: atBase,
  },
  indented: { vertices: dart(BARB.indented), front: 2.6, rear: atBase },
  pointed: { vertices: dart(BARB.pointed), front: 1.5, rear: towardsBarb(BARB.pointed) },
  diamond: { vertices: dart(BARB.diamond), front: 1.15, rear: towardsBarb(BARB.diamond) },
  circle: { front: 'blunt', rear: onCircle(0.5) },
  'half-circle': { open: true, front: 'flush', rear: onCircle(0) },
  square: {
    vertices: [
      [0, 0.5],
      [0, -0.5],
      [1, -0.5],
      [1, 0.5],
    ],
    front: 'blunt',
    rear: atBase,
  },
  'reverse-triangle': {
    vertices: [
      [0, 0.5],
      [0, -0.5],
      [1, 0],
    ],
    front: 'blunt',
    rear: towardsBarb(0),
  },
  split: { vertices: dart(BARB.indented), front: 2.6, rear: atBase },
  'half-triangle': { vertices: halfDart(1), half: true, front: 2.5, rear: atBase },
  'half-indented': { vertices: halfDart(BARB.indented), half: true, front: 3.5, rear: atBase },
  'half-pointed': {
    vertices: halfDart(BARB.pointed),
    half: true,
    front: 2.5,
    rear: towardsBarb(BARB.pointed),
  },
  wye: {
    vertices: [
      [0, -0.5],
      [1, 0],
      [0, 0.5],
    ],
    open: true,
    front: 'flush',
    rear: towardsBarb(0),
  },
  bar: {
    vertices: [
      [0, -0.5],
      [0, 0.5],
    ],
    open: true,
    clear: true,
    front: 'blunt',
    rear: atOrigin,
  },
  fork: {
    vertices: [
      [0, -0.5],
      [1, -0.5],
      [1, 0.5],
      [0, 0.5],
    ],
    open: true,
    front: 'flush',
    rear: atBase,
  },
  'reverse-fork': {
    vertices: [
      [1, -0.5],
      [0, -0.5],
      [0, 0.5],
      [1, 0.5],
    ],
    open: true,
    clear: true,
    front: 'blunt',
    rear: atOrigin,
  },
};

/** How far the head's origin lies before the line's end, so that its stroked tip lands there. */
export function setback({ shape, width, length, lineWidth }: Arrowhead): number {
  const { front } = DESIGNS[shape];
  if (front === 'flush') return 0;
  if (front === 'blunt') return lineWidth / 2;
  return (lineWidth * Math.hypot(width, front * length)) / (2 * Math.abs(width));
}

export function headBreadth({ shape, width, length }: Arrowhead): number {
  return DESIGNS[shape].vertices ? Math.abs(width) : length;
}

/** How far before the line's end a shaft of this width stops. */
export function shaftInset(head: Arrowhead, shaftWidth: number): number {
  const right = Math.min(shaftWidth / headBreadth(head), 1) / 2;
  return setback(head) + head.length * DESIGNS[head.shape].rear(right);
}

/** A part of a head. Its x runs backwards from the line's end, and its y to the right. */
export interface HeadPart {
  readonly outline: Subpath;
  readonly fill: 'pen' | 'white' | undefined;
  readonly stroked: boolean;
}

export function headParts(head: Arrowhead, shaftWidth: number): HeadPart[] {
  const { shape, filled, width, length, lineWidth } = head;
  const design = DESIGNS[shape];
  const origin = setback(head);
  const sideways = design.half ? (Math.sign(width) * (lineWidth - shaftWidth)) / 2 : 0;
  const polygon = (vertices: readonly Vertex[], closed = true): Subpath => {
    const points = vertices.map(([behind, right]) => ({
      x: behind * length + origin,
      y: right * width + sideways,
    }));
    return polyline(points, closed);
  };

  const outline = design.vertices
    ? polygon(design.vertices, !design.open)
    : roundOutline(head, origin);
  const inside = filled && shape !== 'split' ? 'pen' : 'white';
  const parts: HeadPart[] = [{ outline, fill: design.clear ? undefined : inside, stroked: true }];

  if (shape === 'split') {
    const half = polygon([
      [0, 0],
      [BARB.indented, filled ? 0.5 : -0.5],
      [1, 0],
    ]);
    parts.push({ outline: half, fill: 'pen', stroked: false });
  } else if (needsNeck(head, shaftWidth)) {
    const behind = Math.min(shaftWidth / Math.abs(width), 1);
    const reach = behind + NECK_OVERLAP / length;
    const right = behind / 2;
    const neck = polygon([
      [0, 0],
      [behind, right],
      [reach, right],
      [reach, -right],
      [behind, -right],
    ]);
    parts.push({ outline: neck, fill: 'pen', stroked: false });
  }
  return parts;
}

/** In bp. Without it a light seam would show between neck and shaft. */
const NECK_OVERLAP = 0.2;

/** A shaft that is wider than a stick head's own line stops early; a neck tapers it into the V. */
export function needsNeck({ shape, lineWidth }: Arrowhead, shaftWidth: number): boolean {
  return shape === 'stick' && shaftWidth > lineWidth;
}

function roundOutline({ shape, length }: Arrowhead, origin: number): Subpath {
  const radius = length / 2;
  if (shape === 'circle') return circle({ x: origin + radius, y: 0 }, radius);
  return arc({ x: origin, y: 0 }, radius, -Math.PI / 2, Math.PI);
}
