import { FigconvertError, quote } from '../diagnostics.ts';
import type { Text } from '../model/figure.ts';
import { type Font, isLatexFont, POSTSCRIPT_FONTS, postScriptFontFor } from '../model/fonts.ts';
import { BP_PER_PT } from '../model/units.ts';
import { suggestion } from '../suggest.ts';
import type { Face } from '../text/face.ts';
import { bundledFace } from '../text/font-store.ts';
import { printable, type TextLine, Typesetter } from '../text/layout.ts';
import { openTypeFace } from '../text/opentype-face.ts';
import type { FigureRequest, View } from './context.ts';
import type { Mark, TextMark } from './scene.ts';

/** A LaTeX document's fonts are up to this much wider than the faces with which we measure them. */
const DOCUMENT_FONT_ALLOWANCE = 1.15;

/** Turns the texts of one figure into marks. */
export class TextSetter {
  private readonly request: FigureRequest;
  private readonly typesetter: Typesetter;
  private readonly defaultFont: Font | undefined;
  private readonly missing = new Map<string, number | undefined>();

  private constructor(request: FigureRequest, fallbacks: readonly Face[]) {
    const { font } = request.settings;
    this.request = request;
    this.typesetter = new Typesetter(fallbacks);
    this.defaultFont = font === undefined ? undefined : parseFont(font);
  }

  static async create(request: FigureRequest): Promise<TextSetter> {
    const files = request.settings.fallbackFont ?? [];
    return new TextSetter(request, await Promise.all(files.map((file) => loadFace(file, request))));
  }

  marks(source: Text, view: View): Mark[] {
    const { settings, capabilities } = this.request;
    const flagged = source.tex === true || settings.allTextIsTex === true;
    const setByTex = capabilities.text === 'tex' || (capabilities.text === 'tex-labels' && flagged);
    const isDefault = source.font === 'latex-default' || source.font === 'Times-Roman';
    const font = (isDefault ? this.defaultFont : undefined) ?? source.font;

    const content = printable(source.content);
    const line = this.typesetter.setLine(content, bundledFace(postScriptFontFor(font)));
    if (!setByTex && !source.hidden) this.noteMissing(line, source);
    const mark: TextMark = {
      kind: 'text',
      source,
      content,
      setByTex,
      tex: flagged && setByTex,
      font,
      size: this.sizeOf(source, setByTex, view),
      color: view.color(source.color),
      position: view.point(source.position),
      align: source.align ?? 'left',
      angle: source.angle ?? 0,
      line: setByTex && isLatexFont(font) ? widened(line) : line,
    };
    return [mark];
  }

  reportMissingCharacters(): void {
    if (this.missing.size === 0) return;
    const [line] = this.missing.values();
    this.request.report.warn(
      `no font has the characters ${quote([...this.missing.keys()].join(''))}`,
      {
        line,
        hint: 'supply one with --fallback-font FILE',
      },
    );
  }

  private noteMissing({ missing }: TextLine, { line }: Text): void {
    for (const character of missing) {
      if (!this.missing.has(character)) this.missing.set(character, line);
    }
  }

  private sizeOf({ size, rigid }: Text, setByTex: boolean, view: View): number {
    const { settings, figure } = this.request;
    const drawnUnit = settings.trueFontSize ? 1 : (figure.textScale ?? 1);
    const fixed = settings.keepFontSize === true || (setByTex && rigid === true);
    return (
      (settings.fontSize ?? size) *
      (setByTex ? BP_PER_PT : drawnUnit) *
      (fixed ? 1 : view.magnification)
    );
  }
}

function widened(line: TextLine): TextLine {
  const advance = line.advance * DOCUMENT_FONT_ALLOWANCE;
  return {
    ...line,
    advance,
    ink: line.ink && {
      ...line.ink,
      minX: Math.min(line.ink.minX, 0),
      maxX: Math.max(line.ink.maxX, advance),
    },
  };
}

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

function parseFont(name: string): Font {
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

async function loadFace(file: string, { host }: FigureRequest): Promise<Face> {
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
