// What makes a node as large as the shape that it stands for, with its text where that was.

import type { Point } from '../../../../../src/geometry/point.ts';
import { BP_PER_PT } from '../../../../../src/model/units.ts';
import type { Frame } from '../../../../../src/structure/frames.ts';
import type { Label } from '../../../../../src/structure/structure.ts';
import { formatNumber } from '../../../../shared/numbers.ts';
import { alignOption, type TextBlock, type Typesetter } from '../labels/blocks.ts';
import { type Dimension, inWholePoints, type Measures, SLACK } from '../measures.ts';

export type NodeShape = Frame['form'] | 'circle';

/** In bp: by how much a text may make its node grow. */
const GROWTH = 0.25;
/** In bp. The document's font may be a little larger than ours. */
const FONT_MARGIN = 1;
/** In bp: by how much the width of a text's box may be rounded. */
const LOOSE_WIDTH = 0.5;
/** The share of its half size that a shape has for its text, each way. */
const ROOM: Record<NodeShape, number> = {
  rectangle: 1,
  circle: Math.SQRT1_2,
  ellipse: Math.SQRT1_2,
  diamond: 0.5,
};

/** A node's text, and the size that TikZ takes it to have. */
export interface Filling {
  readonly block: TextBlock | undefined;
  readonly options: readonly string[];
  readonly width: number;
  readonly height: number;
}

/** TikZ centres the box of a text, so one that is off centre gets a larger box. */
export function fillingOf(
  label: Label | undefined,
  { center }: Frame,
  typesetter: Typesetter,
  measures: Measures,
): Filling {
  if (!label) return { block: undefined, options: [], width: 0, height: 0 };
  const { block, textWidth } = acrossTheNode(label, center, typesetter, measures);
  const horizontal = textWidth
    ? [`text width=${textWidth.text}`, alignInBox(block)]
    : [alignOption(block)];

  const up = block.center.y - center.y;
  const across = textWidth ? 0 : Math.abs(block.center.x - center.x);
  const error = Math.hypot(across + block.error.x, Math.abs(up) + block.error.y);
  const extra = error > SLACK.labelInNode && Math.abs(up) > FONT_MARGIN ? 2 * Math.abs(up) : 0;
  // A box of a set width has the baseline of its first line, and others that of their last.
  const height = textWidth ? block.ascent : block.height - block.descent;
  const vertical =
    up > 0
      ? `text depth=${inWholePoints(block.height - height + extra)}`
      : `text height=${inWholePoints(height + extra)}`;
  return {
    block,
    options: [...horizontal, extra > 0 ? vertical : ''].filter(Boolean),
    width: textWidth?.length ?? block.width,
    height: block.height + extra,
  };
}

/** Without `flush`, TikZ gives blanks another width. */
function alignInBox({ align, content }: TextBlock): string {
  const side = align === 'right' ? 'right' : 'left';
  if (content.some((piece) => piece.includes(' '))) return `align=flush ${side}`;
  return side === 'right' ? 'align=right' : '';
}

/** A text that is aside stands at one side of a wider box. Where its lines rule that out, they are indented. */
function acrossTheNode(
  label: Label,
  center: Point,
  typesetter: Typesetter,
  measures: Measures,
): { block: TextBlock; textWidth?: Dimension } {
  const natural = typesetter.set(label);
  const offset = natural.center.x - center.x;
  if (Math.abs(offset) + natural.error.x <= SLACK.labelInNode) return { block: natural };
  if (offset > 0 && natural.lineCount > 1 && natural.align !== 'right') {
    const right = natural.center.x + natural.width / 2;
    return { block: typesetter.set(label, 2 * (right - center.x)) };
  }
  const flush = offset > 0 ? { ...natural, align: 'right' as const } : typesetter.set(label, 0);
  const margin = Math.max(Math.abs(flush.center.x - center.x), FONT_MARGIN);
  return { block: flush, textWidth: measures.dimension(flush.width + 2 * margin, LOOSE_WIDTH) };
}

/** The ratio of a diamond's diagonals, by which TikZ fits it around a text. */
export const aspectOf = ({ halfWidth, halfHeight }: Frame): number =>
  Math.max(Number(formatNumber(halfWidth / halfHeight, 1)), 0.1);

/** The largest half width of a text with its padding that does not make the node grow. */
function roomAcross(shape: NodeShape, frame: Frame, halfHeight: number): number {
  const [across, up] = [frame.halfWidth + GROWTH, frame.halfHeight + GROWTH];
  if (shape === 'circle') return halfHeight > up ? -Infinity : Math.sqrt(up ** 2 - halfHeight ** 2);
  if (shape === 'diamond') {
    const aspect = aspectOf(frame);
    return Math.min(across, up * aspect) - aspect * halfHeight;
  }
  return halfHeight > ROOM[shape] * up ? -Infinity : ROOM[shape] * across;
}

export function hasRoomFor(
  { width, height }: Filling,
  innerSep: number,
  shape: NodeShape,
  frame: Frame,
): boolean {
  const padding = innerSep > 0 ? innerSep + FONT_MARGIN : 0;
  return width / 2 + padding <= roomAcross(shape, frame, height / 2 + padding);
}

/** Negative padding for a text that reaches beyond the room in its node, as it may in a drawing. */
export function overhang(filling: Filling, shape: NodeShape, frame: Frame): string[] {
  if (hasRoomFor(filling, 0, shape, frame)) return [];
  const { width, height } = filling;
  const inPoints = (room: number): number => Math.min(Math.floor(room / BP_PER_PT), 0);
  const up = inPoints(ROOM[shape] * frame.halfHeight - height / 2);
  const across = inPoints(
    roomAcross(shape, frame, Math.abs(height / 2 + up * BP_PER_PT)) - width / 2,
  );
  return [across < 0 ? `inner xsep=${across}pt` : '', up < 0 ? `inner ysep=${up}pt` : ''].filter(
    Boolean,
  );
}
