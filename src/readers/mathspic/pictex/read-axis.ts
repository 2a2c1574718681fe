import { TexError } from '../../../text/tex/error.ts';
import {
  type Axis,
  LONG_TICK,
  numerals,
  SHORT_TICK,
  SIDES,
  stepsBetween,
  type Ticks,
} from './axis.ts';
import type { Plotter } from './plotter.ts';
import type { Words } from './words.ts';

interface TickStyle extends Pick<Ticks, 'length' | 'inside' | 'across'> {
  /** Those that no tick has taken yet. */
  readonly values: string[] | 'numbered';
}

type Restyling = (words: Words) => Partial<TickStyle>;

const withoutEffect: Restyling = (words) => {
  words.lengths();
  return {};
};

const TICK_STYLES = new Map<string, Restyling>([
  ['in', () => ({ inside: true })],
  ['out', () => ({ inside: false })],
  ['long', () => ({ length: LONG_TICK })],
  ['short', () => ({ length: SHORT_TICK })],
  ['length', (words) => ({ length: words.offset().x })],
  ['andacross', () => ({ across: true })],
  ['butnotacross', () => ({ across: false })],
  ['numbered', () => ({ values: 'numbered' })],
  ['unlabeled', () => ({ values: [] })],
  ['withvalues', (words) => ({ values: words.upToSlash(() => words.item()) })],
  ['width', withoutEffect],
  ['unlogged', withoutEffect],
]);

/** The arguments of `\axis`, up to its last slash. */
export function readAxis(words: Words, plotter: Plotter): Axis {
  const side = words.oneOf(SIDES);
  if (!side) throw new TexError('its side is missing');
  const isUpright = side === 'left' || side === 'right';
  const { area, ticksInside } = plotter.settings;
  const [low, high] = isUpright ? [area.minY, area.maxY] : [area.minX, area.maxX];

  const ticks: Ticks[] = [];
  const axis: Axis = { side, ticks };
  let style: TickStyle = { length: LONG_TICK, inside: ticksInside, values: [] };
  while (!words.accept('/')) {
    const restyle = TICK_STYLES.get(words.oneOf([...TICK_STYLES.keys()]) ?? '');
    if (restyle) style = { ...style, ...restyle(words) };
    else if (words.keyword('shiftedto')) axis.shiftedTo = words.number(isUpright ? 'x' : 'y', '=');
    else if (words.keyword('label')) axis.label = words.source();
    else if (words.keyword('invisible')) axis.visible = false;
    else if (words.keyword('visible')) axis.visible = true;
    else if (!words.keyword('ticks')) {
      const places = readPlaces(words, low, high, plotter);
      const values =
        style.values === 'numbered' ? numerals(places) : style.values.splice(0, places.length);
      ticks.push({ ...style, places, values });
    }
  }
  return axis;
}

function readPlaces(words: Words, low: number, high: number, { place, budget }: Plotter): number[] {
  const steps = (first: number, last: number, step: number): number[] => {
    budget.spend('scriptObjects', Math.abs((last - first) / step), place);
    return stepsBetween(first, last, step);
  };
  if (words.keyword('at')) return words.upToSlash(() => words.number());
  if (words.keyword('quantity')) return steps(low, high, (high - low) / (words.number() - 1));
  return steps(words.number('from'), words.number('to'), words.number('by'));
}
