import type { Box } from '../../geometry/box.ts';
import { appendAll } from '../../geometry/list.ts';
import type { Point } from '../../geometry/point.ts';
import type { Drawable, Page as FigurePage, Picture } from '../../model/figure.ts';
import { LINE_CLEARANCE, MarkExtent } from '../bounds.ts';
import { payFor } from '../costs.ts';
import { commentedOnce, paintsSomething } from '../derive.ts';
import type { FigureRequest } from '../request.ts';
import type { Mark, PathMark, Provenance } from '../scene.ts';
import { depthFilter, inPaintOrder, type Placed } from '../select/depths.ts';
import type { LoadedPicture } from './pictures/load.ts';
import { pictureMarks } from './pictures/marks.ts';
import { shapeMarks } from './shapes.ts';
import type { TextSetter } from './text/setter.ts';
import { createView, type View, viewBox } from './view.ts';

/** The marks of a page at one magnification, around the drawing's own origin. */
export interface Drawing {
  readonly marks: readonly Mark[];
  readonly invisible: readonly PathMark[];
  /** The page's frame, or else the box around its objects. Undefined if it has neither. */
  readonly box: Box | undefined;
  readonly framed: boolean;
  readonly meetingPoint?: Point;
}

/** Draws one page of a figure, at as many magnifications as it takes to find the right one. */
export class PagePainter {
  private readonly objects: readonly Placed[];
  private readonly keepsDepth: (depth: number) => boolean;
  /** The pictures that are to be drawn. Each is a frame until it has been loaded. */
  readonly pictures = new Map<Picture, LoadedPicture | undefined>();

  constructor(
    private readonly page: FigurePage,
    private readonly request: FigureRequest,
    private readonly text: TextSetter,
  ) {
    const { depths, cropToDepths } = request.settings;
    this.keepsDepth = depthFilter(depths);
    // Dropped depths are still measured, so that separately converted layers line up.
    const all = inPaintOrder(page.objects);
    this.objects = cropToDepths ? all.filter(({ depth }) => this.keepsDepth(depth)) : all;
    this.objects.forEach(({ source }) => {
      if (source.kind === 'picture' && this.isShown(source)) this.pictures.set(source, undefined);
    });
  }

  draw(magnification: number): Drawing {
    const view = createView(this.request, magnification);
    const marks: Mark[] = [];
    const invisible: PathMark[] = [];
    const extent = new MarkExtent(this.request.capabilities.roundedToPixels ? LINE_CLEARANCE : 0);
    this.objects.forEach((placed) => {
      const { source, clip } = placed;
      const from = clip ? { ...placed, clip: viewBox(clip, view) } : placed;
      const own = commentedOnce(this.marksOf(source, from, view));
      payFor(own, this.request.budget);
      for (const mark of own) extent.add(mark);
      if (source.kind === 'text') {
        for (const mark of this.text.reservedMarks(source, view)) extent.add(mark);
      }
      if (!this.isShown(source)) return;
      const first = own[0];
      if (first?.kind === 'path' && !paintsSomething(first)) invisible.push(first);
      else appendAll(marks, own);
    });
    const frame = this.page.frame && viewBox(this.page.frame, view);
    return { marks, invisible, box: frame ?? extent.measure(), framed: frame !== undefined };
  }

  private isShown(object: Drawable): boolean {
    if (!this.keepsDepth(object.depth)) return false;
    if (object.kind !== 'text') return true;
    return (
      /\S/.test(object.content) && (!object.hidden || this.request.settings.showHiddenText === true)
    );
  }

  private marksOf(object: Drawable, from: Provenance, view: View): Mark[] {
    if (object.kind === 'text') return this.text.marks(object, from, view);
    if (object.kind === 'picture') {
      return pictureMarks(object, this.pictures.get(object), from, view);
    }
    const { restyle } = this.request.settings;
    return shapeMarks(restyle?.(object, view.magnification) ?? object, from, view);
  }
}
