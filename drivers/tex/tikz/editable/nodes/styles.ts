import { commonest, groupBy, itemAt, tally } from '../../../../../src/geometry/list.ts';
import type { Frame } from '../../../../../src/structure/frames.ts';
import type { Node } from '../../../../../src/structure/structure.ts';
import type { Facet } from '../../styles.ts';
import type { Kit } from '../kit.ts';
import { hueOf, roundedCorners } from '../paint/looks.ts';
import { plainOptions, type Statement } from '../statement.ts';
import { type Draft, draftsFor, outerFrame, shapeOf } from './drafts.ts';
import { aspectOf, hasRoomFor, type NodeShape, overhang } from './filling.ts';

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

/** What the style of such nodes is called. */
export function kindOf(node: Node): string {
  const [labelled, empty] = KINDS[shapeOf(node)];
  if (!node.part.object.stroke) return `bare ${shapeOf(node)}`;
  return node.label ? labelled : empty;
}

export interface WrittenNode {
  readonly statement: Statement;
  /** The outline at which TikZ ends a line. */
  readonly frame: Frame;
}

/** Gives the nodes of each kind a style, and writes each with what it does not share. */
export function writeNodes(nodes: readonly Node[], kit: Kit): Map<Node, WrittenNode> {
  const written = new Map<Node, WrittenNode>();
  for (const [kind, members] of groupBy(nodes, kindOf)) {
    const drafts = draftsFor(members, kit);
    const style = new KindStyle(kind, drafts, kit.typesetter.innerSep);
    for (const draft of drafts) {
      const { node, frame, filling } = draft;
      const pieces = [
        { command: '\\node', facets: style.facetsOf(draft) },
        `(${kit.nameOf(node)}) at ${kit.measures.point(frame.center)}`,
        ...(filling.block?.content ?? ['{}']),
      ];
      written.set(node, { statement: { pieces }, frame: outerFrame(draft) });
    }
  }
  return written;
}

/** What all the nodes of a kind have in common, and their usual size. */
class KindStyle {
  private readonly shared: readonly string[];
  private readonly usual: UsualSize;
  private readonly sizeUses: ReadonlyMap<string, number>;

  constructor(
    private readonly kind: string,
    drafts: readonly Draft[],
    innerSep: number,
  ) {
    const { shape } = itemAt(drafts, 0);
    const common = (optionsOf: (draft: Draft) => readonly string[]): string[] =>
      optionsOf(itemAt(drafts, 0)).filter((option) =>
        drafts.every((draft) => optionsOf(draft).includes(option)),
      );
    const isRoomy = drafts.every(({ filling, frame }) =>
      hasRoomFor(filling, innerSep, shape, frame),
    );
    this.usual = usualSize(drafts);
    const options = [
      shape === 'rectangle' ? '' : shape,
      ...common(({ paint, frame }) => [...paint, roundedCorners(frame.cornerRadius).options]),
      ...this.usual.options,
      ...common(({ filling }) => filling.options),
      centersLines(drafts) ? CENTERED : '',
      isRoomy ? '' : 'inner sep=0pt',
    ];
    this.shared = [...new Set(options)].filter(Boolean);
    this.sizeUses = tally(drafts.map((draft) => this.own(sizeOptions(draft))));
  }

  facetsOf(draft: Draft): Facet[] {
    const { kind, shared } = this;
    const { shape, frame, filling, look, paint, double } = draft;
    const size = this.own(sizeOptions(draft));
    const isCommon = (this.sizeUses.get(size) ?? 0) >= WORTH_A_STYLE;
    const corners = roundedCorners(frame.cornerRadius);
    return [
      { name: kind, options: shared.join(', '), isCryptic: shared.length > LONGEST_INLINE },
      { name: isCommon ? sizeName(draft, this.usual) : undefined, options: size },
      {
        name: `${hueOf(look.fill) || hueOf(look.stroke) || 'other'} ${kind}`,
        options: this.own(paint),
      },
      { name: corners.name, options: this.own([corners.options]) },
      ...look.facets,
      double,
      ...(filling.block ? [filling.block.font] : []),
      ...plainOptions(this.own(filling.options), ...overhang(filling, shape, frame)),
    ];
  }

  private own(options: readonly string[]): string {
    return options.filter((option) => !this.shared.includes(option)).join(', ');
  }
}

const CENTERED = 'align=center';

/** A single line does not mind, unless it has a box of a set width. */
function centersLines(drafts: readonly Draft[]): boolean {
  const options = drafts.flatMap(({ filling }) => filling.options);
  const aligning = options.filter((option) => /^(align|text width)=/.test(option));
  return aligning.length > 0 && aligning.every((option) => option === CENTERED);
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
