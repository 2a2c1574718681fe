// Sets a run of text in one style as TeX does, with its kerns and its wider blanks after punctuation.

import { EM } from '../face.ts';
import { kerned, type TextLine, type Typesetter } from '../layout.ts';
import type { Dimensions } from './boxes.ts';
import type { Design } from './designs/design.ts';
import { widthIn } from './designs/faces.ts';
import { facesFor, type Style } from './style.ts';

/** Stands in a text where the next blank is an ordinary one, whatever came before, as for `\ `. */
export const PLAIN_SPACING = '\u200b';

/** TeX's space factor is 2000 or more after these, unless they follow a capital. Brackets and quotes keep it. */
const SENTENCE_END = /(?<![A-Z][)\]’”]*)[.?!:][)\]’”]*$/;
/** In characters: how far back a blank looks. */
export const SPACING_CONTEXT = 8;

export interface SetWords extends Dimensions {
  readonly content: string;
  readonly line: TextLine;
}

/** Lengths are in ems. `before` is the text that comes before it in its line. */
export function setWords(
  text: string,
  style: Style,
  typesetter: Typesetter,
  before = '',
): SetWords {
  const { faces, design } = facesFor(style);
  const composed = text.normalize('NFC');
  const content = composed.replaceAll(PLAIN_SPACING, '');
  const plain = typesetter.setLine(content, ...faces);
  const kerns = design ? kernsIn(composed, before, design) : [];

  let [width, height, depth] = [0, 0, 0];
  const shifts = plain.runs
    .flatMap(({ glyphs }) => glyphs)
    .map(({ character, advance, box }, index) => {
      const metrics = design?.character(character);
      const own = design && widthIn(design, character);
      const kern = kerns[index] ?? 0;
      width += (own ?? advance / EM) + kern;
      height = Math.max(height, metrics?.height ?? (box?.maxY ?? 0) / EM);
      depth = Math.max(depth, metrics?.depth ?? -(box?.minY ?? 0) / EM);
      // A glyph from a face that stands by gets TeX's width in this way too.
      return (own === undefined ? 0 : Math.round(own * EM) - advance) + Math.round(kern * EM);
    });
  return { content, line: kerned(plain, shifts), width, height, depth };
}

/** In ems: what is added after each character that shows. */
function kernsIn(text: string, before: string, design: Design): number[] {
  const characters = Array.from(text);
  let recent = before;
  return characters.flatMap((character, index) => {
    const endsSentence = character === ' ' && SENTENCE_END.test(recent);
    recent = (recent + character).slice(-SPACING_CONTEXT);
    if (character === PLAIN_SPACING) return [];
    if (endsSentence) return [design.parameter('extraSpace')];
    return [design.kern(character, characters[index + 1] ?? '')];
  });
}

/** In glyph units: the room that we leave after the ink of a slanted letter whose metrics do not say. */
const ITALIC_CLEARANCE = 40;

/** In ems: TeX's `\/` after this text. */
export function italicCorrection(text: string, style: Style, typesetter: Typesetter): number {
  const { faces, design } = facesFor(style);
  const last = text.normalize('NFD').replace(/\p{M}/gu, '').slice(-1);
  const known = design?.character(last)?.italic;
  if (known !== undefined || !style.italic) return known ?? 0;
  const { ink, advance } = typesetter.setLine(last, ...faces);
  return ink ? Math.max(ink.maxX - advance + ITALIC_CLEARANCE, 0) / EM : 0;
}
