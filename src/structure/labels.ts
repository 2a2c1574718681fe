import { type Box, boxCorners, Extent, growBox, moveBox } from '../geometry/box.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import type { Meter } from '../geometry/meter.ts';
import { add, rotate, toRadians } from '../geometry/point.ts';
import type { Label, TextPart } from './structure.ts';

/** In ems. */
const LINE_SPACING = { min: 0.8, max: 1.5 };
const WORD_SPACE = 0.5;
/** In bp. */
const IN_LINE = 0.5;
const MOST_LINES = 30;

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

export const fromTheTop = (a: TextPart, b: TextPart): number =>
  b.position.y - a.position.y || a.position.x - b.position.x;

/** Undefined unless the texts stand one below the other. */
export function stacked(texts: readonly TextPart[]): Label | undefined {
  const [first, ...rest] = texts.toSorted(fromTheTop);
  if (!first || texts.length > MOST_LINES || !texts.every(isLevel)) return undefined;
  const label: Label = [first, ...rest];
  const isBelowLast = (line: TextPart, index: number): boolean => {
    const above = label[index] ?? line;
    return above.position.y - line.position.y >= LINE_SPACING.min * Math.min(line.size, above.size);
  };
  return rest.every(isBelowLast) ? label : undefined;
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

  /** Whether another text goes on right beside it, as an index or a word in another font does. */
  isFragment(text: TextPart): boolean {
    const box = boxOfText(text);
    const [space, overlap] = [WORD_SPACE * text.size, (box.maxY - box.minY) / 4];
    const beside = {
      minX: box.minX - space,
      maxX: box.maxX + space,
      minY: box.minY + overlap,
      maxY: box.maxY - overlap,
    };
    return this.index.meeting(beside, this.meter).some((other) => other.text !== text);
  }

  /** Each text is in one. `mayJoin` is asked before a line is added to another. */
  paragraphs(mayJoin: (first: TextPart, next: TextPart) => boolean): Label[] {
    const taken = new Set<TextPart>();
    const labels: Label[] = [];
    for (const first of this.texts.toSorted(fromTheTop)) {
      if (taken.has(first)) continue;
      const lines: [TextPart, ...TextPart[]] = [first];
      let next = this.lineAfter(first);
      while (next && !taken.has(next) && lines.length < MOST_LINES && mayJoin(first, next)) {
        taken.add(next);
        lines.push(next);
        next = this.lineAfter(next);
      }
      labels.push(lines);
    }
    return labels;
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
    const areWhole = next && [text, next].every((line) => isLevel(line) && !this.isFragment(line));
    return areWhole ? next : undefined;
  }
}
