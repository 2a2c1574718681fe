import { widthInPixels } from '../../../src/model/fig-codes.ts';
import { pixelLength } from '../../../src/model/units.ts';
import type { Capabilities } from '../../../src/scene/capabilities.ts';
import {
  type Restyle,
  restyleAll,
  withArrowheads,
  withLineWidth,
  withStroke,
} from '../../../src/scene/restyle.ts';
import type { Adjustment } from '../../driver.ts';
import { scaledByTwelfths, texSceneSettings, type TexSettings } from '../shared/options.ts';
import {
  type EpicSettings,
  type LatexSettings,
  parseWidth,
  type PictexSettings,
  THICK_LINE,
  THIN_LINE,
} from './options.ts';

/** The writer builds fills from rules itself, as finely as TeX's memory allows for the whole page. */
function withOwnFills(settings: TexSettings, more: Partial<Capabilities> = {}): Adjustment {
  const adjustment = texSceneSettings(settings);
  return { ...adjustment, capabilities: { ...adjustment.capabilities, fills: 'native', ...more } };
}

const DEFAULT_THICK_FROM = 2;
const DEFAULT_STRETCH = 30;

export function adjustLatex(settings: LatexSettings): Adjustment {
  const { dashMagnification, thinUpTo } = settings;
  return {
    ...withOwnFills(settings),
    restyle: restyleAll(
      dashMagnification === undefined ? undefined : withDashMagnification(dashMagnification),
      thinUpTo === undefined ? undefined : withTwoWidths(thinUpTo + 1),
    ),
  };
}

export function adjustEpic(settings: EpicSettings): Adjustment {
  const { arrowheadDivisor, dashStretch, twoLineWidths, variableLineWidths } = settings;
  const thickFrom = settings.thickFrom ?? (twoLineWidths ? DEFAULT_THICK_FROM : undefined);
  return {
    ...withOwnFills(settings),
    ...scaledByTwelfths(settings),
    restyle: restyleAll(
      arrowheadDivisor === undefined ? undefined : withSmallerArrowheads(arrowheadDivisor),
      dashStretch === undefined ? undefined : withDashStretch(dashStretch),
      thickFrom === undefined ? undefined : withTwoWidths(thickFrom, variableLineWidths),
    ),
  };
}

export function adjustPictex(settings: PictexSettings): Adjustment {
  const width = settings.lineWidth === undefined ? undefined : parseWidth(settings.lineWidth);
  return {
    ...withOwnFills(settings, {
      turnedText: settings.noRotation ? 'emulated' : 'native',
      ...(settings.plotSymbol !== undefined && { lineWidths: 'native', capsAndJoins: 'native' }),
    }),
    restyle: width === undefined ? undefined : withLineWidth(() => width),
  };
}

function withTwoWidths(thickFrom: number, keepThick = false): Restyle {
  // Halfway to the next thinner line, so that the wider pixels of a metric drawing do not matter.
  const pixels = (widthInPixels(thickFrom - 1) + widthInPixels(thickFrom)) / 2;
  const threshold = pixels * pixelLength('inches');
  return withLineWidth((width, magnification) => {
    if (width < threshold) return THIN_LINE;
    return keepThick ? width * magnification : THICK_LINE;
  });
}

function withDashMagnification(wanted: number): Restyle {
  return withStroke((stroke, magnification) => {
    const { dash } = stroke;
    const rescale = (length: number): number => (length * wanted) / magnification;
    if (Array.isArray(dash)) return { ...stroke, dash: dash.map(rescale) };
    return { ...stroke, dash: dash && { ...dash, length: rescale(dash.length) } };
  });
}

/** As in epic, the number of dashes goes with 100 + `stretch`, and each keeps its length. */
function withDashStretch(stretch: number): Restyle {
  const period = (2 * (100 + DEFAULT_STRETCH)) / (100 + stretch);
  return withStroke((stroke) => {
    const { dash } = stroke;
    if (Array.isArray(dash) || dash?.style !== 'dashed') return stroke;
    return { ...stroke, dash: period > 1 ? [dash.length, (period - 1) * dash.length] : undefined };
  });
}

function withSmallerArrowheads(divisor: number): Restyle {
  return withArrowheads((head) => ({
    ...head,
    width: head.width / divisor,
    length: head.length / divisor,
  }));
}
