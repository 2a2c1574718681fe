// The prefixes that paint the inside of a closed path, or clip to it.

import { boxAround, boxCenter, boxHeight, boxWidth } from '../../../geometry/box.ts';
import {
  circleContour,
  type Contour,
  polygonOf,
  straightContour,
} from '../../../geometry/contour.ts';
import { type Point, rotate, toRadians } from '../../../geometry/point.ts';
import { scanlines } from '../../../geometry/scanlines.ts';
import type { Color } from '../../../model/color.ts';
import { TexError } from '../../../text/tex/error.ts';
import { boundsOf, paintWithin } from '../layers.ts';
import { movedMark } from '../marks.ts';
import { asColor } from '../metafont/values.ts';
import type { Mfpic, Renderer } from '../state.ts';
import { GRADIENTS } from './gradients.ts';
import { imageNamed } from './images.ts';

/** A dot of shading darkens as much as a square whose side is this share of its diameter. */
const DOT_COVER = 0.88;
const HATCH_ANGLE = 45;
/** Rows of polka dots are those of a honeycomb. */
const ROW_HEIGHT = Math.sqrt(3) / 2;

type Painter = (outline: Contour) => void;

/** As in mfpic, a path that is not closed is only drawn. */
const ofClosedPath =
  (renderer: Renderer): Renderer =>
  (mfpic) => {
    const paint = renderer(mfpic);
    return (outline) => {
      if (outline.closed) {
        paint(outline);
        return;
      }
      mfpic.document.warn('a path that is not closed is drawn, not filled', '\\lclosed closes it');
      mfpic.graph.canvas.stroke(outline, mfpic.pen());
    };
  };

const filling =
  (mfpic: Mfpic, color: Color): Painter =>
  (outline) =>
    mfpic.graph.canvas.fill(outline, color);

function hatching(mfpic: Mfpic, spacing: number, angles: readonly number[]): Painter {
  const pen = mfpic.pen(
    mfpic.read.optionalColor() ?? mfpic.color('hatchcolor'),
    mfpic.number('hatchwd'),
  );
  if (spacing <= pen.width) return filling(mfpic, pen.color);
  const { canvas } = mfpic.graph;
  return (outline) => {
    canvas.reserve(outline);
    const polygon = polygonOf(outline);
    for (const radians of angles.map(toRadians)) {
      const level = polygon.map((point) => rotate(point, -radians));
      const { minY = 0, maxY = 0 } = boxAround(level) ?? {};
      const heights = mfpic.multiples(minY, maxY, spacing);
      const rows = scanlines({ polygons: [level], nonZero: true }, heights, canvas.meter);
      for (const [row, y] of heights.entries()) {
        for (const { left, right } of rows[row] ?? []) {
          const ends = [left, right].map((x) => rotate({ x, y }, radians));
          canvas.stroke(straightContour(ends), { color: pen.color, width: pen.width });
        }
      }
    }
  };
}

const hatch =
  (...angles: number[]): Renderer =>
  (mfpic) =>
    hatching(mfpic, mfpic.read.optionalNumber() ?? mfpic.length('hatchspace'), angles);

/** The dots are centred on the outline's box. */
const polkadot: Renderer = (mfpic) => {
  const spacing = Math.abs(mfpic.read.optionalNumber() ?? mfpic.length('polkadotspace'));
  const [radius, color] = [mfpic.number('polkadotwd') / 2, mfpic.color('fillcolor')];
  return (outline) => {
    const box = boundsOf(outline, mfpic);
    const centered = (middle: number, size: number, step: number): number[] => {
      const steps = mfpic.multiples(0, size, step);
      return steps.map((offset) => middle + offset - ((steps.length - 1) * step) / 2);
    };
    const xs = centered(boxCenter(box).x, boxWidth(box), spacing / 2);
    const ys = centered(boxCenter(box).y, boxHeight(box), spacing * ROW_HEIGHT);
    paintWithin(outline, mfpic, (canvas) => {
      for (const [row, y] of ys.entries()) {
        const inRow = xs.filter((_, column) => (row + column) % 2 === 0);
        for (const x of inRow) canvas.fill(circleContour({ x, y }, radius), color);
      }
    });
  };
};

const tessellation: Renderer = (mfpic) => {
  const { marks, size } = imageNamed(mfpic);
  if (!size) throw new TexError('its picture is no tile');
  return (outline) => {
    const box = boundsOf(outline, mfpic);
    const xs = mfpic.multiples(0, boxWidth(box), size.width);
    const ys = mfpic.multiples(0, boxHeight(box), size.height);
    mfpic.pay(xs.length * ys.length);
    const corners = ys.flatMap((y) => xs.map((x): Point => ({ x: box.minX + x, y: box.minY + y })));
    paintWithin(outline, mfpic, (canvas) => {
      for (const corner of corners) marks.forEach((mark) => canvas.add(movedMark(mark, corner)));
    });
  };
};

const OF_CLOSED_PATHS: Record<string, Renderer> = {
  gfill: (mfpic) => filling(mfpic, mfpic.read.optionalColor() ?? mfpic.color('fillcolor')),
  gclear: (mfpic) => filling(mfpic, mfpic.color('background')),
  gclip: (mfpic) => (outline) => mfpic.graph.canvas.clip(outline),

  shade(mfpic) {
    const spacing = mfpic.read.optionalNumber() ?? mfpic.length('shadespace');
    const width = mfpic.number('shadewd');
    return filling(mfpic, asColor(width >= spacing ? 0 : 1 - ((DOT_COVER * width) / spacing) ** 2));
  },

  thatch(mfpic) {
    const values = mfpic.read.optionalValues();
    return hatching(mfpic, values.number(mfpic.length('hatchspace')), [values.number(0)]);
  },

  lhatch: hatch(-HATCH_ANGLE),
  rhatch: hatch(HATCH_ANGLE),
  hatch: hatch(HATCH_ANGLE, -HATCH_ANGLE),
  xhatch: hatch(HATCH_ANGLE, -HATCH_ANGLE),
  polkadot,
  tess: tessellation,
  ...GRADIENTS,
};

export const FILL_RENDERERS: Record<string, Renderer> = Object.fromEntries(
  Object.entries(OF_CLOSED_PATHS).map(([name, renderer]) => [name, ofClosedPath(renderer)]),
);
