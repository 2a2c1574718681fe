import { boxBetween } from '../../../geometry/box.ts';
import { compose, type Matrix } from '../../../geometry/matrix.ts';
import { ORIGIN } from '../../../geometry/point.ts';
import { SIZES } from '../../../text/tex/commands/fonts.ts';
import { colored, fontOfClass } from '../../shared/tex/fonts.ts';
import type { TexCommand } from './drawing-commands.ts';
import type { Plotter } from './plotter.ts';
import { DEFAULT_WIDTH, NORMAL_GRAPHS, type Settings } from './settings.ts';
import type { Words } from './words.ts';

/** In points. */
const DEFAULT_DASH = 5;
/** The width of a full stop's dot, in ems. */
const DOT_SIZE = 0.095;

type Change = (words: Words, plotter: Plotter) => Partial<Settings>;

const CHANGES: Record<string, Change> = {
  setsolid: () => ({ dash: undefined }),
  setdashes: (words) => ({ dash: [words.lengths()[0] ?? DEFAULT_DASH] }),
  setdots: (words) => ({ dash: [0, words.lengths()[0] ?? DEFAULT_DASH] }),
  setlinear: () => ({ quadratic: false }),
  setquadratic: () => ({ quadratic: true }),
  inboundscheckon: () => ({ inBounds: true }),
  inboundscheckoff: () => ({ inBounds: false }),
  ticksin: () => ({ ticksInside: true }),
  ticksout: () => ({ ticksInside: false }),
  visibleaxes: () => ({ axesVisible: true }),
  invisibleaxes: () => ({ axesVisible: false }),
  normalgraphs: () => NORMAL_GRAPHS,
  normalcolor: (_, { settings }) => ({ font: { ...settings.font, color: 'default' } }),
  color: (words, { settings }) => ({ font: colored(settings.font, words) }),
  documentclass: (words) => ({ font: fontOfClass(words.optionalWord() ?? '', words.word()) }),
  stoprotation: () => ({ rotation: undefined }),
  linethickness: (words) => ({ ruleWidth: words.assignedLength() }),
  headingtoplotskip: (words) => ({ headingSkip: words.assignedLength() }),

  setdashpattern(words) {
    const dash = words.lengths();
    return { dash: dash.length > 0 ? dash : undefined };
  },

  /** Lines are rows of this symbol, which is nearly always a full stop of some size. */
  setplotsymbol(words, { settings }) {
    words.expect('(');
    const symbol = words.until(')');
    const size = Object.entries(SIZES).find(([name]) => symbol.includes(`\\${name}`))?.[1][0];
    const isDefault = size === SIZES.tiny[0] || symbol.includes('\\fiverm');
    return { plotWidth: isDefault ? DEFAULT_WIDTH : DOT_SIZE * (size ?? settings.font.size) };
  },

  setcoordinatesystem(words, { settings }) {
    const unit = words.keyword('units') ? words.offset() : settings.unit;
    return words.keyword('point') ? { unit, reference: words.point('at') } : { unit };
  },

  setplotarea(words) {
    const [left, right] = [words.number('x', 'from'), words.number('to')];
    const [bottom, top] = [words.number(',', 'y', 'from'), words.number('to')];
    return { area: boxBetween({ x: left, y: bottom }, { x: right, y: top }) };
  },

  startrotation(words) {
    const { x: cos, y: sin } = words.keyword('by') ? words.point() : { x: 1, y: 0 };
    const { x, y } = words.keyword('about') ? words.point() : ORIGIN;
    const toOrigin: Matrix = [1, 0, 0, 1, -x, -y];
    return { rotation: compose([cos, sin, -sin, cos, x, y], toOrigin) };
  },
};

export const SETTING_COMMANDS: Record<string, TexCommand> = Object.fromEntries(
  Object.entries(CHANGES).map(([name, change]): [string, TexCommand] => [
    name,
    (words, plotter) => void Object.assign(plotter.settings, change(words, plotter)),
  ]),
);
