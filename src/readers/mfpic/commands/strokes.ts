// The prefixes that draw along a path.

import { quote } from '../../../diagnostics.ts';
import { type Contour, nodesOf, pointAt } from '../../../geometry/contour.ts';
import { Ruler } from '../../../geometry/contour-times.ts';
import { dashPeriod } from '../../../geometry/dash.ts';
import type { Stroke } from '../../../model/style.ts';
import { settled } from '../../shared/settle.ts';
import { coil, parallel, sinewave, type Wave, zigzag } from '../decorations.ts';
import type { Mfpic, Renderer } from '../state.ts';
import { paintSymbol, paintSymbols, symbolNamed } from '../plot-symbols.ts';

/** In bp. A dash of no length would vanish in some languages. */
const DOT_LENGTH = 0.01;
/** Of its length: a pattern ends this early, so that a renderer that cuts corners cannot lose its last dot. */
const SLACK = 0.003;

/** Those of `\plotdata`, in bp. */
const PLOT_PATTERNS = new Map(
  [[0], [3, 4], [0, 4], [0, 4, 3, 4], [0, 4, 3, 4, 0, 4], [0, 4, 3, 4, 3, 4]].map(
    (pattern, index) => [`dashtype${index}`, pattern],
  ),
);

/**
 * mfpic stretches a pattern to go a whole number of times into the path, and starts and ends it in
 * the middle of its first dash. Undefined for a solid line.
 */
function fittedDash(pattern: readonly number[], path: Contour): Stroke['dash'] {
  const lengths = pattern.map(Math.abs);
  const period = dashPeriod({ lengths, phase: 0 });
  const { length } = new Ruler(path);
  const [first = 0, ...rest] = lengths.length % 2 === 0 ? lengths : [...lengths, 0];
  if (lengths.length < 2 || period === 0 || length < period) return undefined;
  const fitted = first > 0 ? [first / 2, ...rest, first / 2, 0] : [first, ...rest];
  const dots = fitted.filter((part, index) => index % 2 === 0 && part === 0).length;
  const room =
    (length * (first > 0 ? 1 : 1 - SLACK)) / Math.round(length / period) - dots * DOT_LENGTH;
  return fitted.map((part, index) =>
    index % 2 === 0 && part === 0 ? DOT_LENGTH : settled(Math.max((part * room) / period, 0)),
  );
}

const dashing =
  (mfpic: Mfpic, pattern: readonly number[], pen = mfpic.pen()) =>
  (path: Contour): void => {
    const dash = fittedDash(pattern, path);
    mfpic.graph.canvas.stroke(path, { ...pen, ...(dash && { dash }) });
  };

const waving =
  (shape: (path: Contour, wave: Wave) => Contour): Renderer =>
  (mfpic) => {
    const tension = mfpic.read.optionalNumber() ?? mfpic.settings.tension;
    const values = mfpic.read.values();
    const [lead, trail] = [values.number(), values.number()];
    const wave = { lead, trail, wavelength: values.number(), amplitude: values.number(), tension };
    return (path) => {
      mfpic.pay(new Ruler(path).length / Math.abs(wave.wavelength));
      mfpic.graph.canvas.stroke(shape(path, wave), mfpic.pen());
    };
  };

export const STROKE_RENDERERS: Record<string, Renderer> = {
  norender: () => () => undefined,

  draw(mfpic) {
    const pen = mfpic.pen(mfpic.read.optionalColor());
    return (path) => void mfpic.graph.canvas.stroke(path, pen);
  },

  doubledraw(mfpic) {
    const apart = mfpic.read.optionalNumber() ?? 2 * mfpic.number('penwd');
    const pen = mfpic.pen(mfpic.read.optionalColor());
    return (path) => {
      for (const side of [1, -1]) {
        mfpic.graph.canvas.stroke(parallel(path, (side * apart) / 2), pen);
      }
    };
  },

  dashed(mfpic) {
    const values = mfpic.read.optionalValues();
    return dashing(mfpic, [
      values.number(mfpic.length('dashlen')),
      values.number(mfpic.length('dashspace')),
    ]);
  },

  dotted(mfpic) {
    const values = mfpic.read.optionalValues();
    const pen = mfpic.pen(undefined, values.number(mfpic.length('dotsize')));
    return dashing(mfpic, [0, values.number(mfpic.length('dotspace'))], pen);
  },

  gendashed(mfpic) {
    const name = mfpic.read.source();
    const pattern = mfpic.settings.dashPatterns.get(name) ?? PLOT_PATTERNS.get(name);
    if (!pattern) mfpic.document.warn(`there is no dash pattern ${quote(name)}; the line is solid`);
    return dashing(mfpic, pattern ?? []);
  },

  plot(mfpic) {
    const values = mfpic.read.optionalValues();
    const size = values.number(mfpic.length('pointsize'));
    const spacing = Math.abs(values.number(mfpic.length('symbolspace')));
    const symbol = symbolNamed(mfpic.read.source(), mfpic);
    return (path) => {
      const ruler = new Ruler(path);
      const gaps = Math.max(Math.round(ruler.length / spacing), 1);
      mfpic.pay(gaps);
      const points = Array.from({ length: path.closed ? gaps : gaps + 1 }, (_, index) =>
        pointAt(path, ruler.timeAt((index * ruler.length) / gaps)),
      );
      paintSymbols(symbol, size, points, (outline) =>
        paintSymbol(outline, mfpic.color('drawcolor'), mfpic),
      );
    };
  },

  plotnodes(mfpic) {
    const size = mfpic.read.optionalNumber() ?? mfpic.length('pointsize');
    const symbol = symbolNamed(mfpic.read.source(), mfpic);
    return (path) =>
      paintSymbols(symbol, size, nodesOf(path), (outline) =>
        paintSymbol(outline, mfpic.color('drawcolor'), mfpic, mfpic.settings.clearsSymbols),
      );
  },

  zigzag: waving(zigzag),
  sinewave: waving(sinewave),
  coil: waving(coil),
  corkscrew: waving(coil),
};
