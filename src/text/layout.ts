import { type Box, Extent } from '../geometry/box.ts';
import type { Face, Glyph } from './face.ts';
import { bundledFace } from './font-store.ts';
import { missingFace } from './missing-face.ts';

/** Neighbouring glyphs of one face. Lengths are in glyph units. */
export interface GlyphRun {
  readonly face: Face;
  readonly glyphs: readonly Glyph[];
  /** From the start of the line. */
  readonly offset: number;
  /** How far it starts from the end of the run before it. */
  readonly kern?: number;
}

/** Glyphs set side by side, with no ligatures. Lengths are in glyph units. */
export interface TextLine {
  readonly runs: readonly GlyphRun[];
  readonly advance: number;
  readonly ink: Box | undefined;
  /** The characters that no face has. Each is shown as an empty frame. */
  readonly missing: readonly string[];
}

/** Each glyph of a line, with its face and its distance from the start. */
export function* placedGlyphs({
  runs,
}: TextLine): Generator<{ face: Face; glyph: Glyph; pen: number }> {
  for (const { face, glyphs, offset } of runs) {
    let pen = offset;
    for (const glyph of glyphs) {
      yield { face, glyph, pen };
      pen += glyph.advance;
    }
  }
}

/** The line with each of `kerns` added after the glyph of that index. */
export function kerned(line: TextLine, kerns: readonly number[]): TextLine {
  if (kerns.every((kern) => kern === 0)) return line;
  const runs: { face: Face; glyphs: Glyph[]; offset: number; kern: number }[] = [];
  const ink = new Extent();
  let advance = 0;
  for (const [index, { face, glyph }] of Array.from(placedGlyphs(line)).entries()) {
    const [run, kern] = [runs.at(-1), kerns[index - 1] ?? 0];
    if (run?.face === face && kern === 0) run.glyphs.push(glyph);
    else runs.push({ face, glyphs: [glyph], offset: advance, kern });
    addInk(ink, glyph, advance);
    advance += glyph.advance + (kerns[index] ?? 0);
  }
  return { ...line, runs, advance, ink: ink.box };
}

function addInk(ink: Extent, { box }: Glyph, pen: number): void {
  if (!box) return;
  ink.addXY(pen + box.minX, box.minY);
  ink.addXY(pen + box.maxX, box.maxY);
}

/** Tried in turn for a character that the chosen face lacks. */
const STAND_BY_FACES = ['Times-Roman', 'Symbol', 'ZapfDingbats'];

/** Sets lines of text for one conversion. */
export class Typesetter {
  private readonly missing = missingFace();

  constructor(private readonly fallbacks: readonly Face[] = []) {}

  /** Each character comes from the first face that has it. */
  setLine(text: string, ...preferred: readonly Face[]): TextLine {
    const runs: { face: Face; glyphs: Glyph[]; offset: number }[] = [];
    const missing: string[] = [];
    const ink = new Extent();
    let advance = 0;
    for (const character of text) {
      const face = this.faceWith(character, preferred);
      const glyph = face.glyph(character) ?? this.missing.glyph(character);
      if (face === this.missing) missing.push(character);

      const run = runs.at(-1);
      if (run?.face === face) run.glyphs.push(glyph);
      else runs.push({ face, glyphs: [glyph], offset: advance });

      addInk(ink, glyph, advance);
      advance += glyph.advance;
    }
    return { runs, advance, ink: ink.box, missing };
  }

  private faceWith(character: string, preferred: readonly Face[]): Face {
    for (const face of preferred) if (face.glyph(character)) return face;
    const standBy = STAND_BY_FACES.find((name) => bundledFace(name).glyph(character));
    if (standBy) return bundledFace(standBy);
    return this.fallbacks.find((face) => face.glyph(character)) ?? this.missing;
  }
}

const BEYOND_PRINTABLE_ASCII = /[^ -~]/;
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060\ufeff\ufffe\uffff\ud800-\udfff]/gu;
const SOFT_HYPHEN = '\u00ad';

/** One line, with accents composed. xfig shows a soft hyphen as a hyphen. */
export function printable(text: string): string {
  if (!BEYOND_PRINTABLE_ASCII.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
    .replace(INVISIBLE, '')
    .replaceAll(SOFT_HYPHEN, '-');
}
