import { itemAt, tally } from '../../../../../src/geometry/list.ts';
import type { Frame } from '../../../../../src/structure/frames.ts';
import type { Node } from '../../../../../src/structure/structure.ts';
import type { Facet } from '../../styles.ts';
import type { Kit } from '../kit.ts';
import { type Dimension, inPoints } from '../measures.ts';
import { colored, type Look } from '../paint/looks.ts';
import { type Filling, fillingOf, type NodeShape } from './filling.ts';

/** In bp. Sizes that differ by less were meant to be the same. Boxes abut, and so must be exact. */
const SAME_SIZE = { rectangle: 0.4, other: 1.2 };

/** A node whose options are not yet sorted into styles. */
export interface Draft {
  readonly node: Node;
  readonly shape: NodeShape;
  readonly width: Dimension;
  readonly height: Dimension;
  /** Along the middle of its line. */
  readonly frame: Frame;
  readonly filling: Filling;
  readonly look: Look;
  /** The options for its colours and its pen. */
  readonly paint: readonly string[];
  readonly double: Facet;
}

export function shapeOf({ frame: { form, halfWidth, halfHeight } }: Node): NodeShape {
  const isCircle = form === 'ellipse' && Math.abs(halfWidth - halfHeight) <= SAME_SIZE.other / 2;
  return isCircle ? 'circle' : form;
}

/** The nodes all have one shape. */
export function draftsFor(nodes: readonly Node[], kit: Kit): Draft[] {
  const { measures, parts, paints, typesetter } = kit;
  const shape = shapeOf(itemAt(nodes, 0));
  const tolerance = shape === 'rectangle' ? SAME_SIZE.rectangle : SAME_SIZE.other;
  const dimensions = (lengths: number[]): Dimension[] =>
    unified(lengths, tolerance).map((length) => measures.dimension(length));
  const widths = dimensions(nodes.map((node) => sizeOf(node).width));
  const heights = dimensions(nodes.map((node) => sizeOf(node).height));

  return nodes.map((node, index) => {
    const [width, height] = [itemAt(widths, index), itemAt(heights, index)];
    const center = measures.snap(node.frame.center);
    const frame = {
      ...node.frame,
      center,
      halfWidth: width.length / 2,
      halfHeight: height.length / 2,
    };
    const outer = paints.lookOf(parts.paintOf(node.part));
    const inner = node.ring && parts.paintOf(node.ring.part);
    const look = inner?.fill ? paints.lookOf(inner) : outer;
    const filling = fillingOf(node.label, frame, typesetter, measures);
    const paint = paintOptions(look, filling.block?.color);
    return {
      node,
      shape,
      width,
      height,
      frame,
      filling,
      look,
      paint,
      double: doubleLine(node, outer),
    };
  });
}

/** The outline at which TikZ ends a line: the outer edge of the node's own. */
export function outerFrame({ node, shape, frame }: Draft): Frame {
  const growth = (shape === 'diamond' ? Math.SQRT2 : 1) * outerSep(node);
  return { ...frame, halfWidth: frame.halfWidth + growth, halfHeight: frame.halfHeight + growth };
}

function paintOptions({ stroke, fill, pen }: Look, textColor: string | undefined): string[] {
  return [
    ...(stroke === undefined ? [] : [colored('draw', stroke)]),
    ...pen,
    ...(fill === undefined ? [] : [colored('fill', fill)]),
    ...(textColor ? [`text=${textColor}`] : []),
  ];
}

const ringGap = ({ frame, ring }: Node): number =>
  ring ? frame.halfWidth - ring.frame.halfWidth : 0;
const outerSep = (node: Node): number => (node.part.lineWidth + ringGap(node)) / 2;

function doubleLine(node: Node, { fill = 'white' }: Look): Facet {
  if (!node.ring) return { options: '' };
  const options = [
    fill === 'white' ? 'double' : `double=${fill || 'black'}`,
    `double distance=${inPoints(ringGap(node) - node.part.lineWidth)}`,
    `outer sep=${inPoints(outerSep(node))}`,
  ];
  return { name: 'double ring', options: options.join(', '), isCryptic: true };
}

/** A double line runs halfway between its two outlines. */
function sizeOf(node: Node): { width: number; height: number } {
  const width = 2 * node.frame.halfWidth - ringGap(node);
  const height = 2 * node.frame.halfHeight - ringGap(node);
  const mean = (width + height) / 2;
  return shapeOf(node) === 'circle' ? { width: mean, height: mean } : { width, height };
}

/** Each length, or a commoner one that is within the tolerance. */
function unified(lengths: readonly number[], tolerance: number): number[] {
  const byBin = new Map<number, number>();
  const chosen = new Map<number, number>();
  for (const [length] of [...tally(lengths)].sort(([, a], [, b]) => b - a)) {
    const bin = Math.floor(length / tolerance);
    const known = [bin, bin - 1, bin + 1]
      .map((key) => byBin.get(key))
      .find((other) => other !== undefined && Math.abs(other - length) <= tolerance);
    if (known === undefined) byBin.set(bin, length);
    chosen.set(length, known ?? length);
  }
  return lengths.map((length) => chosen.get(length) ?? length);
}
