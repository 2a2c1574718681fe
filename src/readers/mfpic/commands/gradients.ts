// As in mfpic, a gradient is bands of one colour each.

import { boxContour, circleContour, polygonOf, transformed } from '../../../geometry/contour.ts';
import { distance } from '../../../geometry/point.ts';
import type { Color } from '../../../model/color.ts';
import { itemsOf } from '../arguments.ts';
import { boundsOf, paintWithin } from '../layers.ts';
import { rotation } from '../metafont/transformers.ts';
import { asColor } from '../metafont/values.ts';
import type { Mfpic, Renderer } from '../state.ts';

/** A stretch in equal parts of about this width, each with the share from 0 to 1 that chooses its colour. */
function bands(low: number, high: number, width: number, mfpic: Mfpic) {
  const count = Math.max(Math.round((high - low) / Math.abs(width)), 1);
  mfpic.pay(count);
  const edge = (index: number): number => low + ((high - low) * index) / count;
  return Array.from({ length: count }, (_, index) => {
    return { from: edge(index), to: edge(index + 1), share: index / (count - 1 || 1) };
  });
}

/** The argument names a function of these parameters, which gives a colour, and goes on with values. */
function readGradient({ read }: Mfpic, parameters: readonly string[]) {
  const [name = [], ...rest] = itemsOf(Array.from(read.source()));
  const formula = read.formula(parameters, `${name.join('')}(${parameters.join()})`);
  const values = read.values(rest.map((item) => item.join('')).join());
  return { values, colorAt: (...shares: number[]): Color => asColor(formula(...shares)) };
}

const axialGradient: Renderer = (mfpic) => {
  const { values, colorAt } = readGradient(mfpic, ['t']);
  const [width, degrees] = [values.number(), values.number()];
  return (outline) =>
    paintWithin(outline, mfpic, (canvas) => {
      const box = boundsOf(transformed(outline, rotation(-degrees)), mfpic);
      for (const { from, to, share } of bands(box.minY, box.maxY, width, mfpic)) {
        const strip = boxContour({ ...box, minY: from, maxY: to });
        canvas.fill(transformed(strip, rotation(degrees)), colorAt(share));
      }
    });
};

const areaGradient: Renderer = (mfpic) => {
  const { values, colorAt } = readGradient(mfpic, ['t', 'u']);
  const [width, height] = [values.number(), values.number()];
  return (outline) =>
    paintWithin(outline, mfpic, (canvas) => {
      const box = boundsOf(outline, mfpic);
      const columns = bands(box.minX, box.maxX, width, mfpic);
      for (const row of bands(box.minY, box.maxY, height, mfpic)) {
        for (const { from, to, share } of columns) {
          const cell = boxContour({ minX: from, maxX: to, minY: row.from, maxY: row.to });
          canvas.fill(cell, colorAt(share, row.share));
        }
      }
    });
};

const radialGradient: Renderer = (mfpic) => {
  const { values, colorAt } = readGradient(mfpic, ['t']);
  const [width, center] = [values.number(), mfpic.graph.point(values.point())];
  return (outline) =>
    paintWithin(outline, mfpic, (canvas) => {
      canvas.reserve(outline);
      const radius = polygonOf(outline).reduce(
        (most, at) => Math.max(most, distance(at, center)),
        0,
      );
      for (const { to, share } of bands(0, radius, width, mfpic).reverse()) {
        canvas.fill(circleContour(center, to), colorAt(share));
      }
    });
};

export const GRADIENTS: Record<string, Renderer> = {
  gradient: axialGradient,
  areagradient: areaGradient,
  radialgradient: radialGradient,
};
