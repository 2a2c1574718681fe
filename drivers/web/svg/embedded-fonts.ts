import { toBase64 } from '../../../src/bytes.ts';
import { fingerprintOfParts } from '../../../src/fingerprint.ts';
import type { Mark } from '../../../src/scene/scene.ts';
import type { Face, Glyph } from '../../../src/text/face.ts';
import { packOutline } from '../../../src/text/font-tables.ts';
import { OWN_ID_START } from './canvas.ts';
import { codePointOf, openTypeFont } from './opentype-font.ts';

export interface EmbeddedFonts {
  /** The family name of each face's subset. */
  readonly families: ReadonlyMap<Face, string>;
  /** A `@font-face` rule for each. */
  readonly rules: readonly string[];
}

/** A font for each face among the marks, with just the glyphs that they show. */
export async function embedFonts(marks: readonly Mark[]): Promise<EmbeddedFonts> {
  const families = new Map<Face, string>();
  const rules: string[] = [];
  for (const [face, used] of glyphsByFace(marks)) {
    const glyphs = [...used].sort((a, b) => codePointOf(a) - codePointOf(b));
    const family = familyName(face, glyphs);
    const data = toBase64(await openTypeFont(family, face, glyphs));
    families.set(face, family);
    rules.push(`@font-face{font-family:${family};src:url(data:font/otf;base64,${data})}`);
  }
  return { families, rules };
}

function glyphsByFace(marks: readonly Mark[]): Map<Face, Set<Glyph>> {
  const byFace = new Map<Face, Set<Glyph>>();
  for (const mark of marks) {
    if (mark.kind !== 'text') continue;
    const missing = new Set(mark.line.missing);
    for (const { face, glyphs } of mark.line.runs) {
      // The viewer may have the characters that we lack, which is better than our empty frames.
      if (glyphs.every(({ character }) => missing.has(character))) continue;
      const used = byFace.get(face) ?? new Set();
      for (const glyph of glyphs) used.add(glyph);
      byFace.set(face, used);
    }
  }
  return byFace;
}

/**
 * The figures in a web page share their families, so the name comes from the glyphs. It has nothing of
 * the face's own name, which a licence may reserve for the unchanged font.
 */
function familyName(face: Face, glyphs: readonly Glyph[]): string {
  const contents = glyphs.map(
    (glyph) => `${glyph.character} ${glyph.advance} ${packOutline(face.outline(glyph))}\n`,
  );
  return `${OWN_ID_START}${fingerprintOfParts(contents)}`;
}
