import type { Budget } from '../budget.ts';
import { BoxIndex } from '../geometry/box-index.ts';
import type { Box } from '../geometry/box.ts';
import { itemAt } from '../geometry/list.ts';
import { solidColor } from '../model/color.ts';
import { markBounds } from './bounds.ts';
import { cuttingMeter } from './costs.ts';
import type { ImageMark, Mark, Page, PathMark, TextMark } from './scene.ts';

interface Label extends Box {
  readonly mark: TextMark | ImageMark;
}

/**
 * For languages in which TeX sets text and pictures over the finished drawing. Divides the marks
 * into runs that look right if each is drawn that way, one over the other. There is at least one.
 */
export function sheetsOf(page: Page, budget: Budget): Mark[][] {
  const sheets: Mark[][] = [[]];
  let labels = new BoxIndex<Label>();
  for (const mark of page.marks) {
    const box = markBounds(mark);
    if (box && mark.kind !== 'path') labels.add({ ...box, mark });
    if (box && mark.kind === 'path') {
      const under = labels.meeting(box, cuttingMeter(mark, budget));
      if (under.some((label) => showsOver(mark, label))) {
        sheets.push([]);
        labels = new BoxIndex();
      }
    }
    itemAt(sheets, -1).push(mark);
  }
  return sheets;
}

/** Ink of a text's own colour looks the same over it and under it. */
function showsOver({ fill, pattern, pen }: PathMark, { mark }: Label): boolean {
  if (mark.kind === 'image') return true;
  const colors = [fill, pattern?.color, pen?.color];
  return colors.some((color) => color && solidColor(color) !== solidColor(mark.color));
}
