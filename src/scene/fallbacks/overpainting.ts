import { type Area, isOverlapped, simplePolygons } from '../../geometry/areas.ts';
import { pathBounds } from '../../geometry/bounds.ts';
import { BoxIndex } from '../../geometry/box-index.ts';
import { type Box, boxAround, boxCorners, Extent, growBox } from '../../geometry/box.ts';
import { Region } from '../../geometry/clip.ts';
import { flatten, polyline, type Subpath } from '../../geometry/path.ts';
import type { Point } from '../../geometry/point.ts';
import type { Meter } from '../../geometry/sweep.ts';
import { type Color, solidColor } from '../../model/color.ts';
import { unclippedBounds } from '../bounds.ts';
import type { Mark, PathMark, TextMark } from '../scene.ts';
import type { Budget } from './budget.ts';
import { isWhite } from './colors.ts';
import { type FallbackContext, warnOfLoss } from './context.ts';
import {
  closedPath,
  evenOddPolygons,
  filledArea,
  interiorOf,
  strokedArea,
  strokeOf,
  withPath,
} from './parts.ts';

/** An area that hides the earlier marks of other colours. */
interface Cover {
  readonly box: Box;
  readonly color: Color;
  readonly area: Area;
  /** All that is not covered. It is worked out when a line first comes near. */
  outside?: Region;
}

/** For ink that can only be added: cuts away what later marks would hide, and leaves out white. */
export function removeHiddenParts(marks: readonly Mark[], context: FallbackContext): Mark[] {
  const extent = extentOf(marks);
  if (!extent) return [];
  const covers = new Covers(extent, context.budget);
  const visible = marks.toReversed().map((mark) => {
    const parts = withoutWhite(mark).flatMap((ink) => covers.visibleParts(ink, context));
    if (mark.kind === 'path') covers.add(mark);
    return parts;
  });
  return visible.reverse().flat();
}

/** Leaves out white, with a warning if it lies over anything. */
export function dropWhite(marks: readonly Mark[], context: FallbackContext): Mark[] {
  const extent = extentOf(marks);
  if (!extent) return [];
  const earlier = new BoxIndex(extent);
  return marks.flatMap((mark) => {
    const ink = withoutWhite(mark);
    const box = unclippedBounds(mark);
    if (box && ink[0] !== mark && earlier.meeting(box, context.budget.meter(mark)).length > 0) {
      warnOfLoss('white over other objects', mark, context);
    }
    if (box && ink.length > 0) earlier.add({ box });
    return ink;
  });
}

function extentOf(marks: readonly Mark[]): Box | undefined {
  const extent = new Extent();
  for (const mark of marks) extent.addBox(unclippedBounds(mark));
  return extent.box && growBox(extent.box, 1);
}

function withoutWhite(mark: Mark): Mark[] {
  if (mark.kind === 'image') return [mark];
  if (mark.kind === 'text') return isWhite(mark.color) ? [] : [mark];
  const fill = mark.fill && isWhite(mark.fill) ? undefined : mark.fill;
  const pen = mark.pen && isWhite(mark.pen.color) ? undefined : mark.pen;
  if (fill === mark.fill && pen === mark.pen) return [mark];
  return (fill ?? pen ?? mark.pattern) ? [{ ...mark, fill, pen }] : [];
}

class Covers {
  private readonly index: BoxIndex<Cover>;
  private readonly extent: Box;
  private readonly budget: Budget;

  constructor(extent: Box, budget: Budget) {
    this.index = new BoxIndex(extent);
    this.extent = extent;
    this.budget = budget;
  }

  /** Lines of ink may cross each other, so only fills and white lines cover anything. */
  add(mark: PathMark): void {
    const { fill, pen } = mark;
    if (fill) this.addArea(filledArea(mark), fill);
    if (pen && isWhite(pen.color)) this.addArea(strokedArea(mark, pen, this.budget), pen.color);
  }

  visibleParts(mark: Mark, context: FallbackContext): Mark[] {
    if (mark.kind === 'image') return [mark];
    if (mark.kind === 'text') return this.visibleText(mark, context);
    const [interior, stroke] = [interiorOf(mark), strokeOf(mark)];
    const parts = [this.visibleFill(interior), this.visibleStroke(stroke)];
    return parts[0] === interior && parts[1] === stroke ? [mark] : parts;
  }

  private addArea(area: Area, color: Color): void {
    const box = boxAround(area.polygons.flat());
    if (box) this.index.add({ box, color, area });
  }

  private over(box: Box | undefined, color: Color, meter: Meter): Cover[] {
    const near = box ? this.index.meeting(box, meter) : [];
    return near.filter((cover) => solidColor(cover.color) !== solidColor(color));
  }

  /** Text cannot be cut: it stays whole unless all of it is hidden. */
  private visibleText(mark: TextMark, context: FallbackContext): TextMark[] {
    const box = unclippedBounds(mark);
    if (!box) return [mark];
    const meter = this.budget.meter(mark);
    const area = { polygons: [boxCorners(box)] };
    const covers = this.over(box, mark.color, meter).map((cover) => cover.area);
    if (covers.length === 0 || !isOverlapped(area, covers, meter)) return [mark];
    if (simplePolygons(area, covers, meter).length === 0) return [];
    warnOfLoss('text as partly hidden', mark, context);
    return [mark];
  }

  private visibleFill(mark: PathMark): PathMark {
    if (!mark.fill) return mark;
    const meter = this.budget.meter(mark);
    const covers = this.over(pathBounds(mark.path), mark.fill, meter).map(({ area }) => area);
    const area = filledArea(mark);
    if (covers.length === 0 || !isOverlapped(area, covers, meter)) return mark;
    return withPath(mark, closedPath(simplePolygons(area, covers, meter)));
  }

  private visibleStroke(mark: PathMark): PathMark {
    const { pen, path } = mark;
    if (!pen) return mark;
    const meter = this.budget.meter(mark);
    const visible = path.flatMap((subpath) => this.visibleLines(subpath, pen.color, meter));
    const isWhole =
      visible.length === path.length && visible.every((part, at) => part === path[at]);
    return isWhole ? mark : withPath(mark, visible);
  }

  private visibleLines(subpath: Subpath, color: Color, meter: Meter): Subpath[] {
    const covers = this.over(pathBounds([subpath]), color, meter);
    if (covers.length === 0) return [subpath];

    const whole = flatten(subpath);
    let lines: Point[][] = [whole];
    for (const cover of covers) {
      cover.outside ??= new Region([
        boxCorners(this.extent),
        ...evenOddPolygons(cover.area, meter),
      ]);
      const { outside } = cover;
      meter(lines.reduce((sum, line) => sum + line.length, 0));
      lines = lines.flatMap((line) => outside.clipPolyline(line));
    }
    const [first] = lines;
    const isWhole = lines.length === 1 && first?.[0] === whole[0] && first?.at(-1) === whole.at(-1);
    return isWhole ? [subpath] : lines.map((line) => polyline(line));
  }
}
