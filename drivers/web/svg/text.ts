import type { Budget } from '../../../src/budget.ts';
import { Memo } from '../../../src/memoize.ts';
import { solidColor } from '../../../src/model/color.ts';
import { type Font, type FontFamily, fontTraits, isSymbolFont } from '../../../src/model/fonts.ts';
import { textOutlines, textWidth } from '../../../src/scene/glyphs.ts';
import type { TextMark } from '../../../src/scene/scene.ts';
import { encoded } from '../../shared/byte-writer.ts';
import { formatNumber } from '../../shared/numbers.ts';
import type { Canvas } from './canvas.ts';
import type { Shapes } from './shape.ts';
import { escapeXml } from '../shared/xml.ts';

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

const ANCHORS = { left: '', center: ' text-anchor="middle"', right: ' text-anchor="end"' } as const;
/** Blanks that XML would otherwise drop or merge. */
const SIGNIFICANT_BLANKS = /^ | $| {2}/;

/** Writes the elements of text marks. */
export class Texts {
  private readonly fonts = new Memo<Uint8Array>();

  constructor(
    private readonly canvas: Canvas,
    private readonly shapes: Shapes,
    private readonly budget: Budget,
  ) {}

  write(mark: TextMark, asOutlines: boolean): void {
    const { out } = this.canvas;
    if (!asOutlines && viewersHaveFonts(mark)) {
      this.writeElement(mark, solidColor(mark.color));
      return;
    }
    out.text(asOutlines ? labelledGroup(mark.content) : '<g>');
    this.shapes.write(textOutlines(mark, this.budget));
    // Unless outlines were asked for, unpainted text over them can still be found and copied.
    if (!asOutlines) this.writeElement(mark, 'none');
    out.text('</g>');
  }

  private writeElement(mark: TextMark, fill: string): void {
    const { canvas } = this;
    const { content, position, font, size } = mark;
    const out = canvas.out.text('<text');
    canvas.position(position);
    canvas.rotation(mark.angle, position);
    out.text(ANCHORS[mark.align]);
    // The viewer may substitute a wider font, which would run into its neighbours or off the page.
    // But a character that we lack has a whole em of room, to which most scripts should not be stretched.
    if (textWidth(mark) > 0 && mark.line.missing.length === 0) {
      out.write` textLength="${textWidth(mark)}" lengthAdjust="spacingAndGlyphs"`;
    }
    out.write` fill="${fill}"`.bytes(
      this.fonts.get([font, size], () => fontAttributes(font, size)),
    );
    if (SIGNIFICANT_BLANKS.test(content)) out.text(' xml:space="preserve"');
    out.write`>${escapeXml(content)}</text>`;
  }
}

/** The start of a group that a screen reader announces. */
export const labelledGroup = (label: string): string =>
  `<g role="img" aria-label="${escapeXml(label)}">`;

/** Browsers cannot reach Symbol and Dingbats by Unicode, and have neither TeX's fonts nor the user's. */
function viewersHaveFonts({ font, line }: TextMark): boolean {
  if (isSymbolFont(font)) return false;
  return line.missing.length > 0 || line.runs.every(({ face }) => face.standardName !== undefined);
}

function fontAttributes(font: Font, size: number): Uint8Array {
  const { family, bold, italic } = fontTraits(font);
  const attributes = [
    ` font-size="${formatNumber(size, 3)}" font-family="${FAMILIES[family]}"`,
    family === 'Helvetica-Narrow' ? ' font-stretch="condensed"' : '',
    bold ? ' font-weight="bold"' : '',
    italic ? ' font-style="italic"' : '',
  ];
  return encoded(attributes.join(''));
}
