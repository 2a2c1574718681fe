import { commonest, itemAt } from '../../../../../src/geometry/list.ts';
import type { Point } from '../../../../../src/geometry/point.ts';
import type { TextAlignment } from '../../../../../src/model/figure.ts';
import type { TextMark } from '../../../../../src/scene/scene.ts';
import { mainPieceOf, type Row, rowsOf } from '../../../../../src/structure/labels.ts';
import type { Label, TextPart } from '../../../../../src/structure/structure.ts';
import { inWholePoints } from '../measures.ts';
import type { Palette } from '../paint/colors.ts';
import type { Parts } from '../parts.ts';
import { type Fonts, switchBetween, type TypeStyle } from './fonts.ts';

/** In bp: how far a piece may move within its line, and a shift too small to be meant. */
const PIECE_SLACK = 2;
const ON_BASELINE = 1;
/** In ems of the line, as LaTeX sets them. */
const BLANK = 0.3;
const INDEX_SIZE = 0.7;
const INDICES = [
  { command: '\\textsubscript', shift: -0.15 },
  { command: '\\textsuperscript', shift: 0.38 },
] as const;
/** What would be read as an argument of `\\`, or would reach beyond its own text. */
const NEEDS_BRACES =
  /^[[*]|\\\\|(?<!\\)&|\\(?:bf|it|rm|sf|tt|sc|sl|em|color|tiny|small|large|huge|\w+(?:size|series|shape|family|font))\b/i;

/** A line or a piece of one, measured in bp from the label's first position before the label is turned. */
export interface SetRow {
  readonly text: string;
  readonly align: TextAlignment;
  readonly left: number;
  readonly width: number;
  /** How far its ends have moved, because its font has another size. */
  readonly error: number;
  readonly baseline: number;
  readonly height: number;
  readonly depth: number;
}

/** Writes the lines of a label, each of which may be several texts. */
export class RowSetter {
  constructor(
    private readonly parts: Parts,
    private readonly fonts: Fonts,
    private readonly palette: Palette,
    private readonly bodyOf: (mark: TextMark) => string,
  ) {}

  /** The node is to have the font and the colour of `main`. */
  set(label: Label): { main: TextMark; rows: SetRow[] } {
    const rows = rowsOf(label);
    const marks = rows.map((row) => this.parts.textOf(mainPieceOf(row)));
    const fontOf = (mark: TextMark): string => this.fonts.facetFor(mark).options;
    // Of fonts that are equally common, the picture's own comes first.
    const font = commonest(marks.map(fontOf).sort());
    const main = marks.find((mark) => fontOf(mark) === font) ?? itemAt(marks, 0);
    const origin = label[0].position;
    if (label.length > 1) return { main, rows: rows.map((row) => this.joined(row, main, origin)) };
    const whole = measured(label[0], this.fonts.styleOf(main).size.em, origin);
    return { main, rows: [{ text: this.bodyOf(main), ...whole }] };
  }

  private joined(row: Row, main: TextMark, origin: Point): SetRow {
    const base = mainPieceOf(row);
    const blank = BLANK * this.fonts.styleOf(main).size.em;
    return row
      .map((part) => this.piece(part, base, main, origin))
      .reduce((line, next) => {
        const gap = next.left - line.left - line.width;
        const space = spaceFor(gap, blank);
        return {
          ...line,
          text: line.text + space.text + next.text,
          width: line.width + space.width + next.width,
          height: Math.max(line.height, next.height),
          depth: Math.max(line.depth, next.depth),
        };
      });
  }

  private piece(part: TextPart, base: TextPart, main: TextMark, origin: Point): SetRow {
    const mark = this.parts.textOf(part);
    const [own, around] = [this.fonts.styleOf(mark), this.fonts.styleOf(main)];
    const rise = part.position.y - base.position.y;
    const indexSize = INDEX_SIZE * around.size.em;
    const resizing = Math.abs(indexSize / part.size - 1) * (part.extent.maxX - part.extent.minX);
    const index = INDICES.find(
      ({ shift }) => Math.abs(shift * around.size.em - rise) <= PIECE_SLACK,
    );
    const isIndex =
      index &&
      part.size < base.size &&
      Math.abs(rise) >= ON_BASELINE / 2 &&
      resizing <= PIECE_SLACK;

    const box = measured(part, isIndex ? indexSize : own.size.em, origin);
    const raised = (by: number, text: string): SetRow => ({
      ...box,
      text,
      baseline: base.position.y - origin.y,
      height: box.height + by,
      depth: Math.max(box.depth - by, 0),
    });
    if (isIndex) {
      const text = this.styled(mark, { size: around.size, face: own.face }, main);
      return raised(index.shift * around.size.em, `${index.command}${braced(text)}`);
    }
    const text = this.styled(mark, own, main);
    if (Math.abs(rise) < ON_BASELINE) return raised(0, text.needsGroup ? braced(text) : text.code);
    return raised(rise, `\\raisebox{${inWholePoints(rise)}}${braced(text)}`);
  }

  private styled(mark: TextMark, style: TypeStyle, main: TextMark): Styled {
    const font = switchBetween(this.fonts.styleOf(main), style);
    const code = (/[a-z]$/i.test(font) ? `${font} ` : font) + this.bodyOf(mark);
    const color = this.palette.spell(mark.color);
    if (color === this.palette.spell(main.color)) {
      return { code, needsGroup: font !== '' || NEEDS_BRACES.test(code) };
    }
    return { code: `\\textcolor{${color || 'black'}}{${code}}`, needsGroup: false };
  }
}

interface Styled {
  readonly code: string;
  readonly needsGroup: boolean;
}

const braced = ({ code }: Styled): string => `{${code}}`;

function measured(
  { position, extent, size, object }: TextPart,
  em: number,
  origin: Point,
): Omit<SetRow, 'text'> {
  const scale = em / size;
  const width = extent.maxX - extent.minX;
  const growth = width * (scale - 1);
  return {
    align: object.align ?? 'left',
    left: position.x - origin.x + extent.minX - growth / 2,
    width: width + growth,
    error: Math.abs(growth) / 2,
    baseline: position.y - origin.y,
    height: extent.maxY * scale,
    depth: -extent.minY * scale,
  };
}

function spaceFor(gap: number, blank: number): { text: string; width: number } {
  if (gap < blank / 2 && gap >= -PIECE_SLACK) return { text: '', width: 0 };
  if (Math.abs(gap - blank) <= PIECE_SLACK) return { text: ' ', width: blank };
  return { text: `\\hspace{${inWholePoints(gap)}}`, width: gap };
}
