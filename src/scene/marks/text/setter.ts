import { quote } from '../../../diagnostics.ts';
import { Memo } from '../../../memoize.ts';
import { drawablesIn, type Page, type Text } from '../../../model/figure.ts';
import { type Font, isLatexFont, postScriptFontFor } from '../../../model/fonts.ts';
import { BP_PER_PT } from '../../../model/units.ts';
import { bundledFace } from '../../../text/font-store.ts';
import { printable, type TextLine, Typesetter } from '../../../text/layout.ts';
import { styleOf } from '../../../text/tex/style.ts';
import { setWords } from '../../../text/tex/words.ts';
import type { FigureRequest } from '../../request.ts';
import type { Mark, Provenance, TextMark } from '../../scene.ts';
import type { View } from '../view.ts';
import { loadFace, parseFont } from './fonts.ts';
import { type Label, labelMarks, measuredLine, roughText } from './labels.ts';

/** Turns the texts of one figure into marks. */
export class TextSetter {
  private readonly defaultFont: Font | undefined;
  private labels = new Map<Text, Label>();
  /** The characters that no face has, each with the line on which it first stands. */
  private readonly missing = new Map<string, number | undefined>();

  private readonly lines = new Memo<TextLine>();

  private constructor(
    private readonly request: FigureRequest,
    private readonly typesetter: Typesetter,
  ) {
    const { font } = request.settings;
    this.defaultFont = font === undefined ? undefined : parseFont(font);
  }

  static async create(request: FigureRequest, pages: readonly Page[]): Promise<TextSetter> {
    const { settings, host } = request;
    const faces = await Promise.all(
      (settings.fallbackFont ?? []).map((file) => loadFace(file, host)),
    );
    const setter = new TextSetter(request, new Typesetter(faces));
    await setter.typesetLabels(pages);
    return setter;
  }

  marks(source: Text, from: Provenance, view: View): Mark[] {
    if (source.content === '') return [];
    const mark = this.literalMark(source, from, view);
    const label = this.labels.get(source);
    if (label?.box && mark.setByTex) {
      return [{ ...mark, line: measuredLine(label.box, label.style, mark.line) }];
    }
    const marks = label?.box ? labelMarks(label.box, label.style, mark, view) : [mark];
    if (!mark.setByTex && !source.hidden) this.noteMissing(marks);
    return marks;
  }

  /** Marks that count in the bounding box, though they are not drawn. */
  reservedMarks(source: Text, view: View): Mark[] {
    if (this.request.capabilities.text !== 'tex-labels' || this.isSetByTex(source)) return [];
    // -F enlarges the text in one half of a pair only, and both halves must still get the same box.
    const mark = this.literalMark(source, {}, view);
    return [1, this.request.figure.textScale ?? 1].map((unit) => ({
      ...mark,
      size: this.sizeOf(source, unit, view),
    }));
  }

  reportMissingCharacters(): void {
    if (this.missing.size === 0) return;
    const [line] = this.missing.values();
    const characters = quote([...this.missing.keys()].join(''));
    this.request.report.warn(`no font has the characters ${characters}`, {
      line,
      hint: 'supply one with --fallback-font FILE',
    });
  }

  private async typesetLabels(pages: readonly Page[]): Promise<void> {
    const { settings, capabilities } = this.request;
    const inPair = capabilities.text === 'tex-labels';
    const styles = new Map(
      drawablesIn(pages, 'text')
        .filter((text) => this.isLabel(text))
        .map((text) => [text, styleOf(this.fontOf(text), settings.fontSize ?? text.size, inPair)]),
    );
    if (styles.size === 0 && !settings.macros) return;
    const { setLabels } = await import('./label-setting.ts');
    const isSetByTex = inPair || capabilities.text === 'tex';
    this.labels = await setLabels(styles, isSetByTex, this.typesetter, this.request);
  }

  private isLabel({ tex }: Text): boolean {
    const { texLabels, allTextIsTex } = this.request.settings;
    return texLabels !== 'literal' && (tex === true || allTextIsTex === true);
  }

  private isSetByTex(source: Text): boolean {
    const { text } = this.request.capabilities;
    return text === 'tex' || (text === 'tex-labels' && this.isLabel(source));
  }

  private fontOf(source: Text): Font {
    const { font } = source;
    const { defaultFont = font } = this;
    if (font === 'latex-default') return defaultFont;
    // Times is PostScript's default. As in fig2dev, TeX puts no font of LaTeX's in its place.
    const keepsTimes = isLatexFont(defaultFont) && this.isSetByTex(source);
    return font === 'Times-Roman' && !keepsTimes ? defaultFont : font;
  }

  private literalMark(source: Text, { groups, comments, clip }: Provenance, view: View): TextMark {
    const { settings, figure } = this.request;
    const setByTex = this.isSetByTex(source);
    const label = this.labels.get(source);
    const tex = setByTex && label?.source !== undefined;
    const font = this.fontOf(source);
    const content = label?.source ?? printable(source.content);
    const drawnUnit = settings.trueFontSize ? 1 : (figure.textScale ?? 1);
    const shown = tex ? roughText(content) : content;
    const size = settings.fontSize ?? source.size;
    const inTexFont = setByTex && isLatexFont(font);
    const line = this.lines.get([label?.style, inTexFont && size, font, shown], () => {
      // Plain text among labels keeps to their fonts.
      const style = label?.style ?? (inTexFont ? styleOf(font, size) : undefined);
      if (style) return setWords(shown, style, this.typesetter).line;
      return this.typesetter.setLine(shown, bundledFace(postScriptFontFor(font)));
    });
    return {
      kind: 'text',
      source,
      groups,
      comments,
      clip,
      content,
      setByTex,
      tex,
      isGuessed: label?.isGuessed,
      font,
      size: this.sizeOf(source, setByTex ? BP_PER_PT : drawnUnit, view),
      color: view.color(source.color),
      position: view.point(source.position),
      align: source.align ?? 'left',
      angle: source.angle ?? 0,
      line,
    };
  }

  /** `unit` is the length of a point of the text's size, in bp. */
  private sizeOf(source: Text, unit: number, view: View): number {
    const { fontSize = source.size, keepFontSize } = this.request.settings;
    const fixed = keepFontSize === true || (source.rigid === true && this.isSetByTex(source));
    return fontSize * unit * (fixed ? 1 : view.magnification);
  }

  private noteMissing(marks: readonly Mark[]): void {
    for (const mark of marks) {
      for (const character of mark.kind === 'text' ? mark.line.missing : []) {
        if (!this.missing.has(character)) this.missing.set(character, mark.source?.line);
      }
    }
  }
}
