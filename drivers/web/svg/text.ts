import type { Budget } from '../../../src/budget.ts';
import { Memo } from '../../../src/memoize.ts';
import { solidColor } from '../../../src/model/color.ts';
import { type Font, type FontFamily, fontTraits, isSymbolFont } from '../../../src/model/fonts.ts';
import { textOutlines, textWidth } from '../../../src/scene/glyphs.ts';
import type { TextMark } from '../../../src/scene/scene.ts';
import { EM, type Face } from '../../../src/text/face.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { escapeXml } from '../shared/xml.ts';
import type { Canvas } from './canvas.ts';
import type { Shapes } from './shape.ts';
import type { Inheritance, Style } from './style.ts';

export type TextMode = 'text' | 'outlines' | 'embedded';

interface TextSettings {
  readonly mode: TextMode;
  /** The family names of the faces that are embedded. */
  readonly families: ReadonlyMap<Face, string> | undefined;
}

const TIMES = "'Nimbus Roman', Times, 'Times New Roman', 'Liberation Serif', serif";

/** URW's face, then those with the same widths on macOS, Windows and Linux, then the kind. */
const FAMILIES: Record<FontFamily, string> = {
  Times: TIMES,
  AvantGarde: "'URW Gothic', 'ITC Avant Garde Gothic', 'Century Gothic', sans-serif",
  Bookman: "'URW Bookman', 'ITC Bookman', 'Bookman Old Style', serif",
  Courier: "'Nimbus Mono PS', Courier, 'Courier New', 'Liberation Mono', monospace",
  Helvetica: "'Nimbus Sans', Helvetica, Arial, 'Liberation Sans', sans-serif",
  'Helvetica-Narrow':
    "'Nimbus Sans Narrow', 'Helvetica Narrow', 'Arial Narrow', 'Liberation Sans Narrow', sans-serif",
  NewCenturySchlbk: "C059, 'New Century Schoolbook', 'Century Schoolbook', serif",
  Palatino: "P052, Palatino, 'Palatino Linotype', 'Book Antiqua', serif",
  ZapfChancery: "Z003, 'ITC Zapf Chancery', 'Apple Chancery', 'Monotype Corsiva', cursive",
  Symbol: TIMES,
  ZapfDingbats: 'sans-serif',
};

const ANCHORS = { left: 'start', center: 'middle', right: 'end' } as const;
/** Blanks that XML would otherwise drop or merge. */
const SIGNIFICANT_BLANKS = /^ | $| {2}/;

/** Writes the elements of text marks. */
export class Texts {
  private readonly styles = new Memo<Style>();

  constructor(
    private readonly canvas: Canvas,
    private readonly shapes: Shapes,
    private readonly settings: TextSettings,
    private readonly budget: Budget,
  ) {}

  /** One for each of the mark's elements. */
  stylesOf(mark: TextMark): readonly Style[] {
    if (this.isPaintedAsText(mark)) return [this.textStyle(mark, solidColor(mark.color))];
    const outlines = this.shapes.stylesOf({ fill: mark.color, nonZero: true });
    return this.settings.mode === 'outlines'
      ? outlines
      : [...outlines, this.textStyle(mark, 'none')];
  }

  write(mark: TextMark, around: Inheritance): void {
    if (this.isPaintedAsText(mark)) {
      this.writeElement(mark, solidColor(mark.color), around);
      return;
    }
    const { out } = this.canvas;
    const onlyOutlines = this.settings.mode === 'outlines';
    out.write`<g${onlyOutlines ? labelAttributes(mark.content) : ''}>`;
    this.shapes.write(textOutlines(mark, this.budget), around);
    // Unless outlines were asked for, unpainted text over them can still be found and copied.
    if (!onlyOutlines) this.writeElement(mark, 'none', around);
    out.text('</g>');
  }

  private isPaintedAsText(mark: TextMark): boolean {
    const { mode } = this.settings;
    return mode === 'embedded' || (mode === 'text' && viewersHaveFonts(mark));
  }

  private textStyle({ font, size, align, line }: TextMark, fill: string): Style {
    const embedded = this.embeddedFamily(line.runs[0]?.face);
    return this.styles.get([embedded, font, size, fill, align], () => {
      const { family, bold, italic } = fontTraits(font);
      return {
        fill,
        stroke: 'none',
        'text-anchor': ANCHORS[align],
        'font-size': formatNumber(size, 3),
        'font-family': familyList(font, embedded),
        'font-stretch': family === 'Helvetica-Narrow' ? 'condensed' : 'normal',
        'font-weight': bold ? 'bold' : 'normal',
        'font-style': italic ? 'italic' : 'normal',
      };
    });
  }

  private embeddedFamily(face: Face | undefined): string | undefined {
    return face && this.settings.families?.get(face);
  }

  private writeElement(mark: TextMark, fill: string, around: Inheritance): void {
    const { canvas } = this;
    const { content, position } = mark;
    const out = canvas.out.text('<text');
    canvas.position(position);
    canvas.rotation(mark.angle, position);
    // The viewer may substitute a wider font, which would run into its neighbours or off the page.
    // But a character that we lack has a whole em of room, to which most scripts should not be stretched.
    if (textWidth(mark) > 0 && mark.line.missing.length === 0) {
      out.write` textLength="${textWidth(mark)}" lengthAdjust="spacingAndGlyphs"`;
    }
    out.text(around.attributes(this.textStyle(mark, fill)));
    if (SIGNIFICANT_BLANKS.test(content)) out.text(' xml:space="preserve"');
    out.write`>${this.settings.families ? this.spans(mark) : escapeXml(content)}</text>`;
  }

  /** Two subsets may have the same character, so each run of glyphs names its own. */
  private spans({ font, size, line: { runs } }: TextMark): string {
    const first = this.embeddedFamily(runs[0]?.face);
    const spans = runs.map(({ face, glyphs, kern }) => {
      const text = escapeXml(glyphs.map(({ character }) => character).join(''));
      const own = this.embeddedFamily(face);
      const family =
        own === undefined || own === first ? '' : ` font-family="${familyList(font, own)}"`;
      const shift = kern ? ` dx="${formatNumber((kern * size) / EM, 3)}"` : '';
      return family || shift ? `<tspan${family}${shift}>${text}</tspan>` : text;
    });
    return spans.join('');
  }
}

/** For a group that a screen reader announces. */
export const labelAttributes = (label: string): string =>
  ` role="img" aria-label="${escapeXml(label)}"`;

/** Browsers cannot reach Symbol and Dingbats by Unicode, and have neither TeX's fonts nor the user's. */
function viewersHaveFonts({ font, line }: TextMark): boolean {
  if (isSymbolFont(font)) return false;
  return line.missing.length > 0 || line.runs.every(({ face }) => face.standardName !== undefined);
}

/** The usual families follow an embedded one, for viewers that ignore `@font-face`. */
function familyList(font: Font, embedded: string | undefined): string {
  const usual = FAMILIES[fontTraits(font).family];
  return embedded === undefined ? usual : `${embedded}, ${usual}`;
}
