import { LabelError } from '../../../text/tex/error.ts';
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

const TICK_STYLES = [
  ...['in', 'out', 'long', 'short', 'length', 'width', 'andacross', 'butnotacross'],
  ...['numbered', 'unlabeled', 'withvalues', 'unlogged'],
];

/** The arguments of `\axis`, up to its last slash. */
export function readAxis(words: Words, plotter: Plotter): Axis {
  const side = words.oneOf(SIDES);
  if (!side) throw new LabelError('its side is missing');
  const isUpright = side === 'left' || side === 'right';
  const { area, ticksInside } = plotter.settings;
  const [low, high] = isUpright ? [area.minY, area.maxY] : [area.minX, area.maxX];

  const ticks: Ticks[] = [];
  let axis: Axis = { side, ticks };
  let style: TickStyle = { length: LONG_TICK, inside: ticksInside, values: [] };
  while (!words.accept('/')) {
    const styleWord = words.oneOf(TICK_STYLES);
    if (styleWord) style = restyled(style, styleWord, words);
    else if (words.keyword('shiftedto')) axis = { ...axis, shiftedTo: readShift(words, isUpright) };
    else if (words.keyword('label')) axis = { ...axis, label: words.source() };
    else if (words.keyword('invisible')) axis = { ...axis, visible: false };
    else if (words.keyword('visible')) axis = { ...axis, visible: true };
    else if (!words.keyword('ticks')) {
      const places = readPlaces(words, low, high, plotter);
      const values =
        style.values === 'numbered' ? numerals(places) : style.values.splice(0, places.length);
      ticks.push({ ...style, places, values });
    }
  }
  return axis;
}

interface TickStyle extends Pick<Ticks, 'length' | 'inside' | 'across'> {
  /** Those that no tick has taken yet. */
  readonly values: string[] | 'numbered';
}

function restyled(style: TickStyle, word: string, words: Words): TickStyle {
  switch (word) {
    case 'in':
    case 'out':
      return { ...style, inside: word === 'in' };
    case 'long':
    case 'short':
      return { ...style, length: word === 'long' ? LONG_TICK : SHORT_TICK };
    case 'length':
      return { ...style, length: words.offset().x };
    case 'andacross':
    case 'butnotacross':
      return { ...style, across: word === 'andacross' };
    case 'numbered':
      return { ...style, values: word };
    case 'unlabeled':
      return { ...style, values: [] };
    case 'withvalues':
      return { ...style, values: words.upToSlash(() => words.item()) };
    default:
      words.lengths();
      return style;
  }
}

function readShift(words: Words, isUpright: boolean): number {
  words.expect(isUpright ? 'x' : 'y', '=');
  return words.number();
}

function readPlaces(words: Words, low: number, high: number, { place, budget }: Plotter): number[] {
  const steps = (first: number, last: number, step: number): number[] => {
    budget.spend('scriptObjects', Math.abs((last - first) / step), place);
    return stepsBetween(first, last, step);
  };
  if (words.keyword('at')) return words.upToSlash(() => words.number());
  if (words.keyword('quantity')) return steps(low, high, (high - low) / (words.number() - 1));
  words.expect('from');
  const first = words.number();
  words.expect('to');
  const last = words.number();
  words.expect('by');
  return steps(first, last, words.number());
}
