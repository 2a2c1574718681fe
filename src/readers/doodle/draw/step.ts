import type { Budget } from '../../../budget.ts';
import type { Reporter } from '../../../diagnostics.ts';
import { ORIGIN, type Point } from '../../../geometry/point.ts';
import { checkLimit } from '../../../limits.ts';
import type { Sketch } from '../../shared/sketch.ts';
import type { Arrow, Step } from '../diagram.ts';
import { drawReturnArrow, drawSimpleArrow } from './curved-arrows.ts';
import { drawEdges, drawFaces } from './paper.ts';
import { Projection } from './projection.ts';
import { drawOpenArrow, drawPushArrow, drawRepeatArrow, drawTurnSigns } from './signs.ts';
import { measure, type } from './style.ts';
import { drawTags } from './tags.ts';

/** In cell widths from the middle. */
const NUMBER_INDENT = -0.4;
const CAPTION_INDENT = -0.3;
/** In mm. */
const CAPTION_LEADING = 1;

/** Draws the steps of one diagram. */
export class StepPainter {
  private objects = 0;

  constructor(
    private readonly report: Reporter,
    readonly budget: Budget,
  ) {}

  /** The folded paper and what is drawn on it, as one group. */
  drawModel(page: Sketch, step: Step, center: Point = ORIGIN): void {
    const { sheet, view, place } = step;
    const cell = page.from(center);
    const project = new Projection(step);
    const meter = this.budget.meter('folding', place);
    drawFaces(cell, sheet, project, meter);
    drawEdges(cell, sheet, project);
    for (const arrow of step.arrows) {
      if (drawArrow(cell, arrow, project)) continue;
      this.report.warn(`an arrow in step ${step.number} has no length; skipped`, place);
    }
    drawTags(cell, step.tags, project, meter);
    checkLimit('objects', (this.objects += cell.objects.length), place);

    const [x, y] = [Math.trunc(view.width / 2), Math.trunc(view.height / 2)];
    const clip = view.clipped && { clip: cell.box({ x: -x, y: -y }, { x, y }) };
    page.add({ kind: 'group', line: place.line, objects: cell.objects, ...clip });
  }

  /** The model with its number, its caption and the signs for what follows. */
  drawCell(page: Sketch, step: Step, center: Point): void {
    const { width, height } = step.view;
    const cell = page.from(center);
    this.drawModel(cell, step);
    drawTurnSigns(cell, step);

    const lettering = type('Times-Roman', 11);
    const pitch = measure(lettering).height + CAPTION_LEADING;
    const baseline = (index: number): number => -Math.trunc(height / 2) - (index + 1) * pitch;
    cell.text(`${step.number}-`, { x: NUMBER_INDENT * width, y: baseline(0) }, lettering);
    for (const [index, caption] of step.captions.entries()) {
      cell.text(caption, { x: CAPTION_INDENT * width, y: baseline(index) }, lettering);
    }
    page.add({ kind: 'group', comments: [`Step ${step.number}`], objects: cell.objects });
  }
}

/** False where its vertices leave it no direction. */
function drawArrow(sketch: Sketch, arrow: Arrow, project: Projection): boolean {
  if (arrow.kind === 'simple') return drawSimpleArrow(sketch, arrow, project);
  if (arrow.kind === 'return') return drawReturnArrow(sketch, arrow, project);
  if (arrow.kind === 'push') drawPushArrow(sketch, arrow, project);
  else if (arrow.kind === 'open') drawOpenArrow(sketch, arrow, project);
  else drawRepeatArrow(sketch, arrow, project);
  return true;
}
