// Writes the metrics of TeX's fonts into the sources. It needs TeX, which the build does not.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoize } from '../../src/memoize.ts';
import { DRAWN_SIZE, PARAMETERS, UNITS_PER_EM } from '../../src/text/tex/designs/design.ts';
import { ROOT } from '../build/paths.ts';
import { type Encoding, FROM_MATH_ITALIC, FROM_SYMBOLS, TEXT } from './encodings.ts';
import { FAMILIES, type Family, type Slots } from './families.ts';
import { readTfm, type Tfm } from './tfm.ts';

const OUTPUT = join(ROOT, 'src/text/tex/designs/metrics.ts');
const SIDES = ['width', 'height', 'depth', 'italic'] as const;
/** I and M. */
const CAPITALS: Slots = [73, 77];

const load = memoize((font: string): Tfm => {
  const path = execFileSync('kpsewhich', [`${font}.tfm`], { encoding: 'utf8' }).trim();
  return readTfm(readFileSync(path));
});

function parameterNames({ parameters }: Tfm): readonly string[] {
  const kinds = [PARAMETERS.symbols, PARAMETERS.extension];
  const more = kinds.find(({ length }) => PARAMETERS.text.length + length === parameters.length);
  return [...PARAMETERS.text, ...(more ?? [])];
}

/** Widths are a design's unit times a number, plus its letter fit. A difference of two has no fit in it. */
function unitOf({ characters }: Tfm, [narrow, wide]: Slots): number {
  return widthAt(characters, wide) - widthAt(characters, narrow);
}

const widthAt = (characters: Tfm['characters'], slot: number): number =>
  characters.get(slot)?.width ?? NaN;

/** How much wider than those that we have the design's outlines are. */
function stretchOf(font: Tfm, drawn: Tfm, { gauge = CAPITALS, drawnAs }: Family): number {
  const stretch = unitOf(font, gauge) / unitOf(drawn, drawnAs ? CAPITALS : gauge);
  // A typewriter's letters are all of one width.
  return Number.isFinite(stretch)
    ? stretch
    : widthAt(font.characters, gauge[0]) / widthAt(drawn.characters, gauge[0]);
}

type BorrowedWidth = (font: Tfm, design: number) => number | undefined;

/** In quads: LaTeX's underscore is a rule, and its degree sign is from a companion font. */
const MADE_UP = { _: 0.36, '°': 1 / 3 };

/** Of the characters that LaTeX has for a text font, though they are not in it. */
function borrowedWidths(isBold: boolean): (readonly [string, BorrowedWidth])[] {
  const from = (family: string, slots: Encoding) =>
    Array.from(slots, ([slot, key]): [string, BorrowedWidth] => [
      key,
      (_, design) => {
        const size = FAMILIES[family]?.designs.findLast((own) => own <= design) ?? DRAWN_SIZE;
        return load(`${family}${size}`).characters.get(slot)?.width;
      },
    ]);
  const quad = PARAMETERS.text.indexOf('quad');
  return [
    ...from(isBold ? 'cmbsy' : 'cmsy', FROM_SYMBOLS),
    ...from(isBold ? 'cmmib' : 'cmmi', FROM_MATH_ITALIC),
    ...Object.entries(MADE_UP).map(([key, quads]): [string, BorrowedWidth] => [
      key,
      ({ parameters }) => quads * (parameters[quad] ?? 0),
    ]),
  ];
}

function tableOf(name: string, family: Family): string {
  const { encoding, designs, from = designs, file = name, scale = 1, skewSlot } = family;
  const fonts = designs.map((design) => load(`${file}${design}`));
  const drawn = load(`${family.drawnAs ?? file}10`);
  const rows = new Map<string, string[]>();
  const add = (kind: string, key: string, valueIn: (font: Tfm) => number | undefined): void => {
    const values = fonts.map((font) => Math.round(((valueIn(font) ?? 0) * UNITS_PER_EM) / scale));
    if (kind !== 'width' && values.every((value) => value === 0)) return;
    const start = `${kind} ${values.join()}`;
    rows.set(start, [...(rows.get(start) ?? []), key]);
  };

  for (const [index, parameter] of parameterNames(drawn).entries()) {
    add('parameter', parameter, ({ parameters }) => parameters[index]);
  }
  add('parameter', 'outlineStretch', (font) => stretchOf(font, drawn, family));
  for (const [slot, key] of encoding) {
    if (!drawn.characters.has(slot)) continue;
    const kernWith = (next: number) => (font: Tfm) => font.characters.get(slot)?.kerns.get(next);
    for (const side of SIDES) add(side, key, (font) => font.characters.get(slot)?.[side]);
    if (skewSlot !== undefined) add('skew', key, kernWith(skewSlot));
    for (const [next, nextKey] of encoding) add('kern', key + nextKey, kernWith(next));
  }
  if (encoding === TEXT) {
    for (const [key, widthIn] of borrowedWidths(name.includes('bx'))) {
      add('borrowed', key, (font) => widthIn(font, designs[fonts.indexOf(font)] ?? DRAWN_SIZE));
    }
  }
  const lines = Array.from(rows, ([start, keys]) => `${start} ${keys.join(' ')}`).sort();
  return [`${designs.join()} ${from.join()}`, ...lines].join('\n');
}

const entries = Object.entries(FAMILIES).map(
  ([name, family]) => `  ${name}: \`${tableOf(name, family).replaceAll('\\', '\\\\')}\`,\n`,
);
writeFileSync(
  OUTPUT,
  `// Made by \`npm run metrics\` from TeX's font metric files. design.ts tells the format.

export const METRICS = {\n${entries.join('')}};\n`,
);
