// A character of a formula as a box with TeX's measures, around a 10 pt outline that is fitted to them.

import { compose, type Matrix } from '../../../geometry/matrix.ts';
import { EM } from '../../face.ts';
import type { Dimensions, TexBox } from '../boxes.ts';
import { type CharacterMetrics, DRAWN_SIZE } from '../designs/design.ts';
import { chooseFont, designOf, type DrawnGlyph, MathFault, NOT } from './fonts.ts';
import type { Character } from './noads.ts';
import type { Setting } from './setting.ts';

/** The width is without the italic correction. Lengths are in points. */
export interface GlyphBox extends TexBox {
  readonly italic: number;
  readonly skew: number;
}

/** MathJax's alphabets for the sizes of a large symbol, from the first to the fourth. */
const SIZE_VARIANTS = ['-smallop', '-largeop', '-size3', '-size4'];
/** TeX's large symbols hang below the baseline, and MathJax's are centred on the axis, but for these. */
const ON_BASELINE = /[ˆ˜\ue150-\ue153]/;
/** The AMS's symbols have designs of 5, 7 and 10 pt, for the sizes below these. */
const AMS_DESIGNS = [
  { below: 6, size: 5 },
  { below: 8, size: 7 },
];
/** LaTeX builds these on another symbol, whose width they have. */
const BUILT_ON: Readonly<Record<string, string>> = { '≅': '=', '≐': '=', '↦': '→' };
/** TeX's \not has no width and hangs to the right, where this glyph of MathJax's has its ink. */
const NOT_OVER_RELATION = '⧸';
/** Of the symbols, only the calligraphic letters slant. */
const LETTER = /[A-Z]/;

function drawnGlyph(variant: string, character: string, { formula }: Setting): DrawnGlyph {
  const glyph = formula.glyphs(variant, character);
  if (!glyph) throw new MathFault('the maths fonts lack one of its characters');
  return glyph;
}

/** `fitting` is in ems. */
function glyphBox(
  { outline }: DrawnGlyph,
  metrics: CharacterMetrics,
  fitting: Matrix,
  { size, color }: Setting,
): GlyphBox {
  const [a, b, c, d, x, y] = fitting;
  const matrix = compose([size, 0, 0, size, 0, 0], [a / EM, b / EM, c / EM, d / EM, x, y]);
  return {
    width: metrics.width * size,
    height: metrics.height * size,
    depth: metrics.depth * size,
    italic: metrics.italic * size,
    skew: metrics.skew * size,
    items: outline ? [{ kind: 'ink', outline, matrix, color }] : [],
  };
}

const middleOf = ({ height, depth }: Dimensions): number => (height - depth) / 2;

/** Moves the middle of the outline to where TeX has it. */
const withMiddle = (fitting: Matrix, drawn: Dimensions, metrics: Dimensions): Matrix =>
  compose([1, 0, 0, 1, 0, middleOf(metrics) - middleOf(drawn)], fitting);

export function characterBox(character: Character, setting: Setting): GlyphBox {
  const { variant, key, family } = chooseFont(character, setting.formula.isBold);
  const drawn = drawnGlyph(variant, key === NOT ? NOT_OVER_RELATION : key, setting);
  const design = family && setting.design(family);
  const metrics = design?.character(key);
  if (!design || !metrics) {
    const box = unlistedBox(drawn, setting);
    const base = BUILT_ON[key];
    return base ? { ...box, width: symbolBox(base, setting).width } : box;
  }
  const isUpright = (family === 'cmsy' || family === 'cmbsy') && !LETTER.test(key);
  const width = key === NOT ? (design.character('−')?.width ?? 0) : metrics.width;
  const fitting = design.fitting(drawn.width, width, isUpright);
  return glyphBox(
    drawn,
    metrics,
    key === '√' ? withMiddle(fitting, drawn, metrics) : fitting,
    setting,
  );
}

/** It grows wider at small sizes as TeX's own symbols do: by their unit, and by their letter fit. */
function unlistedBox(drawn: DrawnGlyph, setting: Setting): GlyphBox {
  const size = AMS_DESIGNS.find(({ below }) => setting.size < below)?.size ?? DRAWN_SIZE;
  const design = designOf('cmsy', size);
  const stretch = design.parameter('outlineStretch');
  // A quad has the letter fit four times, and a glyph twice.
  const width = stretch * drawn.width + (design.parameter('quad') - stretch) / 2;
  const metrics = { ...drawn, width, skew: 0 };
  return glyphBox(drawn, metrics, design.fitting(drawn.width, width, true), setting);
}

/** One of the large symbols, in its first to fourth size, if there is such a one. */
export function largeBox(character: string, step: number, setting: Setting): GlyphBox | undefined {
  const design = setting.design('cmex');
  const metrics = design.character(`${character}${step}`);
  if (!metrics) return undefined;
  const drawn = drawnGlyph(SIZE_VARIANTS[step - 1] ?? '', character, setting);
  const fitting = design.fitting(drawn.width, metrics.width);
  const placed = ON_BASELINE.test(character) ? fitting : withMiddle(fitting, drawn, metrics);
  return glyphBox(drawn, metrics, placed, setting);
}

/** All sizes of a large symbol, from the smallest. */
export const largeBoxes = (character: string, setting: Setting): GlyphBox[] =>
  SIZE_VARIANTS.flatMap((_, index) => largeBox(character, index + 1, setting) ?? []);

/** A piece of a tall delimiter or of a brace. */
export function pieceBox(character: string, setting: Setting): GlyphBox {
  const piece = largeBoxes(character, setting)[0];
  if (!piece) throw new MathFault('the maths fonts lack one of its characters');
  return piece;
}

export const symbolBox = (character: string, setting: Setting): GlyphBox =>
  characterBox({ kind: 'character', character, variant: 'normal' }, setting);

export const withItalic = (box: GlyphBox): TexBox => ({ ...box, width: box.width + box.italic });
