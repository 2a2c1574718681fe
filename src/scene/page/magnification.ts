import { FigconvertError } from '../../diagnostics.ts';
import { boxHeight, boxWidth } from '../../geometry/box.ts';
import { MAX_MAGNIFICATION } from '../../limits.ts';
import { BP_PER_CM, unitLength } from '../../model/units.ts';
import type { FigureRequest } from '../request.ts';
import type { Drawing, PagePainter } from '../marks/painter.ts';

export interface Scaled {
  readonly drawings: readonly Drawing[];
  readonly magnification: number;
}

/** Text of a fixed size and hairlines do not follow the magnification, so one step may fall short. */
const FITTING_ROUNDS = 8;
export const FITTING_TOLERANCE = 0.01;

export function statedMagnification({ settings, figure }: FigureRequest): number {
  if (settings.magnification !== undefined && settings.maxSize !== undefined) {
    throw new FigconvertError('--magnification (-m) and --max-size (-Z) both set the scale', {
      hint: 'give only one of them',
    });
  }
  return settings.magnification ?? figure.magnification ?? 1;
}

/** Draws the pages at the magnification that the options, the figure and the language allow. */
export function drawToScale(painters: readonly PagePainter[], request: FigureRequest): Scaled {
  const { settings, figure, capabilities, language, report } = request;
  let scaled = drawAt(painters, statedMagnification(request));
  if (settings.maxSize !== undefined) {
    scaled = fit(painters, scaled, settings.maxSize * unitLength(figure.units ?? 'inches'));
  }

  const { maxSide = Infinity } = capabilities;
  if (longestSide(scaled) <= maxSide) return scaled;
  report.warn(
    `${language} cannot describe more than ${Math.round(maxSide / BP_PER_CM)} cm; the drawing is scaled down to that`,
    {
      hint: 'choose a size with -m or -Z',
    },
  );
  return fit(painters, scaled, maxSide);
}

function drawAt(painters: readonly PagePainter[], magnification: number): Scaled {
  return { drawings: painters.map((painter) => painter.draw(magnification)), magnification };
}

function longestSide({ drawings }: Scaled): number {
  return Math.max(
    ...drawings.map(({ box }) => (box ? Math.max(boxWidth(box), boxHeight(box)) : 0)),
  );
}

function fit(painters: readonly PagePainter[], first: Scaled, wanted: number): Scaled {
  let scaled = first;
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const side = longestSide(scaled);
    if (side === 0 || Math.abs(side - wanted) < FITTING_TOLERANCE) break;
    scaled = drawAt(painters, Math.min((scaled.magnification * wanted) / side, MAX_MAGNIFICATION));
  }
  return scaled;
}
