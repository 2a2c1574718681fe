// Which of TeX's fonts has a character of a formula.

import { memoize } from '../../../memoize.ts';
import type { Dimensions, Outline } from '../boxes.ts';
import { type Design, DRAWN_SIZE, readFamily } from '../designs/design.ts';
import { METRICS } from '../designs/metrics.ts';
import type { Character } from './noads.ts';

export type Family = keyof typeof METRICS;

/** A glyph of a 10 pt design. The outline is in glyph units, and the rest in ems. */
export interface DrawnGlyph extends Dimensions {
  readonly italic: number;
  readonly outline: Outline | undefined;
}

/** By MathJax's name for an alphabet. */
export type GlyphSource = (variant: string, character: string) => DrawnGlyph | undefined;

/** A formula cannot be laid out. The message is a clause. */
export class MathFault extends Error {}

const familyNamed = memoize((family: Family) => readFamily(METRICS[family]));

export const designOf = (family: Family, size: number): Design => familyNamed(family)(size);

/** By alphabet: the families that are tried in turn. */
const FAMILIES: Readonly<Record<string, readonly Family[]>> = {
  normal: ['cmr', 'cmsy', 'cmmi'],
  bold: ['cmbx', 'cmbsy', 'cmmib'],
  italic: ['cmmi', 'cmr', 'cmsy'],
  'bold-italic': ['cmmib', 'cmbx', 'cmbsy'],
  '-tex-mathit': ['cmti'],
  '-tex-calligraphic': ['cmsy'],
  '-tex-bold-calligraphic': ['cmbsy'],
  'sans-serif': ['cmss'],
  'bold-sans-serif': ['cmssbx'],
  monospace: ['cmtt'],
  'double-struck': ['msbm'],
  fraktur: ['eufm'],
};

/** What \boldmath makes of each alphabet. */
const BOLD_VARIANTS: Readonly<Record<string, string>> = {
  normal: 'bold',
  italic: 'bold-italic',
  '-tex-mathit': 'bold-italic',
  '-tex-calligraphic': '-tex-bold-calligraphic',
  'sans-serif': 'bold-sans-serif',
  fraktur: 'bold-fraktur',
};

/** The text fonts have these too, but a formula takes them from its italic. */
const FROM_MATH_ITALIC = '.,/';

export const NOT = '\u0338';

/** The symbols for which MathJax has a second character, by that. */
const KEYS: Readonly<Record<string, string>> = {
  '|': '∣',
  '‖': '∥',
  '\\': '∖',
  '⟂': '⊥',
  '⧸': NOT,
};

export const keyOf = (character: string): string => KEYS[character] ?? character;

export interface FontChoice {
  readonly variant: string;
  readonly key: string;
  /** Undefined for a symbol that we have no metrics of, as most of the AMS's. */
  readonly family: Family | undefined;
}

export function chooseFont({ character, variant: asked }: Character, isBold: boolean): FontChoice {
  const variant = (isBold && BOLD_VARIANTS[asked]) || asked;
  const key = keyOf(character);
  const families =
    isBold && asked === '-tex-mathit' ? (['cmbxti'] as const) : (FAMILIES[variant] ?? []);
  const italic = FROM_MATH_ITALIC.includes(key) && families.find((name) => name.startsWith('cmmi'));
  const family = italic || families.find((name) => designOf(name, DRAWN_SIZE).character(key));
  return { variant, key, family };
}
