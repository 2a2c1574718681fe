// What several of the languages say alike.

import { numbersIn } from './paths.js';

export const BP_PER_CM = 72 / 2.54;
export const BP_PER_PT = 72 / 72.27;

/** By their numbers in PostScript. */
export const CAPS = ['butt', 'round', 'square'];
export const JOINS = ['miter', 'round', 'bevel'];

/** A reader knows only a part of its language, and must not pass over the rest in silence. */
export function lookUp(table, key) {
  if (Object.hasOwn(table, key)) return table[key];
  throw new Error(`the tests cannot read back ${key}`);
}

/** From red, green and blue between 0 and 1. */
export const hexColor = (fractions) =>
  `#${Buffer.from(fractions.map((fraction) => Math.round(255 * fraction))).toString('hex')}`;

const LATEX_COLORS = {
  black: [0, 0, 0],
  white: [1, 1, 1],
  red: [1, 0, 0],
  green: [0, 1, 0],
  blue: [0, 0, 1],
  cyan: [0, 1, 1],
  magenta: [1, 0, 1],
  yellow: [1, 1, 0],
  // The document's colour, as PSTricks pictures name it.
  current: [0, 0, 0],
};

/** Gives a function from a colour's name in this LaTeX source, or a mixture like `red!25!black`, to `#rrggbb`. */
export function latexColors(source) {
  const known = { ...LATEX_COLORS };
  for (const [, name, levels] of source.matchAll(/\\definecolor\{(\w+)\}\{RGB\}\{(.*?)\}/g)) {
    known[name] = numbersIn(levels).map((level) => level / 255);
  }
  return (expression) => {
    const [name, percent = 100, otherName = 'white'] = expression.split('!');
    const [share, other] = [percent / 100, lookUp(known, otherName)];
    return hexColor(lookUp(known, name).map((part, i) => share * part + (1 - share) * other[i]));
  };
}

/** The font and its size in bp. */
export function latexFont(source) {
  const [, size, family] = /\\fontsize\{(.*?)\}\{.*?\}\\usefont\{T1\}\{(\w+)\}\{m\}\{n\}/.exec(
    source,
  );
  return { size: size * BP_PER_PT, font: lookUp({ phv: 'Helvetica', pcr: 'Courier' }, family) };
}

/** Reads `\color{red}\fontsize…\usefont…{n}words`. */
export function latexText(source, colorOf) {
  const [, color = 'black'] = /\\color\{(\w+)\}/.exec(source) ?? [];
  return { text: /\{n\}([^}]*)/.exec(source)[1], color: colorOf(color), ...latexFont(source) };
}

/** Reads `a=1, b={2, 3}, c` into an object. A key by itself has the empty value. */
export function keyValues(list = '') {
  const items = list.match(/(?:\{[^}]*\}|[^,])+/g) ?? [];
  return Object.fromEntries(
    items.map((item) => {
      const [, key, value] = /^([^={]*(?:\{.*)?)=?(.*)$/s.exec(item.trim());
      return [key, value];
    }),
  );
}
