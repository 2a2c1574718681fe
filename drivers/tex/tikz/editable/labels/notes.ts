import { boxCenter } from '../../../../../src/geometry/box.ts';
import { tally } from '../../../../../src/geometry/list.ts';
import { add, type Point, rotate, toRadians } from '../../../../../src/geometry/point.ts';
import { ALIGNMENT_SHARE } from '../../../../../src/scene/glyphs.ts';
import { distanceOutside } from '../../../../../src/structure/frames.ts';
import { boxOfLabel, rowsOf } from '../../../../../src/structure/labels.ts';
import type { Label, Node, Note, Vertex } from '../../../../../src/structure/structure.ts';
import type { Facet } from '../../styles.ts';
import type { Kit } from '../kit.ts';
import { roundTo } from '../measures.ts';
import type { Place } from '../nodes/anchors.ts';
import { plainOptions, type Statement } from '../statement.ts';
import { alignOption, type TextBlock } from './blocks.ts';
import { placeAtOneOf, rotateOption } from './placement.ts';

/** On the baseline, so that texts that stand in a row stay so, whatever they say. */
const ANCHORS: Record<TextBlock['align'], Facet> = {
  left: { name: 'note', options: 'anchor=base west, inner sep=0pt' },
  center: { options: 'anchor=base' },
  right: { name: 'right note', options: 'anchor=base east, inner sep=0pt' },
};
/** In bp: the coarsest step to which the place of a note is rounded. */
const COARSEST_STEP = 3;
const STEPS = [0.1, 0.05];

/** Writes the labels that are in no node and on no line. */
export class Notes {
  private readonly baselines: Map<number, number>;

  constructor(
    notes: readonly Note[],
    private readonly placesOf: (host: Node | Vertex) => Place[],
    private readonly kit: Kit,
  ) {
    this.baselines = tally(notes.filter(({ host }) => !host).map(baselineOf));
  }

  statementFor(note: Note): Statement {
    const { typesetter, measures } = this.kit;
    const block = typesetter.set(note.label);
    const write = (placing: readonly Facet[], at: string): Statement => {
      const facets = [...placing, ...plainOptions(alignOption(block), block.color), block.font];
      return { pieces: [{ command: '\\node', facets }, `at ${at}`, ...block.content] };
    };
    const turn = rotateOption(block.angle);
    const hosted = note.host && placeAtOneOf(block, this.placesOf(note.host), typesetter.innerSep);
    if (hosted && (!hosted.isShifted || this.belongsFirmly(note))) {
      return write(plainOptions(turn, ...hosted.options), `(${hosted.place.text})`);
    }

    const { isPinned } = note;
    const isAlone = !isPinned && (this.baselines.get(baselineOf(note)) ?? 0) <= 1;
    const isCentered = block.align === 'center' && (isAlone || block.lineCount > 1);
    const point = isCentered ? block.center : basePoint(block, note.label);
    const placing = [...(isCentered ? [] : [ANCHORS[block.align]]), { options: turn }];
    return write(placing, measures.point(isPinned ? point : this.rounded(point)));
  }

  /** A label that is merely near a node is not tied to it at the cost of shifts. */
  private belongsFirmly({ host, label }: Note): boolean {
    return host?.kind !== 'node' || distanceOutside(host.frame, boxCenter(boxOfLabel(label))) < 0;
  }

  private rounded({ x, y }: Point): Point {
    const { origin, unit } = this.kit.measures.grid;
    const step = STEPS.map((share) => share * unit).find((length) => length <= COARSEST_STEP) ?? 1;
    const round = (value: number): number => {
      const isOnQuarter = Math.abs(roundTo(value, unit / 4) - value) < unit / 200;
      return isOnQuarter ? value : roundTo(value, step);
    };
    return { x: origin.x + round(x - origin.x), y: origin.y + round(y - origin.y) };
  }
}

const baselineOf = ({ label }: Note): number => Math.round(label[0].position.y);

/** Where the anchor for the block's alignment is: on the last baseline, and if possible where the author put it. */
function basePoint(
  { center, align, width, height, descent, angle }: TextBlock,
  label: Label,
): Point {
  const [{ position }] = label;
  if (label.length === 1) return position;
  const offset = { x: (ALIGNMENT_SHARE[align] - 0.5) * width, y: descent - height / 2 };
  const { x, y } = add(center, rotate(offset, toRadians(angle)));
  const isParagraph = rowsOf(label).length === label.length;
  return { x: isParagraph && align === (label[0].object.align ?? 'left') ? position.x : x, y };
}
