import { dashPeriod } from '../../geometry/dash.ts';
import { Memo } from '../../memoize.ts';
import type { DashStyle, Stroke } from '../../model/style.ts';
import type { PenPool } from '../request.ts';
import type { Dash, Pen } from '../scene.ts';
import type { View } from './view.ts';

/** A width of zero shows on some devices and not on others, so a hairline gets a real one, in bp. */
const HAIRLINE = 0.15;
/** A shorter dash pattern, in bp, looks solid and would take long to draw. */
const SHORTEST_PERIOD = 0.1;

const DOT = 'dot';
/** On and off in turn, as multiples of the dash length, or one dot. */
const DASH_RHYTHMS: Record<DashStyle, readonly (number | typeof DOT)[]> = {
  dashed: [1, 1],
  dotted: [DOT, 1],
  'dash-dotted': [1, 0.5, DOT, 0.5],
  'dash-double-dotted': [1, 0.45, DOT, 0.333, DOT, 0.45],
  'dash-triple-dotted': [1, 0.4, DOT, 0.3, DOT, 0.3, DOT, 0.4],
};

export function createPenPool(): PenPool {
  const pens = new Memo<Pen>();
  return (pen) => {
    const { cap, join, dash, color, width } = pen;
    const dashKey = dash && [dash.style, dash.phase, ...dash.lengths].join();
    return pens.get([cap, join, dashKey, width, color], () => pen);
  };
}

export function lineWidth(width: number, view: View): number {
  return (width > 0 ? width * view.magnification : HAIRLINE) * view.lineScale;
}

export function penFor(stroke: Stroke, view: View): Pen {
  return view.sharePen({
    color: view.color(stroke.color),
    width: lineWidth(stroke.width, view),
    cap: stroke.cap ?? 'butt',
    join: stroke.join ?? 'miter',
    dash: dashFor(stroke, view),
  });
}

function dashFor({ dash }: Stroke, view: View): Dash | undefined {
  if (!dash) return undefined;
  const pattern = Array.isArray(dash)
    ? listedDash(dash, view)
    : namedDash(dash.style, dash.length, view);

  return dashPeriod(pattern) >= SHORTEST_PERIOD ? pattern : undefined;
}

function listedDash(lengths: readonly number[], view: View): Dash {
  const even = lengths.length % 2 === 0 ? lengths : [...lengths, ...lengths];
  return { lengths: even.map((length) => length * view.magnification), phase: 0 };
}

function namedDash(style: DashStyle, length: number, view: View): Dash {
  const unit = length * view.magnification;
  const lengths = DASH_RHYTHMS[style].map((part) => (part === DOT ? view.dotLength : part * unit));
  // A dotted line starts one dot's length before its first dot.
  return { style, lengths, phase: style === 'dotted' ? unit : 0 };
}
