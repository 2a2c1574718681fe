import { assemble, type TexBox } from '../boxes.ts';
import { chooseFont } from './fonts.ts';
import { characterBox, type GlyphBox, largeBoxes, withItalic } from './glyphs.ts';
import {
  type Accent,
  type Atom,
  type Character,
  type MathList,
  soleCharacter,
  soleNucleus,
} from './noads.ts';
import type { Setting } from './setting.ts';

/** An accent over an accent has the skew of the letter below both, as in amsmath. */
function skewOf(body: MathList, setting: Setting): number {
  const inner = soleNucleus(body);
  if (inner?.kind === 'accent') return skewOf(inner.body, setting);
  const character = soleCharacter(body);
  return character ? characterBox(character, setting).skew : 0;
}

/** The accent's glyph, and the height of the letters that it is drawn for. */
function markFor(
  { accent, isWide }: Accent,
  width: number,
  setting: Setting,
): { mark: GlyphBox; xHeight: number } {
  const sizes = isWide ? largeBoxes(accent, setting) : [];
  const wide = sizes.findLast((size) => size.width <= width) ?? sizes[0];
  if (wide) return { mark: wide, xHeight: setting.extension('xHeight') };
  const character: Character = { kind: 'character', character: accent, variant: 'normal' };
  const { family = 'cmr' } = chooseFont(character, setting.formula.isBold);
  const xHeight = setting.design(family).parameter('xHeight') * setting.size;
  return { mark: characterBox(character, setting), xHeight };
}

/** `scripts` go on the letter below the accent, which must then be a single character. */
export function accentBox(
  accent: Accent,
  setting: Setting,
  scripts?: Pick<Atom, 'sup' | 'sub'>,
): TexBox {
  const bare = setting.cramped().box(accent.body);
  const { mark, xHeight } = markFor(accent, bare.width, setting);
  const body = scripts ? setting.box(accent.body.map((noad) => ({ ...noad, ...scripts }))) : bare;
  const box = withItalic(mark);
  const x = skewOf(accent.body, setting) + (bare.width - box.width) / 2;
  return assemble(body.width, [{ box: body }, { box, x, y: Math.max(bare.height - xHeight, 0) }]);
}
