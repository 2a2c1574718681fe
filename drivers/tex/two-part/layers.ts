import type { Budget } from '../../../src/budget.ts';
import { BoxIndex } from '../../../src/geometry/box-index.ts';
import { type Box, boxBetween, boxCenter } from '../../../src/geometry/box.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { scanlines } from '../../../src/geometry/scanlines.ts';
import { markBounds } from '../../../src/scene/bounds.ts';
import { cuttingMeter, filledArea } from '../../../src/scene/costs.ts';
import type { Mark, TextMark } from '../../../src/scene/scene.ts';

/** A page of the graphic, and the labels that lie on it. */
export interface Layer {
  readonly graphics: Mark[];
  readonly labels: TextMark[];
}

const isLabel = (mark: Mark): mark is TextMark => mark.kind === 'text' && mark.setByTex;

/**
 * There is at least one. With `byDepth`, a new one begins with whatever is less deep than a label,
 * even if it is nowhere near: the halves may measure a label differently, and must still agree.
 */
export function layersOfPair(marks: readonly Mark[], byDepth = false): Layer[] {
  const layers: Layer[] = [{ graphics: [], labels: [] }];
  for (const mark of marks) {
    const { graphics, labels } = itemAt(layers, -1);
    const [deepest] = labels;
    if (isLabel(mark)) labels.push(mark);
    else if (byDepth && deepest && deepest.source?.depth !== mark.source?.depth) {
      layers.push({ graphics: [mark], labels: [] });
    } else graphics.push(mark);
  }
  return layers;
}

/** A label whose middle lies under a fill or a picture of a later layer. */
export function coveredLabel(marks: readonly Mark[], budget: Budget): TextMark | undefined {
  const middles = new BoxIndex<Box & { label: TextMark; middle: Point }>();
  for (const [index, { graphics, labels }] of layersOfPair(marks, true).entries()) {
    for (const mark of index > 0 ? graphics.filter(isOpaque) : []) {
      const box = markBounds(mark);
      const near = box ? middles.meeting(box, cuttingMeter(mark, budget)) : [];
      const hidden = near.find(({ middle }) => hides(mark, middle, budget));
      if (hidden) return hidden.label;
    }
    for (const label of labels) {
      const box = markBounds(label);
      const middle = box && boxCenter(box);
      if (middle) middles.add({ ...boxBetween(middle, middle), label, middle });
    }
  }
  return undefined;
}

const isOpaque = (mark: Mark): boolean =>
  mark.source?.kind === 'picture' || (mark.kind === 'path' && mark.fill !== undefined);

/** The point is known to be in the mark's box. */
function hides(mark: Mark, { x, y }: Point, budget: Budget): boolean {
  if (mark.kind !== 'path') return true;
  const inside = scanlines(filledArea(mark, budget), [y], cuttingMeter(mark, budget)).flat();
  return inside.some(({ left, right }) => left < x && x < right);
}
