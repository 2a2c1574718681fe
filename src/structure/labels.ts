import { type Box, boxCorners, Extent, growBox, moveBox } from '../geometry/box.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import { itemAt, leastBy } from '../geometry/list.ts';
import type { Meter } from '../geometry/meter.ts';
import { add, rotate, toRadians } from '../geometry/point.ts';
import type { Label, TextPart } from './structure.ts';

/** In ems. */
const LINE_SPACING = { min: 0.8, max: 1.5 };
const PIECE_GAP = { min: -0.35, max: 1 };
const WORD_SPACE = 0.5;
const INDEX_SHIFT = 0.6;
/** In bp. */
const IN_LINE = 0.5;
const MOST_LINES = 30;
/** A symbol that marks a point. */
const MARKER =
  /^(\$\\(bullet|circ|cdot|times|ast|star|diamond|square|triangle|odot|oplus)\$|[•∘·×])$/;
/** More lines than this, with a wider spacing in ems, are the cells of a column. */
const LOOSE_LABEL = { lines: 4, spacing: 2.2 };

export const isLevel = ({ object }: TextPart): boolean => !object.angle;

export function boxOfText({ object, position, extent }: TextPart): Box {
  if (!object.angle) return moveBox(extent, position);
  const turned = new Extent();
  const radians = toRadians(object.angle);
  for (const corner of boxCorners(extent)) turned.add(add(position, rotate(corner, radians)));
  return turned;
}

export function boxOfLabel(label: Label): Box {
  const extent = new Extent();
  for (const line of label) extent.addBox(boxOfText(line));
  return extent;
}

const fromTheTop = (a: TextPart, b: TextPart): number =>
  b.position.y - a.position.y || a.position.x - b.position.x;

/** The pieces of one line of a label, from the left. */
export type Row = readonly TextPart[];

/** The piece on whose baseline the others stand, or to which they are indices. */
export const mainPieceOf = (row: Row): TextPart =>
  leastBy(row, ({ size }) => -size) ?? itemAt(row, 0);

const fromTheLeft = (a: TextPart, b: TextPart): number => boxOfText(a).minX - boxOfText(b).minX;

/** From the top. */
export function rowsOf(texts: readonly TextPart[]): Row[] {
  const rows: TextPart[][] = [];
  for (const text of texts.toSorted((a, b) => b.size - a.size || fromTheLeft(a, b))) {
    const row = rows.find(
      ([main = text]) => Math.abs(main.position.y - text.position.y) < INDEX_SHIFT * main.size,
    );
    if (row) row.push(text);
    else rows.push([text]);
  }
  return rows
    .sort((a, b) => fromTheTop(itemAt(a, 0), itemAt(b, 0)))
    .map((row) => row.sort(fromTheLeft));
}

/** Undefined unless the texts read as lines, one below the other. */
export function stacked(texts: readonly TextPart[]): Label | undefined {
  if (texts.length > MOST_LINES || !texts.every(isLevel)) return undefined;
  const rows = rowsOf(texts);
  const mains = rows.map(mainPieceOf);
  const spacings = mains.slice(1).map((main, index) => {
    const above = itemAt(mains, index);
    return (above.position.y - main.position.y) / Math.min(main.size, above.size);
  });
  const widest = rows.length > LOOSE_LABEL.lines ? LOOSE_LABEL.spacing : Infinity;
  const areApart = spacings.every((spacing) => spacing >= LINE_SPACING.min && spacing <= widest);
  const [first, ...rest] = rows.flat();
  return first && areApart && rows.every(runsOn) ? [first, ...rest] : undefined;
}

function runsOn(row: Row): boolean {
  const { size } = mainPieceOf(row);
  return row.slice(1).every((piece, index) => {
    const gap = (boxOfText(piece).minX - boxOfText(itemAt(row, index)).maxX) / size;
    return gap >= PIECE_GAP.min && gap <= PIECE_GAP.max;
  });
}

type Entry = Box & { readonly text: TextPart };

/** Finds how the texts that stand free belong together. */
export class FreeTexts {
  private readonly index: BoxIndex<Entry>;

  constructor(
    private readonly texts: readonly TextPart[],
    private readonly meter: Meter,
  ) {
    this.index = new BoxIndex(texts.map((text) => ({ text, ...boxOfText(text) })));
  }

  /** Whether the least shift would show, as it does in a marker or beside another text, or its size is unknown. */
  isPinned(label: Label): boolean {
    return label.some(
      (text) =>
        text.isGuessed ||
        MARKER.test(text.object.content) ||
        this.beside(text).some((other) => !label.includes(other)),
    );
  }

  /** Each text is in one. `mayJoin` is asked before others are added to a text. */
  labels(mayJoin: (first: TextPart, others: readonly TextPart[]) => boolean): Label[] {
    const taken = new Set<TextPart>();
    const labels: Label[] = [];
    for (const text of this.texts.toSorted(fromTheTop)) {
      if (taken.has(text)) continue;
      const whole = this.formulaAround(text) ?? this.paragraphFrom(text);
      const [first, ...others] = whole;
      const label: Label =
        whole.every((one) => !taken.has(one)) && mayJoin(first, others) ? whole : [text];
      for (const one of label) taken.add(one);
      labels.push(label);
    }
    return labels;
  }

  private beside(text: TextPart): TextPart[] {
    const box = boxOfText(text);
    const [space, overlap] = [WORD_SPACE * text.size, (box.maxY - box.minY) / 4];
    const around = {
      minX: box.minX - space,
      maxX: box.maxX + space,
      minY: box.minY + overlap,
      maxY: box.maxY - overlap,
    };
    return this.index
      .meeting(around, this.meter)
      .flatMap((entry) => (entry.text === text ? [] : entry.text));
  }

  /** In xfig, each change of font or size takes another text. Texts that are alike are cells of a table. */
  private formulaAround(text: TextPart): Label | undefined {
    const pieces = new Set([text]);
    for (const piece of pieces) {
      if (pieces.size > MOST_LINES || piece.isGuessed) return undefined;
      for (const other of this.beside(piece)) {
        if (other.size !== piece.size || other.object.font !== piece.object.font) pieces.add(other);
      }
    }
    return pieces.size > 1 && rowsOf([...pieces]).length === 1 ? stacked([...pieces]) : undefined;
  }

  private paragraphFrom(first: TextPart): Label {
    const lines: [TextPart, ...TextPart[]] = [first];
    for (
      let next = this.lineAfter(first);
      next && lines.length < MOST_LINES;
      next = this.lineAfter(next)
    ) {
      lines.push(next);
    }
    return lines;
  }

  private lineAfter(text: TextPart): TextPart | undefined {
    const { position, size, object } = text;
    const below = {
      minX: position.x,
      maxX: position.x,
      minY: position.y - LINE_SPACING.max * size,
      maxY: position.y,
    };
    const follows = (other: TextPart): boolean => {
      const spacing = (position.y - other.position.y) / size;
      return (
        spacing >= LINE_SPACING.min &&
        spacing <= LINE_SPACING.max &&
        Math.abs(other.position.x - position.x) <= IN_LINE &&
        other.object.align === object.align &&
        other.object.font === object.font &&
        other.object.color === object.color &&
        other.size === size
      );
    };
    const next = this.index
      .meeting(growBox(below, IN_LINE), this.meter)
      .find((entry) => follows(entry.text))?.text;
    const areWhole = next && [text, next].every((line) => isLevel(line) && !this.isPinned([line]));
    return areWhole ? next : undefined;
  }
}
