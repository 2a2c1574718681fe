import { isSymbolFont, type PostScriptFont } from '../../../src/model/fonts.ts';
import { EM, type Face, type Glyph } from '../../../src/text/face.ts';
import type { GlyphRun } from '../../../src/text/layout.ts';
import { symbolCode } from '../../../src/text/symbol-encodings.ts';
import { type OutputLine, writeEach } from '../../shared/byte-writer.ts';
import { formatNumbers } from '../../shared/numbers.ts';
import { pathOperators } from '../shared/operators.ts';
import { literalString } from '../shared/values.ts';
import { DICTIONARY } from './prolog.ts';

interface ShownText {
  readonly font: string;
  /** The program that shows it at the current point. */
  readonly showing: string;
}

const LATIN_1 = /^[ -~\xa0-\xff]$/;
/** Escapes must stay whole when a long string is continued on the next line. */
const STRING_PIECE = /(?:\\\d{3}|\\.|.){1,60}/g;
const LONGEST_LINE = 240;

/**
 * The fonts of one document. Every device has the standard ones, but only their Latin-1 glyphs, so
 * all others are embedded as outlines.
 */
export class Fonts {
  readonly standard = new Set<PostScriptFont>();
  private readonly embedded = new Map<Face, { name: string; glyphs: Set<Glyph> }>();

  /** Text that the standard font has is shown as one string, by which psfrag finds it. */
  encode({ face, glyphs }: GlyphRun): ShownText[] {
    const stretches: { isStandard: boolean; glyphs: Glyph[] }[] = [];
    for (const glyph of glyphs) {
      const isStandard = standardCode(face, glyph) !== undefined;
      const last = stretches.at(-1);
      if (last?.isStandard === isStandard) last.glyphs.push(glyph);
      else stretches.push({ isStandard, glyphs: [glyph] });
    }
    return stretches.map((stretch) =>
      stretch.isStandard && face.standardName
        ? this.showStandard(face, face.standardName, stretch.glyphs)
        : this.showEmbedded(face, stretch.glyphs),
    );
  }

  definitions(): OutputLine[] {
    const standard = [...this.standard].flatMap((name) => [
      `%%IncludeResource: font ${name}`,
      ...(isSymbolFont(name) ? [] : [`/${encodedName(name)} /${name} latin`]),
    ]);
    const embedded = [...this.embedded].flatMap(([face, { name, glyphs }]) =>
      outlineFont(name, face, [...glyphs]),
    );
    return [...standard, ...embedded];
  }

  private showStandard(face: Face, name: PostScriptFont, glyphs: readonly Glyph[]): ShownText {
    this.standard.add(name);
    const codes = glyphs.map((glyph) => String.fromCharCode(standardCode(face, glyph) ?? 0));
    const string = literalString(codes.join(''));
    const lines = string.length > LONGEST_LINE ? (string.match(STRING_PIECE) ?? []) : [string];
    // A continued line must not begin like a DSC comment.
    const showing = `${lines.map((line) => line.replace(/^%/, '\\045')).join('\\\n')} show`;
    return { font: encodedName(name), showing };
  }

  private showEmbedded(face: Face, glyphs: readonly Glyph[]): ShownText {
    const font = this.embedded.get(face) ?? {
      name: `${face.name}-${this.embedded.size + 1}`,
      glyphs: new Set(),
    };
    this.embedded.set(face, font);
    for (const glyph of glyphs) font.glyphs.add(glyph);
    return { font: font.name, showing: glyphs.map(({ name }) => `/${name} glyphshow`).join('\n') };
  }
}

const encodedName = (name: PostScriptFont): string =>
  isSymbolFont(name) ? name : `${name}-Latin1`;

function standardCode({ standardName }: Face, { character }: Glyph): number | undefined {
  if (!standardName) return undefined;
  if (isSymbolFont(standardName)) return symbolCode(standardName, character);
  return LATIN_1.test(character) ? character.charCodeAt(0) : undefined;
}

/** A Type 3 font, whose glyphs are procedures. */
function outlineFont(name: string, face: Face, glyphs: readonly Glyph[]): OutputLine[] {
  const procedures = writeEach(glyphs, (glyph) => {
    const { minX = 0, minY = 0, maxX = 0, maxY = 0 } = glyph.box ?? {};
    const metrics = formatNumbers([glyph.advance, 0, minX, minY, maxX, maxY]);
    const outline = pathOperators(face.outline(glyph));
    return [`/${glyph.name} { ${metrics} setcachedevice`, outline, 'f }'];
  });
  const start = `/${name} <<
/FontType 3 /FontMatrix [${1 / EM} 0 0 ${1 / EM} 0 0] /FontBBox [0 0 0 0] /Encoding StandardEncoding
/BuildGlyph { //${DICTIONARY} begin exch /Glyphs get exch get exec end }
/Glyphs << /.notdef { 0 0 setcharwidth }`;
  return [start, procedures, '>> >> definefont pop'];
}
