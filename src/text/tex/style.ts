import type { RgbColor } from '../../model/color.ts';
import {
  type DocumentStyle,
  documentStyle,
  type Font,
  type FontFamily,
  fontTraits,
  isLatexFont,
  isSymbolFont,
  POSTSCRIPT_FONTS,
  postScriptFontFor,
} from '../../model/fonts.ts';
import { bundledFace } from '../font-store.ts';

export interface Style {
  /** One of the document's, or the PostScript family that the author chose. */
  readonly family: DocumentStyle['family'] | FontFamily;
  readonly bold: boolean;
  readonly italic: boolean;
  /** The italic is the upright face, slanted. */
  readonly slanted?: boolean;
  readonly smallCaps?: boolean;
  readonly boldMath?: boolean;
  /** In points. */
  readonly size: number;
  /** From one baseline to the next, in points. */
  readonly leading: number;
  /** In points, within a paragraph. */
  readonly lineWidth?: number;
  /** Undefined for the label's own. */
  readonly color?: RgbColor;
  /** LaTeX's letter for the side that the lines of a paragraph keep to. Without one they are justified. */
  readonly side?: 'l' | 'c' | 'r';
}

const LEADING = 1.2;

/** `inDocumentFont` is for an output that gives up PostScript fonts for the document's nearest. */
export function styleOf(font: Font, size: number, inDocumentFont = false): Style {
  const isOwn = !inDocumentFont && !isLatexFont(font) && !isSymbolFont(font);
  return { ...(isOwn ? fontTraits(font) : documentStyle(font)), size, leading: LEADING * size };
}

/** The Computer Modern faces that the build prepares, by family and then by `bold`: upright, italic and slanted. */
const DOCUMENT_FACES = {
  roman: [
    ['cmr', 'cmti', 'cmsl'],
    ['cmbx', 'cmbxti', 'cmbxsl'],
  ],
  sans: [
    ['cmss', 'cmssi', 'cmssi'],
    ['cmssbx', 'cmssbx', 'cmssbx'],
  ],
  typewriter: [
    ['cmtt', 'cmsltt', 'cmsltt'],
    ['cmtt', 'cmsltt', 'cmsltt'],
  ],
} as const;

const isDocumentFamily = (family: Style['family']): family is DocumentStyle['family'] =>
  family in DOCUMENT_FACES;

/** `font` is the standard font that is the face, or that supplies what the face lacks. */
export function facesFor({ family, bold, italic, slanted }: Style) {
  if (!isDocumentFamily(family)) {
    const font = standardFont(family, bold, italic);
    return { font, faces: [bundledFace(font)] as const };
  }
  const font = standardFont(fontTraits(`latex-${family}`).family, bold, italic);
  const [upright, cursive, oblique] = DOCUMENT_FACES[family][bold ? 1 : 0];
  const sloped = slanted ? oblique : cursive;
  const own = italic ? sloped : upright;
  return { font, faces: [bundledFace(own), bundledFace(font)] as const };
}

function standardFont(family: FontFamily, bold: boolean, italic: boolean): Font {
  const members = POSTSCRIPT_FONTS.filter(
    (font) => font.startsWith(family) && fontTraits(font).family === family,
  );
  const match = members.find(
    (font) => fontTraits(font).bold === bold && fontTraits(font).italic === italic,
  );
  return match ?? members[0] ?? postScriptFontFor('latex-default');
}
