import { type Box, Extent } from '../geometry/box.ts';
import { appendAll } from '../geometry/list.ts';
import type { Point } from '../geometry/point.ts';
import type { Drawable, Page as FigurePage, Picture } from '../model/figure.ts';
import { growAround, LINE_CLEARANCE } from './bounds.ts';
import type { FigureRequest, View } from './context.ts';
import { payFor } from './costs.ts';
import { depthFilter } from './depths.ts';
import { inPaintOrder, type Placed } from './paint-order.ts';
import type { LoadedPicture, PictureLoader } from './pictures/load.ts';
import { pictureMarks } from './pictures/marks.ts';
import type { Mark, PathMark } from './scene.ts';
import { paintsSomething, shapeMarks } from './shapes.ts';
import type { TextSetter } from './text/setter.ts';
import { createView, viewBox } from './view.ts';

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
  private readonly page: FigurePage;
  private readonly request: FigureRequest;
  private readonly text: TextSetter;
  private readonly objects: readonly Placed[];
  private readonly keepsDepth: (depth: number) => boolean;
  private readonly pictures = new Map<Picture, LoadedPicture | undefined>();

  constructor(page: FigurePage, request: FigureRequest, text: TextSetter) {
    const { depths, cropToDepths } = request.settings;
    this.page = page;
    this.request = request;
    this.text = text;
    this.keepsDepth = depthFilter(depths);
    // Dropped depths are still measured, so that separately converted layers line up.
    this.objects = inPaintOrder(page.objects).filter(
      ({ object }) => !cropToDepths || this.keepsDepth(object.depth),
    );
  }

  async loadPictures(loader: PictureLoader, magnification: number): Promise<void> {
    const { settings, capabilities } = this.request;
    if (settings.skipPictures ?? capabilities.drawsNothing) return;
    for (const { object } of this.objects) {
      if (object.kind !== 'picture' || !this.keepsDepth(object.depth)) continue;
      this.pictures.set(object, await loader.load(object, magnification));
    }
  }

  draw(magnification: number): Drawing {
    const view = createView(this.request, magnification);
    const marks: Mark[] = [];
    const invisible: PathMark[] = [];
    const extent = new Extent();
    const clearance = this.request.capabilities.roundedToPixels ? LINE_CLEARANCE : 0;
    for (const placed of this.objects) {
      const own = this.marksOf(placed, view);
      payFor(own, this.request.budget);
      for (const mark of own) growAround(extent, mark, clearance);
      if (placed.object.kind === 'text') {
        for (const mark of this.text.reservedMarks(placed.object, view)) growAround(extent, mark);
      }
      if (!this.isShown(placed.object)) continue;
      const [first] = own;
      if (first?.kind === 'path' && !paintsSomething(first)) invisible.push(first);
      else appendAll(marks, own);
    }
    const frame = this.page.frame && viewBox(this.page.frame, view);
    return {
      marks,
      invisible,
      box: frame ?? extent.box,
      framed: frame !== undefined,
    };
  }

  private isShown(object: Drawable): boolean {
    if (!this.keepsDepth(object.depth)) return false;
    if (object.kind !== 'text') return true;
    return (
      /\S/.test(object.content) && (!object.hidden || this.request.settings.showHiddenText === true)
    );
  }

  private marksOf({ object, clip, comments }: Placed, view: View): Mark[] {
    const marks = this.bareMarks(object, view);
    const [first] = marks;
    if (first && comments) marks[0] = { ...first, comments };
    return clip ? marks.map((mark) => ({ ...mark, clip: viewBox(clip, view) })) : marks;
  }

  private bareMarks(object: Drawable, view: View): Mark[] {
    if (object.kind === 'text') return object.content === '' ? [] : this.text.marks(object, view);
    if (object.kind === 'picture') return pictureMarks(object, this.pictures.get(object), view);
    const { restyle } = this.request.settings;
    return shapeMarks(restyle?.(object, view.magnification) ?? object, view);
  }
}
