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
import type { Face } from '../face.ts';
import { bundledFace } from '../font-store.ts';

export interface Style {
  /** One of the document's, or the PostScript family that the author chose. */
  readonly family: DocumentStyle['family'] | FontFamily;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly smallCaps?: boolean;
  readonly boldMath?: boolean;
  /** In points. */
  readonly size: number;
  /** Undefined for the label's own. */
  readonly color?: RgbColor;
  /** LaTeX's letter for the side that the lines of a paragraph keep to. */
  readonly side?: 'l' | 'c' | 'r';
}

/** `inDocumentFont` is for an output that gives up PostScript fonts for the document's nearest. */
export function styleOf(font: Font, size: number, inDocumentFont = false): Style {
  const isOwn = !inDocumentFont && !isLatexFont(font) && !isSymbolFont(font);
  return { ...(isOwn ? fontTraits(font) : documentStyle(font)), size };
}

/** The Computer Modern faces that the build prepares, by family and then by `bold` and `italic`. */
const DOCUMENT_FACES = {
  roman: [
    ['cmr', 'cmti'],
    ['cmbx', 'cmbxti'],
  ],
  sans: [
    ['cmss', 'cmssi'],
    ['cmssbx', 'cmssbx'],
  ],
  typewriter: [
    ['cmtt', 'cmtt'],
    ['cmtt', 'cmtt'],
  ],
} as const;

const isDocumentFamily = (family: Style['family']): family is DocumentStyle['family'] =>
  family in DOCUMENT_FACES;

export interface Faces {
  /** The standard font that is the face, or that supplies what the face lacks. */
  readonly font: Font;
  readonly faces: readonly [Face, ...Face[]];
}

export function facesFor({ family, bold, italic }: Style): Faces {
  if (!isDocumentFamily(family)) {
    const font = standardFont(family, bold, italic);
    return { font, faces: [bundledFace(font)] };
  }
  const font = standardFont(fontTraits(`latex-${family}`).family, bold, italic);
  const own = DOCUMENT_FACES[family][bold ? 1 : 0][italic ? 1 : 0];
  return { font, faces: [bundledFace(own), bundledFace(font)] };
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
