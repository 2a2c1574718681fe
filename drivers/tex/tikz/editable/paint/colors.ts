import { leastBy } from '../../../../../src/geometry/list.ts';
import { memoize } from '../../../../../src/memoize.ts';
import {
  BLACK,
  type Color,
  MAX_CHANNEL,
  type RgbColor,
  shade,
  solidColor,
  STANDARD_COLORS,
  toRgb,
} from '../../../../../src/model/color.ts';
import type { Fill } from '../../../../../src/model/style.ts';
import { namedColors } from '../../../../../src/model/x11-colors.ts';
import { UniqueNames } from '../../../../shared/unique-names.ts';
import { ColorNames } from '../../../shared/colors.ts';

/** The colours of xcolor that are not printer's inks. */
const XCOLOR: readonly (readonly [name: string, color: RgbColor])[] = [
  ['black', '#000000'],
  ['white', '#ffffff'],
  ['red', '#ff0000'],
  ['green', '#00ff00'],
  ['blue', '#0000ff'],
  ['orange', '#ff8000'],
  ['brown', '#bf8040'],
  ['purple', '#bf0040'],
  ['teal', '#008080'],
  ['violet', '#800080'],
  ['lime', '#bfff00'],
];
const OTHER_XCOLOR_NAMES = ['gray', 'darkgray', 'lightgray', 'olive'];

/** In levels of 255: a difference that nobody sees. */
const SAME_COLOR = 4;
const ROUND_PERCENT = 5;

function difference(a: Color, b: Color): number {
  const [first, second] = [toRgb(a), toRgb(b)];
  return Math.max(...(['r', 'g', 'b'] as const).map((key) => Math.abs(first[key] - second[key])));
}

/** What follows a colour's name to mix in white or black. */
function mixing(lightness: number): string {
  const percent = Math.round(100 * (1 - Math.abs(lightness)));
  return percent === 100 ? '' : `!${percent}${lightness < 0 ? '!black' : ''}`;
}

/** Such as `blue!25`. Round shares come first. */
function asMixture(color: RgbColor): string | undefined {
  const brightness = (of: Color): number => toRgb(of).r + toRgb(of).g + toRgb(of).b;
  for (const step of [100, ROUND_PERCENT, 1]) {
    for (const [name, base] of XCOLOR) {
      const change = brightness(color) - brightness(base);
      const range = change > 0 ? 3 * MAX_CHANNEL - brightness(base) : brightness(base);
      const lightness = (Math.round((100 * change) / (range || 1) / step) * step) / 100;
      const isMixture = Math.abs(lightness) < 1;
      if (isMixture && difference(shade(base, lightness), color) <= SAME_COLOR) {
        return name + mixing(lightness);
      }
    }
  }
  return undefined;
}

/** Spells colours as xcolor's own where it can. Others are defined, and named after what they look like. */
export class Palette {
  private readonly reserved = new Set([
    ...[...XCOLOR, ...STANDARD_COLORS].map(([name]) => name),
    ...OTHER_XCOLOR_NAMES,
  ]);
  private readonly customNames = new UniqueNames('');
  private readonly defined = new ColorNames((color) => this.customNames.take(this.likeness(color)));
  private likenesses: [name: string, color: string][] | undefined;

  /** Black is left to the document, as in any picture written by hand, and so is empty. */
  readonly spell = memoize((color: Color): string =>
    solidColor(color) === BLACK ? '' : this.expression(solidColor(color)),
  );

  /** A tint of a colour of the author's own stays a tint of it. */
  fill(color: Color, source: Fill | undefined): string {
    const lightness = source?.lightness ?? 0;
    const isTint = source && lightness !== 0 && shade(source.color, lightness) === color;
    if (!isTint || asMixture(solidColor(color))) return this.spell(color);
    const base = this.spell(source.color) || 'black';
    return base.includes('!') ? this.spell(color) : base + mixing(lightness);
  }

  definitions(): string[] {
    return this.defined.definitions();
  }

  private expression(color: RgbColor): string {
    return asMixture(color) ?? this.defined.expression(color);
  }

  private likeness(color: RgbColor): string {
    this.likenesses ??= [...namedColors()].filter(
      ([name]) => !/\d/.test(name) && !this.reserved.has(name),
    );
    return leastBy(this.likenesses, ([, known]) => difference(known as RgbColor, color))?.[0] ?? '';
  }
}
