import { itemAt, leastBy } from '../../../../../src/geometry/list.ts';
import { add, type Point, rotate, toRadians } from '../../../../../src/geometry/point.ts';
import { TEXT_ALIGNMENTS, type TextAlignment } from '../../../../../src/model/figure.ts';
import { BP_PER_PT } from '../../../../../src/model/units.ts';
import { ALIGNMENT_SHARE } from '../../../../../src/scene/glyphs.ts';
import type { Label } from '../../../../../src/structure/structure.ts';
import type { Facet } from '../../styles.ts';
import { inWholePoints, SLACK } from '../measures.ts';
import type { Palette } from '../paint/colors.ts';
import type { Fonts } from './fonts.ts';
import type { RowSetter, SetRow } from './rows.ts';

/** In bp: how far a line may move within its label, to stand where TeX would put it. */
const LINE_SLACK = 2;
/** In bp: TeX's `\lineskip`, between lines that are too tall for their leading. */
const LINE_SKIP = BP_PER_PT;
/** In characters. */
const LONGEST_PIECE = 60;

/** A label as TeX will set it. Lengths are in bp. */
export interface TextBlock {
  /** In braces. The code may break between the pieces. */
  readonly content: readonly string[];
  readonly font: Facet;
  /** Empty for the document's. */
  readonly color: string;
  readonly angle: number;
  readonly lineCount: number;
  readonly align: TextAlignment;
  readonly width: number;
  /** From the top to the bottom. */
  readonly height: number;
  /** From the top to the first baseline, and from the last baseline to the bottom. */
  readonly ascent: number;
  readonly descent: number;
  /** Where its middle belongs on the page. */
  readonly center: Point;
  /** How far its lines have moved already. */
  readonly error: Point;
}

const spreadOf = (values: readonly number[]): number => Math.max(...values) - Math.min(...values);
const middleOf = (values: readonly number[]): number => Math.min(...values) + spreadOf(values) / 2;

export const alignOption = ({ lineCount, align }: TextBlock): string =>
  lineCount > 1 ? `align=${align}` : '';

export class Typesetter {
  constructor(
    private readonly fonts: Fonts,
    private readonly palette: Palette,
    private readonly rows: RowSetter,
  ) {}

  /** In bp: TikZ's default, a third of an em. */
  get innerSep(): number {
    return this.fonts.main.size.em / 3;
  }

  /** With `flushWidth` the lines are aligned on the left, and indented to make the block at least that wide. */
  set(label: Label, flushWidth?: number): TextBlock {
    const { main, rows } = this.rows.set(label);
    const { align, indents, left, width, error } = lineUp(rows, flushWidth);
    const { skips, drifts } = spaceOut(rows, this.fonts.styleOf(main).size.leading);
    const [first, last] = [itemAt(rows, 0), itemAt(rows, -1)];
    const top = first.baseline + first.height - middleOf(drifts);
    const height = first.baseline + first.height - last.baseline - itemAt(drifts, -1) + last.depth;

    const lines = rows.map(({ text }, index) => {
      const [indent, skip] = [itemAt(indents, index), skips[index + 1]];
      const space = indent === 0 ? '' : `\\hspace*{${inWholePoints(indent)}}`;
      const extra = skip ? `[${inWholePoints(skip)}]` : '';
      return space + text + (skip === undefined ? '' : `\\\\${extra}`);
    });
    const middle = { x: left + width / 2, y: top - height / 2 };
    return {
      content: braced(lines),
      font: this.fonts.facetFor(main),
      color: this.palette.spell(main.color),
      angle: main.angle,
      lineCount: rows.length,
      align,
      width,
      height,
      ascent: first.height,
      descent: last.depth,
      center: add(label[0].position, rotate(middle, toRadians(main.angle))),
      error: { x: error + Math.max(...rows.map((row) => row.error)), y: spreadOf(drifts) / 2 },
    };
  }
}

/** Short lines stay together. */
function braced(lines: readonly string[]): string[] {
  const whole = `{${lines.join('')}}`;
  if (whole.length <= LONGEST_PIECE) return [whole];
  return lines.map(
    (line, index) => `${index === 0 ? '{' : ''}${line}${index === lines.length - 1 ? '}' : ''}`,
  );
}

interface LineUp {
  readonly align: TextAlignment;
  readonly indents: readonly number[];
  readonly left: number;
  readonly width: number;
  readonly error: number;
}

function lineUp(rows: readonly SetRow[], flushWidth: number | undefined): LineUp {
  const edges = (align: TextAlignment): number[] =>
    rows.map(({ left, width }) => left + ALIGNMENT_SHARE[align] * width);
  const choices = flushWidth === undefined ? [itemAt(rows, 0).align, ...TEXT_ALIGNMENTS] : [];
  const align = leastBy(choices, (choice) => Math.round(spreadOf(edges(choice)))) ?? 'left';
  const error = spreadOf(edges(align)) / 2;
  if (error <= (flushWidth === undefined ? SLACK.label : LINE_SLACK) && !flushWidth) {
    const width = Math.max(...rows.map((row) => row.width));
    const left = middleOf(edges(align)) - ALIGNMENT_SHARE[align] * width;
    return { align, indents: rows.map(() => 0), left, width, error };
  }

  const right = Math.max(...edges('right'));
  const left = Math.min(...edges('left'), right - (flushWidth ?? 0));
  const indents = edges('left').map((edge) => (edge - left < LINE_SLACK ? 0 : edge - left));
  return { align: 'left', indents, left, width: right - left, error: LINE_SLACK / 2 };
}

/** The space to add before each line, and how far above its place each then stands if the first is right. */
function spaceOut(rows: readonly SetRow[], leading: number): { skips: number[]; drifts: number[] } {
  const excesses = rows.map((row, index) => {
    const above = rows[index - 1];
    if (!above) return 0;
    const needed = above.depth + row.height;
    return above.baseline - row.baseline - (needed > leading ? needed + LINE_SKIP : leading);
  });
  const driftsWith = (skips: readonly number[]): number[] => {
    let drift = 0;
    return excesses.map((excess, index) => (drift += excess - itemAt(skips, index)));
  };
  const none = rows.map(() => 0);
  if (spreadOf(driftsWith(none)) / 2 <= LINE_SLACK) {
    return { skips: none, drifts: driftsWith(none) };
  }

  let drift = 0;
  const skips = excesses.map((excess) => {
    const isEven = Math.abs(drift + excess - Math.round(excess)) <= LINE_SLACK;
    const skip = Math.round((isEven ? excess : drift + excess) / BP_PER_PT) * BP_PER_PT;
    drift += excess - skip;
    return skip;
  });
  return { skips, drifts: driftsWith(skips) };
}
