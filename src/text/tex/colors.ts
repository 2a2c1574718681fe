import { fromRgb, MAX_CHANNEL, type RgbColor, toRgb, WHITE } from '../../model/color.ts';
import { colorMacroName } from './definitions.ts';
import { TexError } from './error.ts';
import type { Input } from './input.ts';

/** xcolor's own. */
const NAMED = new Map<string, RgbColor>(
  Object.entries({
    black: '#000000',
    white: '#ffffff',
    red: '#ff0000',
    green: '#00ff00',
    blue: '#0000ff',
    cyan: '#00ffff',
    magenta: '#ff00ff',
    yellow: '#ffff00',
    gray: '#808080',
    darkgray: '#404040',
    lightgray: '#bfbfbf',
    brown: '#bf8040',
    lime: '#bfff00',
    olive: '#808000',
    orange: '#ff8000',
    pink: '#ffbfbf',
    purple: '#bf0040',
    teal: '#008080',
    violet: '#800080',
  } as const),
);

/** From a model's numbers to red, green and blue between 0 and 1. */
const MODELS = new Map<string, (values: number[]) => number[]>([
  ['rgb', (values) => values],
  ['RGB', (values) => values.map((value) => value / MAX_CHANNEL)],
  ['gray', ([level = NaN]) => [level, level, level]],
  ['cmyk', (inks) => inks.slice(0, 3).map((ink) => Math.max(1 - ink - (inks[3] ?? NaN), 0))],
]);

/** Reads the arguments of \color: a model and its numbers, a name, or a mixture such as `red!30!blue`. */
export function readColor(input: Input, usualModel?: string): RgbColor {
  const model = input.optionalWord() ?? usualModel;
  const value = input.word();
  if (model !== undefined && model !== 'named') return inModel(model, value);

  const [first = '', ...mixing] = value.split('!');
  let color = named(first, input);
  for (let at = 0; at < mixing.length; at += 2) {
    const name = mixing[at + 1];
    const other = name === undefined ? WHITE : named(name, input);
    color = mixed(color, Number(mixing[at]) / 100, other);
  }
  return color;
}

function named(name: string, input: Input): RgbColor {
  const defined = input.macros.get(colorMacroName(name));
  const color = defined ? readColor(input.inner(defined.body)) : NAMED.get(name);
  if (color) return color;
  // A guess is only measured, so any colour will do.
  if (input.isGuessing) return WHITE;
  throw new TexError(`unknown colour ${name}`, colorMacroName(name));
}

function inModel(model: string, value: string): RgbColor {
  if (model === 'HTML' && /^[\da-f]{6}$/i.test(value)) return `#${value.toLowerCase()}`;
  return fromFractions(MODELS.get(model)?.(value.split(/[\s,]+/).map(Number)) ?? []);
}

function mixed(color: RgbColor, share: number, other: RgbColor): RgbColor {
  const [a, b] = [toRgb(color), toRgb(other)];
  return fromFractions(
    (['r', 'g', 'b'] as const).map(
      (channel) => (b[channel] + (a[channel] - b[channel]) * share) / MAX_CHANNEL,
    ),
  );
}

function fromFractions(fractions: readonly number[]): RgbColor {
  const [r = NaN, g = NaN, b = NaN] = fractions.map((fraction) => fraction * MAX_CHANNEL);
  if ([r, g, b].every((level) => level >= 0 && level <= MAX_CHANNEL)) return fromRgb({ r, g, b });
  throw new TexError('a colour has the wrong numbers');
}
