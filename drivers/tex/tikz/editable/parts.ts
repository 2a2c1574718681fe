import { Extent } from '../../../../src/geometry/box.ts';
import { itemAt } from '../../../../src/geometry/list.ts';
import { polar, toRadians } from '../../../../src/geometry/point.ts';
import type { Shape, Text } from '../../../../src/model/figure.ts';
import { markBounds } from '../../../../src/scene/bounds.ts';
import { ALIGNMENT_SHARE } from '../../../../src/scene/glyphs.ts';
import { groupsAround } from '../../../../src/scene/groups.ts';
import { outlineOnPage } from '../../../../src/scene/queries.ts';
import type { Mark, PathMark, Scene, TextMark } from '../../../../src/scene/scene.ts';
import type { Part, ShapePart, TextPart } from '../../../../src/structure/structure.ts';
import { EM } from '../../../../src/text/face.ts';
import { placedGlyphs } from '../../../../src/text/layout.ts';
import { canTip } from './paint/tips.ts';

/** The figure's objects as they lie on the page, each with the marks that paint it. */
export class Parts {
  readonly all: Part[] = [];
  private readonly marks = new Map<Part, readonly Mark[]>();

  constructor(scene: Scene) {
    for (const own of byObject(scene.pages[0].marks)) {
      const first = itemAt(own, 0);
      const { source, clip } = first;
      const placed = { rank: this.all.length, groups: groupsAround(first) };
      if (!clip && first.kind === 'text' && source?.kind === 'text') {
        const mark = trimmed(first);
        this.add(textPart(mark, source, placed), [mark]);
      } else if (
        !clip &&
        source?.kind !== 'text' &&
        source?.kind !== 'picture' &&
        source &&
        isWhole(own)
      ) {
        this.add(shapePart(own, source, scene, placed), own);
      } else {
        const box = new Extent();
        for (const mark of own) box.addBox(markBounds(mark));
        if (box.box) this.add({ kind: 'fixed', box, ...placed }, own);
      }
    }
  }

  /** With those that a clip keeps from being parts of their own. */
  get texts(): TextMark[] {
    return [...this.marks.values()].flat().filter((mark) => mark.kind === 'text');
  }

  /** For a text within a fixed part. */
  partOf(mark: TextMark): TextPart {
    const { content, position, font, size, color, align, angle } = mark;
    const object: Text = {
      kind: 'text',
      depth: 0,
      content,
      position,
      font,
      size,
      color,
      align,
      angle,
    };
    const part = textPart(mark, object, { rank: 0, groups: [] });
    this.marks.set(part, [mark]);
    return part;
  }

  marksOf(part: Part): readonly Mark[] {
    return this.marks.get(part) ?? [];
  }

  textOf(part: TextPart): TextMark {
    return itemAt(
      this.marksOf(part).filter((mark) => mark.kind === 'text'),
      0,
    );
  }

  /** The fill and the shaft of an arrow are two marks, and here they are one again. */
  paintOf(part: ShapePart): PathMark {
    const marks = this.marksOf(part).filter(
      (mark): mark is PathMark => mark.kind === 'path' && !mark.role,
    );
    const { fill, pattern } = itemAt(marks, 0);
    return { ...itemAt(marks, -1), fill, pattern };
  }

  private add(part: Part, marks: readonly Mark[]): void {
    this.all.push(part);
    this.marks.set(part, marks);
  }
}

type Placed = Pick<Part, 'rank' | 'groups'>;

function byObject(marks: readonly Mark[]): Mark[][] {
  const objects: Mark[][] = [];
  marks.forEach((mark, index) => {
    const continues = index > 0 && mark.source === marks[index - 1]?.source;
    if (continues) objects.at(-1)?.push(mark);
    else objects.push([mark]);
  });
  return objects;
}

/** Whether one command can draw them all: a dot cannot, nor heads for which TikZ has no tip. */
function isWhole(marks: readonly Mark[]): marks is PathMark[] {
  const paths = marks.filter((mark) => mark.kind === 'path');
  const hasHeads = paths.some(({ role }) => role === 'arrowhead');
  const source = paths[0]?.source;
  const points = source && 'points' in source ? source.points : undefined;
  const isDot = points?.every(({ x, y }) => x === points[0]?.x && y === points[0].y);
  return paths.length === marks.length && !isDot && (!hasHeads || paths.some(canTip));
}

function shapePart(
  marks: readonly PathMark[],
  object: Shape,
  scene: Scene,
  placed: Placed,
): ShapePart {
  const first = itemAt(marks, 0);
  const outline = marks.length === 1 ? first.path : outlineOnPage(object, scene);
  const lineWidth = marks.find(({ pen }) => pen)?.pen?.width ?? 0;
  return {
    kind: 'shape',
    object,
    outline,
    lineWidth,
    magnification: scene.magnification,
    ...placed,
  };
}

function textPart(mark: TextMark, object: Text, placed: Placed): TextPart {
  const { position, size, line, align } = mark;
  const scale = size / EM;
  const width = line.advance * scale;
  const minX = -ALIGNMENT_SHARE[align] * width;
  const minY = Math.min(line.ink?.minY ?? 0, 0) * scale;
  const maxY = Math.max(line.ink?.maxY ?? 0, 0) * scale;
  const extent = { minX, maxX: minX + width, minY, maxY };
  return {
    kind: 'text',
    object,
    position,
    size,
    extent,
    isGuessed: mark.isGuessed ?? false,
    ...placed,
  };
}

/** People place a text by blanks. Without them, its position must move. */
function trimmed(mark: TextMark): TextMark {
  const { content, line, size, align, angle, position } = mark;
  if (content === content.trim()) return mark;
  // TeX drops them itself, but for one after a backslash.
  if (mark.tex) return { ...mark, content: content.replace(/^ +|(?<!\\) +$/g, '') };
  const shown = [...placedGlyphs(line)].filter(({ glyph }) => glyph.box);
  const [first, last] = [shown[0], shown.at(-1)];
  if (!first || !last) return mark;
  const advance = last.pen + last.glyph.advance - first.pen;
  const shift = first.pen + ALIGNMENT_SHARE[align] * (advance - line.advance);
  return {
    ...mark,
    content: content.trim(),
    position: polar(position, (shift * size) / EM, toRadians(angle)),
    line: { ...line, advance },
  };
}
