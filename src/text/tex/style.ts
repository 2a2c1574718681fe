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
import type { Design } from './designs/design.ts';
import { type DesignedFace, designedFace } from './designs/faces.ts';

export interface Style {
  /** One of the document's, or the PostScript family that the author chose. */
  readonly family: DocumentStyle['family'] | FontFamily;
  readonly bold: boolean;
  readonly italic: boolean;
  /** The italic is the upright face, slanted. */
  readonly slanted?: boolean;
  /** `small letters` is for the capitals that stand for those. */
  readonly smallCaps?: boolean | 'small letters';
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

interface Faces {
  /** The standard font that is the face, or that supplies what the face lacks. */
  readonly font: Font;
  readonly faces: readonly Face[];
  /** TeX's metrics of the first face, if it is one of the document's. */
  readonly design?: Design;
}

export function facesFor(style: Style): Faces {
  const { family, bold, italic } = style;
  if (!isDocumentFamily(family)) {
    const font = standardFont(family, bold, italic);
    return { font, faces: [bundledFace(font)] };
  }
  const font = standardFont(fontTraits(`latex-${family}`).family, bold, italic);
  const face = documentFace(family, style);
  return { font, faces: [face, bundledFace(font)], design: face.design };
}

function documentFace(family: DocumentStyle['family'], style: Style): DesignedFace {
  const { bold, italic, slanted, smallCaps, size } = style;
  const [upright, cursive, oblique] = DOCUMENT_FACES[family][bold ? 1 : 0];
  const sloped = slanted ? oblique : cursive;
  const own = italic ? sloped : upright;
  if (!smallCaps || own !== 'cmr') return designedFace(own, size);
  return designedFace(smallCaps === 'small letters' ? 'cmcscsmall' : 'cmcsc', size, own);
}

/** In ems: what stands for TeX's parameters in a PostScript font. */
const USUAL = { quad: 1, xHeight: 0.43, space: 1 / 3 };

/** In points: the font's em, its ex or its blank. */
export function fontLength(name: keyof typeof USUAL, style: Style): number {
  const { family, size } = style;
  if (!isDocumentFamily(family)) return USUAL[name] * size;
  return documentFace(family, style).design.parameter(name) * size;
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
