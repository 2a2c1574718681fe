import type { Box } from '../geometry/box.ts';
import type { Subpath } from '../geometry/path.ts';
import type { Point } from '../geometry/point.ts';
import type { Group, Shape, Text } from '../model/figure.ts';
import type { Arrowhead } from '../model/style.ts';
import type { Frame } from './frames.ts';

/** An object of the figure, and where it lies on the page: in bp, with y up. */
export type Part = ShapePart | TextPart | FixedPart;

interface Placed {
  /** Its place in paint order. */
  readonly rank: number;
  /** The outermost first. */
  readonly groups: readonly Group[];
}

export interface ShapePart extends Placed {
  readonly kind: 'shape';
  readonly object: Shape;
  /** Up to the tips of its arrows. */
  readonly outline: Subpath;
  /** Zero if it has no stroke. */
  readonly lineWidth: number;
  /** From the lengths of the object to those on the page. */
  readonly magnification: number;
}

export interface TextPart extends Placed {
  readonly kind: 'text';
  readonly object: Text;
  readonly position: Point;
  /** The em. */
  readonly size: number;
  /** Its width, height and depth, measured from `position` before it is turned. */
  readonly extent: Box;
  /** The extent may be far off, so nothing must depend on it. */
  readonly isGuessed: boolean;
}

/** What only takes up room, such as a picture. */
export interface FixedPart extends Placed {
  readonly kind: 'fixed';
  readonly box: Box;
}

/** What a person sees. An element comes after all those to which it refers. */
export type Element = Node | Vertex | Line | Note | FixedPart;

/** Texts in the order in which they are read. Only a single one may be turned. */
export type Label = readonly [TextPart, ...TextPart[]];

/** A box, an ellipse or a diamond that has a label in it, or lines that lead to it. */
export interface Node {
  readonly kind: 'node';
  readonly part: ShapePart;
  readonly frame: Frame;
  /** The inner outline of a double circle. */
  readonly ring?: { readonly part: ShapePart; readonly frame: Frame };
  label?: Label;
}

/** A point that several shapes share, or a dot that has a name. */
export interface Vertex {
  readonly kind: 'vertex';
  readonly point: Point;
  readonly lines: readonly Line[];
  /** Its name in the picture. A note draws it. */
  label?: Label;
}

/** Any shape that is no node. */
export interface Line {
  readonly kind: 'line';
  readonly part: ShapePart;
  /** Without what the nodes at its ends hide. */
  outline: Subpath;
  start?: Node;
  end?: Node;
  /** How far before its node an arrow really ends; negative within it. The outline runs up to the node. */
  gaps?: Partial<Record<End, number>>;
  /** Another line ends on it, or a dot sits on it, so that a gap would show if it moved. */
  isMet?: boolean;
  vertices: Vertex[];
  /** The labels beside it. They are painted right after it. */
  readonly riders: Label[];
}

/** A label on its own, or one that belongs to a vertex or a node. */
export interface Note {
  readonly kind: 'note';
  readonly label: Label;
  host?: Vertex | Node;
  /** It must stay just where it is: it marks a point, is a piece of a formula, or is of unknown size. */
  readonly isPinned: boolean;
}

export interface Scope {
  readonly kind: 'scope';
  /** Those around it, and then its own. */
  readonly groups: readonly Group[];
  readonly members: readonly (Element | Scope)[];
}

export function partsOf(element: Element): Part[] {
  switch (element.kind) {
    case 'node': {
      const { part, ring, label = [] } = element;
      return [part, ...(ring ? [ring.part] : []), ...label];
    }
    case 'line':
      return [element.part, ...element.riders.flat()];
    case 'note':
      return [...element.label];
    case 'vertex':
      return [];
    case 'fixed':
      return [element];
  }
}

export function elementsIn(members: Scope['members']): Element[] {
  return members.flatMap((member) =>
    member.kind === 'scope' ? elementsIn(member.members) : member,
  );
}

export const ENDS = ['start', 'end'] as const;
export type End = (typeof ENDS)[number];

export function arrowAt({ object }: ShapePart, end: End): Arrowhead | undefined {
  if (object.kind === 'rectangle' || object.kind === 'ellipse') return undefined;
  return end === 'start' ? object.startArrow : object.endArrow;
}

export const hasArrows = (part: ShapePart): boolean => ENDS.some((end) => arrowAt(part, end));
