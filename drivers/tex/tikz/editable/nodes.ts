import { commonest, groupBy, itemAt, tally } from '../../../../src/geometry/list.ts';
import type { Frame } from '../../../../src/structure/frames.ts';
import type { Node } from '../../../../src/structure/structure.ts';
import type { Facet } from '../styles.ts';
import type { Kit } from './kit.ts';
import { type Dimension, inPoints, inWholePoints } from './measures.ts';
import {
  aspectOf,
  type Filling,
  fillingOf,
  hasRoomFor,
  type NodeShape,
  overhang,
} from './node-shapes.ts';
import { colored, hueOf, type Look } from './paint.ts';
import { plainOptions, type Statement } from './statement.ts';

/** In bp. Sizes that differ by less were meant to be the same. Boxes abut, and so must be exact. */
const SAME_SIZE = { rectangle: 0.4, other: 1.2 };
/** Another size gets a style from so many nodes on. */
const WORTH_A_STYLE = 3;
/** With more options than this, even the only node of its kind gets a style. */
const LONGEST_INLINE = 3;
/** With a label, and without one. */
const KINDS: Record<NodeShape, readonly [string, string]> = {
  rectangle: ['block', 'box'],
  circle: ['round', 'junction'],
  ellipse: ['oval', 'oval'],
  diamond: ['decision', 'decision'],
};

export function shapeOf({ frame: { form, halfWidth, halfHeight } }: Node): NodeShape {
  const isCircle = form === 'ellipse' && Math.abs(halfWidth - halfHeight) <= SAME_SIZE.other / 2;
  return isCircle ? 'circle' : form;
}

/** What the style of such nodes is called. */
export function kindOf(node: Node): string {
  return node.part.object.stroke
    ? KINDS[shapeOf(node)][node.label ? 0 : 1]
    : `${shapeOf(node)} patch`;
}

/** A node whose options are not yet sorted into styles. */
interface Draft {
  readonly node: Node;
  readonly shape: NodeShape;
  readonly width: Dimension;
  readonly height: Dimension;
  /** Along the middle of its line. */
  readonly frame: Frame;
  readonly filling: Filling;
  readonly look: Look;
  readonly paint: readonly string[];
  readonly double: Facet;
  /** From the middle of its line to the outer edge. */
  readonly outerSep: number;
}

/** Gives the nodes of each kind a style, and writes each with what it does not share. */
export class Nodes {
  private readonly frames = new Map<Node, Frame>();
  private readonly statements = new Map<Node, Statement>();

  constructor(
    nodes: readonly Node[],
    private readonly kit: Kit,
  ) {
    for (const [kind, members] of groupBy(nodes, kindOf)) this.addKind(kind, members);
  }

  /** The outline at which TikZ ends a line. */
  frameOf(node: Node): Frame {
    return this.frames.get(node) ?? node.frame;
  }

  statementFor(node: Node): Statement {
    return this.statements.get(node) ?? { pieces: [] };
  }

  private addKind(kind: string, members: readonly Node[]): void {
    const drafts = this.draftsFor(members);
    const { shape, paint } = itemAt(drafts, 0);
    const { innerSep } = this.kit.typesetter;
    const isRoomy = drafts.every(({ filling, frame }) =>
      hasRoomFor(filling, innerSep, shape, frame),
    );
    const sharedPaint = paint.filter((option) =>
      drafts.every((draft) => draft.paint.includes(option)),
    );
    const usual = usualSize(drafts);
    const sharedText = itemAt(drafts, 0).filling.options.filter((option) =>
      drafts.every(({ filling }) => filling.options.includes(option)),
    );
    const isCentered = drafts.every(
      ({ filling }) => !filling.options.some((option) => /^(text width|align=[lr])/.test(option)),
    );
    const hasLines = drafts.some(({ filling }) => filling.options.includes('align=center'));
    if (isCentered && hasLines && !sharedText.includes('align=center'))
      sharedText.push('align=center');
    const shared = [
      shape === 'rectangle' ? '' : shape,
      ...sharedPaint,
      ...usual.options,
      ...sharedText,
      isRoomy ? '' : 'inner sep=0pt',
    ].filter(Boolean);
    const own = (options: readonly string[]): string[] =>
      options.filter((option) => !shared.includes(option));

    const sizeUses = tally(drafts.map((draft) => own(sizeOptions(draft)).join()));
    for (const draft of drafts) {
      const { node, frame, filling, look, outerSep } = draft;
      const size = own(sizeOptions(draft));
      const isCommon = (sizeUses.get(size.join()) ?? 0) >= WORTH_A_STYLE;
      const facets: Facet[] = [
        { name: kind, options: shared.join(', '), isCryptic: shared.length > LONGEST_INLINE },
        { name: isCommon ? sizeName(draft, usual) : undefined, options: size.join(', ') },
        { name: paintName(draft, kind), options: own(draft.paint).join(', ') },
        ...look.facets,
        draft.double,
        ...(filling.block ? [filling.block.font] : []),
        ...plainOptions(...own(filling.options), ...overhang(filling, shape, frame)),
      ];
      const at = `at ${this.kit.measures.point(frame.center)}`;
      const pieces = [
        { command: '\\node', facets },
        `(${this.kit.nameOf(node)}) ${at}`,
        ...(filling.block?.content ?? ['{}']),
      ];
      this.statements.set(node, { pieces });
      const growth = shape === 'diamond' ? Math.SQRT2 * outerSep : outerSep;
      this.frames.set(node, {
        ...frame,
        halfWidth: frame.halfWidth + growth,
        halfHeight: frame.halfHeight + growth,
      });
    }
  }

  private draftsFor(members: readonly Node[]): Draft[] {
    const { measures, parts, paints, typesetter } = this.kit;
    const shape = shapeOf(itemAt(members, 0));
    const sizes = members.map(sizeOf);
    const tolerance = shape === 'rectangle' ? SAME_SIZE.rectangle : SAME_SIZE.other;
    const [widths, heights] = [
      unified(
        sizes.map(([width]) => width),
        tolerance,
      ),
      unified(
        sizes.map(([, height]) => height),
        tolerance,
      ),
    ];
    return members.map((node, index) => {
      const [width, height] = [
        measures.dimension(itemAt(widths, index)),
        measures.dimension(itemAt(heights, index)),
      ];
      const frame = {
        ...node.frame,
        center: measures.snap(node.frame.center),
        halfWidth: width.length / 2,
        halfHeight: height.length / 2,
      };
      const outer = parts.paintOf(node.part);
      const inner = node.ring && parts.paintOf(node.ring.part);
      const look = paints.lookOf(inner?.fill ? inner : outer);
      const filling = fillingOf(node.label, frame, typesetter, measures);
      const paint = [
        look.stroke === undefined ? '' : colored('draw', look.stroke),
        ...look.pen,
        look.fill === undefined ? '' : colored('fill', look.fill),
        filling.block?.color ? `text=${filling.block.color}` : '',
        frame.cornerRadius > 0 ? roundedCorners(frame.cornerRadius) : '',
      ].filter(Boolean);
      const outerSep = node.part.lineWidth / 2 + ringGap(node) / 2;
      const between = (inner && paints.lookOf(outer).fill) ?? 'white';
      const doubleOptions = [
        between === 'white' ? 'double' : `double=${between || 'black'}`,
        `double distance=${inPoints(ringGap(node) - node.part.lineWidth)}`,
        `outer sep=${inPoints(outerSep)}`,
      ];
      const double = {
        name: 'double ring',
        isCryptic: true,
        options: inner ? doubleOptions.join(', ') : '',
      };
      return { node, shape, width, height, frame, filling, look, paint, double, outerSep };
    });
  }
}

/** TikZ's default is 4 pt. */
export function roundedCorners(radius: number): string {
  const length = radius < 2 ? inPoints(radius) : inWholePoints(radius - 0.25);
  return length === '4pt' ? 'rounded corners' : `rounded corners=${length}`;
}

const ringGap = ({ frame, ring }: Node): number =>
  ring ? frame.halfWidth - ring.frame.halfWidth : 0;

/** A double line runs halfway between its two outlines. */
function sizeOf(node: Node): [width: number, height: number] {
  const { halfWidth, halfHeight } = node.frame;
  const gap = ringGap(node);
  if (shapeOf(node) === 'circle')
    return [halfWidth + halfHeight - gap, halfWidth + halfHeight - gap];
  return [2 * halfWidth - gap, 2 * halfHeight - gap];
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

function sizeOptions({ shape, width, height, frame }: Draft): string[] {
  if (shape === 'circle') return [`minimum size=${width.text}`];
  const aspect = shape === 'diamond' ? [`aspect=${aspectOf(frame)}`] : [];
  return [`minimum width=${width.text}`, `minimum height=${height.text}`, ...aspect];
}

interface UsualSize {
  readonly options: readonly string[];
  readonly width: number;
  readonly height: number;
}

/** The commonest width and the commonest height, each if it occurs more than once. */
function usualSize(drafts: readonly Draft[]): UsualSize {
  const all = drafts.map(sizeOptions);
  const options = itemAt(all, 0).flatMap((_, index) => {
    const own = all.map((size) => itemAt(size, index));
    const option = commonest(own);
    return own.filter((other) => other === option).length > 1 && option ? option : [];
  });
  const width = commonest(drafts.map((draft) => draft.width.length)) ?? 0;
  return { options, width, height: commonest(drafts.map((draft) => draft.height.length)) ?? 0 };
}

function sizeName({ width, height }: Draft, usual: UsualSize): string {
  const [wider, taller] = [width.length - usual.width, height.length - usual.height];
  if (taller === 0) return wider > 0 ? 'wide' : 'narrow';
  if (wider === 0) return taller > 0 ? 'tall' : 'flat';
  return width.length * height.length > usual.width * usual.height ? 'big' : 'small';
}

function paintName({ look, frame }: Draft, kind: string): string {
  const hue = hueOf(look.fill) || hueOf(look.stroke);
  return hue ? `${hue} ${kind}` : frame.cornerRadius > 0 ? `rounded ${kind}` : `other ${kind}`;
}
