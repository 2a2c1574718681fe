import { pathBounds } from '../../geometry/bounds.ts';
import {
  type Box,
  boxCorners,
  boxEncloses,
  Extent,
  growBox,
  intersectBoxes,
} from '../../geometry/box.ts';
import { type Contour, subpathOf } from '../../geometry/contour.ts';
import type { Meter } from '../../geometry/meter.ts';
import { ORIGIN, type Point } from '../../geometry/point.ts';
import type { Color } from '../../model/color.ts';
import type { Stroke } from '../../model/style.ts';
import { TexError } from '../../text/tex/error.ts';
import { addContour, nonZeroPieces } from '../shared/contours.ts';
import type { Sketch } from '../shared/sketch.ts';
import { DEPTH, type TexContext } from '../shared/tex/context.ts';
import { clipped } from './clipping.ts';
import type { Mark, ShapeMark } from './marks.ts';
import { isPointInRange } from './metafont/values.ts';

/** A picture in the making, in bp with y upwards. */
export class Canvas {
  marks: Mark[] = [];
  /** Of all that MetaPost would draw. TeX's labels have an extent of their own. */
  private ink = new Extent();
  readonly labelExtent = new Extent();

  constructor(private readonly document: TexContext) {}

  get inkBox(): Box | undefined {
    return this.ink.box;
  }

  readonly meter: Meter = (amount) =>
    this.document.budget.spend('cutting', amount, this.document.place);

  /** A line around the shape that was filled last is one object with it. */
  stroke(contour: Contour, stroke: Stroke): ShapeMark {
    const last = this.marks.at(-1);
    if (last?.kind !== 'shape' || last.contour !== contour || last.stroke) {
      return this.addShape({ contour, stroke });
    }
    this.reserve(contour, stroke.width);
    last.stroke = stroke;
    return last;
  }

  fill(contour: Contour, fill: Color): void {
    this.addShape({ contour, fill });
  }

  add(mark: Mark): void {
    const { budget, place } = this.document;
    budget.spend('scriptObjects', 1, place);
    if (mark.kind === 'shape') {
      budget.spend('points', mark.contour.segments.length, place);
      this.reserve(mark.contour, mark.stroke?.width, mark.clip);
    }
    this.marks.push(mark);
  }

  /** Counts a line as drawn. */
  reserve(contour: Contour, width = 0, clip?: Box): void {
    const hull = new Extent();
    const add = (point: Point): void => {
      if (!isPointInRange(point)) throw new TexError('a point has no value, or lies metres away');
      hull.add(point);
    };
    add(contour.start);
    contour.segments.forEach((segment) => segment.forEach(add));
    // Most of what is drawn lies within what is there already, and need not be measured.
    if (boxEncloses(this.ink, growBox(hull, width / 2))) return;
    const reach = growBox(pathBounds(subpathOf(contour)) ?? hull, width / 2);
    this.ink.addBox(clip ? intersectBoxes(clip, reach) : reach);
  }

  /** Of all that is there so far. */
  clip(outline: Contour): void {
    const { inkBox } = this;
    this.ink = new Extent();
    this.reserve(outline, 0, inkBox);
    this.marks = clipped(this.marks, outline, this.meter);
  }

  copyTo(sketch: Sketch): void {
    let group: { clip: Box; sketch: Sketch } | undefined;
    for (const mark of this.marks) {
      if (mark.kind === 'label') {
        sketch.text(mark.content, mark.position, mark.lettering);
        continue;
      }
      const { clip } = mark;
      if (clip !== group?.clip) group = clip && { clip, sketch: clippedGroup(sketch, clip) };
      for (const { contour, line, fill, stroke, startArrow, endArrow } of this.evenOddMarks(mark)) {
        addContour(group?.sketch ?? sketch, contour, {
          depth: DEPTH.lines,
          line,
          ...(fill && { fill: { color: fill } }),
          ...(stroke && { stroke: { ...stroke } }),
          ...(stroke && startArrow && { startArrow }),
          ...(stroke && endArrow && { endArrow }),
        });
      }
    }
  }

  private addShape(look: Pick<ShapeMark, 'contour' | 'stroke' | 'fill'>): ShapeMark {
    const mark = { kind: 'shape', line: this.document.place.line, ...look } as const;
    this.add(mark);
    return mark;
  }

  private evenOddMarks(mark: ShapeMark): ShapeMark[] {
    const pieces = mark.fill && nonZeroPieces([mark.contour], this.meter);
    if (!pieces) return [mark];
    const fills = pieces.map((contour) => ({ ...mark, contour, stroke: undefined }));
    return mark.stroke ? [...fills, { ...mark, fill: undefined }] : fills;
  }
}

function clippedGroup(sketch: Sketch, clip: Box): Sketch {
  const [corner, , opposite] = boxCorners(clip);
  const inner = sketch.from(ORIGIN);
  sketch.add({ kind: 'group', clip: sketch.box(corner, opposite), objects: inner.objects });
  return inner;
}
