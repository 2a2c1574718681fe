// Brackets and radical signs that grow with what they enclose.

import {
  assemble,
  gap,
  type Placed,
  raised,
  sideBySide,
  type TexBox,
  transformItems,
} from '../boxes.ts';
import { keyOf } from './fonts.ts';
import { largeBoxes, pieceBox, symbolBox, withItalic } from './glyphs.ts';
import { LEVEL, type Radical } from './noads.ts';
import type { Setting } from './setting.ts';

/** In points: TeX's \nulldelimiterspace and \delimitershortfall. */
const NULL_DELIMITER = 1.2;
const SHORTFALL = 5;
/** TeX's \delimiterfactor. */
const LEAST_COVER = 0.901;
/** In ems: the height that amsmath's \big encloses. */
const BIG = 1.2;
/** In ems: how far a bar reaches into the pieces at its ends, so that no seam shows. */
const OVERLAP = 0.01;

interface Recipe {
  readonly top?: string;
  readonly bar: string;
  readonly middle?: string;
  readonly bottom?: string;
}

/** What a delimiter is built of, past its largest size. */
const RECIPES: Readonly<Record<string, Recipe>> = {
  '(': { top: '⎛', bar: '⎜', bottom: '⎝' },
  ')': { top: '⎞', bar: '⎟', bottom: '⎠' },
  '[': { top: '⎡', bar: '⎢', bottom: '⎣' },
  ']': { top: '⎤', bar: '⎥', bottom: '⎦' },
  '⌈': { top: '⎡', bar: '⎢' },
  '⌉': { top: '⎤', bar: '⎥' },
  '⌊': { bar: '⎢', bottom: '⎣' },
  '⌋': { bar: '⎥', bottom: '⎦' },
  '{': { top: '⎧', bar: '⎪', middle: '⎨', bottom: '⎩' },
  '}': { top: '⎫', bar: '⎪', middle: '⎬', bottom: '⎭' },
  '⟮': { top: '⎧', bar: '⎪', bottom: '⎩' },
  '⟯': { top: '⎫', bar: '⎪', bottom: '⎭' },
  '⎰': { top: '⎧', bar: '⎪', bottom: '⎭' },
  '⎱': { top: '⎫', bar: '⎪', bottom: '⎩' },
  '⎪': { bar: '⎪' },
  '⏐': { bar: '⏐' },
  '∣': { bar: '∣' },
  '∥': { bar: '∥' },
  '↑': { top: '↑', bar: '⏐' },
  '↓': { bar: '⏐', bottom: '↓' },
  '↕': { top: '↑', bar: '⏐', bottom: '↓' },
  '⇑': { top: '⇑', bar: '‖' },
  '⇓': { bar: '‖', bottom: '⇓' },
  '⇕': { top: '⇑', bar: '‖', bottom: '⇓' },
  '√': { top: '\ue001', bar: '\ue000', bottom: '⎷' },
};
/** They have no small form. */
const ONLY_BUILT = '⟮⟯⎰⎱⎪';

const totalOf = ({ height, depth }: TexBox): number => height + depth;

/** The first form that is tall enough, in the order in which TeX tries them, or else the tallest. */
function delimiterOf(character: string, least: number, setting: Setting): TexBox {
  const key = keyOf(character);
  const settings = [setting];
  for (let level = setting.level - 1; level >= LEVEL.text; level--) {
    settings.push(setting.at(level));
  }
  const isEnough = (box: TexBox): boolean => totalOf(box) >= least;

  const small = ONLY_BUILT.includes(key)
    ? []
    : settings.map((each) => withItalic(symbolBox(key, each)));
  const fitting = small.find(isEnough);
  if (fitting) return fitting;
  const recipe = RECIPES[key];
  if (!recipe) {
    const all = [...small, ...settings.flatMap((each) => largeBoxes(key, each))];
    return all.find(isEnough) ?? all.reduce((a, b) => (totalOf(b) > totalOf(a) ? b : a));
  }
  // A bar or an arrow is its own piece.
  const large = Object.values(recipe).includes(key) ? [] : largeBoxes(key, setting);
  return large.find(isEnough) ?? built(recipe, least, setting);
}

/** TeX repeats the bar. We stretch one to the same length. */
function built({ top, bar, middle, bottom }: Recipe, least: number, setting: Setting): TexBox {
  const [upper, center, lower] = [top, middle, bottom].map(
    (piece) => piece && pieceBox(piece, setting),
  );
  const unit = pieceBox(bar, setting);
  const fixed = [upper, center, lower].reduce(
    (sum, piece) => sum + (piece ? totalOf(piece) : 0),
    0,
  );
  const count = Math.ceil((least - fixed) / (totalOf(unit) * (center ? 2 : 1)));
  const bars = count > 0 ? [stretchedBar(unit, count, setting)] : [];
  const pieces = [upper, ...bars, ...(center ? [center, ...bars] : []), lower].flatMap(
    (piece) => piece || [],
  );

  const parts: Placed[] = [];
  let edge = pieces[0]?.height ?? 0;
  for (const box of pieces) {
    parts.push({ box, y: edge - box.height });
    edge -= totalOf(box);
  }
  return assemble(unit.width, parts);
}

function stretchedBar(unit: TexBox, count: number, { size }: Setting): TexBox {
  const length = count * totalOf(unit);
  const items = unit.items.flatMap((item) => {
    if (item.kind !== 'ink') return [];
    const { box } = item.outline;
    const [, , , scale, , shift] = item.matrix;
    const stretch = (length + 2 * OVERLAP * size) / ((box.maxY - box.minY) * scale);
    const top = OVERLAP * size - stretch * (box.maxY * scale + shift);
    return transformItems([item], [1, 0, 0, stretch, 0, top]);
  });
  return { width: unit.width, height: 0, depth: length, items };
}

/** A delimiter on the axis, at least `least` points tall. An empty one is a little space. */
export function delimiterBox(character: string, least: number, setting: Setting): TexBox {
  const box = character === '' ? gap(NULL_DELIMITER) : delimiterOf(character, least, setting);
  return setting.onAxis(box);
}

/** How tall \left and \right must be, for what reaches so far from the axis. */
export const coverFor = (reach: number): number =>
  Math.max(2 * reach * LEAST_COVER, 2 * reach - SHORTFALL);

/** As in amsmath, it is of the text's size even in a script. */
export function bigDelimiter(character: string, times: number, setting: Setting): TexBox {
  const text = setting.at(LEVEL.text);
  const reach = (times * BIG * text.size) / 2;
  const strut = text.onAxis({ ...gap(0), height: reach, depth: reach });
  return character === ''
    ? strut
    : sideBySide([delimiterBox(character, coverFor(reach), text), strut]);
}

/** In mu before and after the degree of a root, and the share of the sign's height at which it stands. */
const DEGREE = { before: 5, after: -10, rise: 0.6 };

export function radicalBox({ body, degree }: Radical, setting: Setting): TexBox {
  const content = setting.cramped().box(body);
  const rule = setting.extension('rule');
  const least = rule + (setting.isDisplay ? setting.symbols('xHeight') : rule) / 4;
  const sign = delimiterOf('√', totalOf(content) + least + rule, setting);
  const clearance = least + Math.max(sign.depth - totalOf(content) - least, 0) / 2;
  const y = content.height + clearance;
  // The sign's height is the thickness of its bar, and as much is left free above that.
  const root = assemble(sign.width + content.width, [
    { box: sign, y },
    {
      box: { ...setting.line(content.width, sign.height), height: 2 * sign.height },
      x: sign.width,
      y,
    },
    { box: content, x: sign.width },
  ]);
  if (!degree) return root;
  return sideBySide([
    gap(setting.length({ mu: DEGREE.before })),
    raised(setting.at(LEVEL.scriptScript).box(degree), DEGREE.rise * (root.height - root.depth)),
    gap(setting.length({ mu: DEGREE.after })),
    root,
  ]);
}
