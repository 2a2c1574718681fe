import { FigconvertError, quote } from '../../../diagnostics.ts';
import type { Host } from '../../../host.ts';
import { type Font, POSTSCRIPT_FONTS } from '../../../model/fonts.ts';
import { suggestion } from '../../../suggest.ts';
import type { Face } from '../../../text/face.ts';
import { openTypeFace } from '../../../text/opentype-face.ts';

const LATEX_FONT_NAMES = new Map<string, Font>([
  ['rm', 'latex-roman'],
  ['rmfamily', 'latex-roman'],
  ['bf', 'latex-bold'],
  ['bfseries', 'latex-bold'],
  ['it', 'latex-italic'],
  ['itshape', 'latex-italic'],
  ['sf', 'latex-sans'],
  ['sffamily', 'latex-sans'],
  ['tt', 'latex-typewriter'],
  ['ttfamily', 'latex-typewriter'],
]);

export function parseFont(name: string): Font {
  const wanted = name.toLowerCase().replace(/^\\/, '');
  const font =
    LATEX_FONT_NAMES.get(wanted) ??
    POSTSCRIPT_FONTS.find((known) => known.toLowerCase() === wanted);
  if (font) return font;
  throw new FigconvertError(`unknown font ${quote(name)}`, {
    hint:
      suggestion(name, POSTSCRIPT_FONTS) ??
      'give rm, bf, it, sf, tt or a name such as Helvetica-Bold',
  });
}

export async function loadFace(file: string, host: Host): Promise<Face> {
  const bytes = await host.readFile?.(file);
  if (!bytes) throw new FigconvertError(`cannot read the font ${file}`);
  try {
    return await openTypeFace(bytes);
  } catch {
    throw new FigconvertError(`${file} is not a font that can be used`, {
      hint: 'give a single OpenType or TrueType font (.otf or .ttf), not a collection',
    });
  }
}
