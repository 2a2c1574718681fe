import type { Budget } from '../../src/budget.ts';
import { solidColor } from '../../src/model/color.ts';
import { type FontFamily, fontTraits, isSymbolFont } from '../../src/model/fonts.ts';
import { textOutlines, textWidth } from '../../src/scene/glyphs.ts';
import type { TextMark } from '../../src/scene/scene.ts';
import { formatNumber } from '../numbers.ts';
import type { Canvas } from './canvas.ts';
import { pathElements } from './shape.ts';
import { attribute, escapeXml } from './xml.ts';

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

const ANCHORS = { left: undefined, center: 'middle', right: 'end' } as const;
/** Blanks that XML would otherwise drop or merge. */
const SIGNIFICANT_BLANKS = /^ | $| {2}/;

export function textElements(
  mark: TextMark,
  asOutlines: boolean,
  canvas: Canvas,
  budget: Budget,
): string {
  if (!asOutlines && viewersHaveFonts(mark)) {
    return textElement(mark, solidColor(mark.color), canvas);
  }

  const glyphs = pathElements(textOutlines(mark, budget), canvas);
  // Unless outlines were asked for, unpainted text over them can still be found and copied.
  if (!asOutlines) return `<g>${glyphs}${textElement(mark, 'none', canvas)}</g>`;
  return `<g role="img" aria-label="${escapeXml(mark.content)}">${glyphs}</g>`;
}

/** Browsers cannot reach Symbol and Dingbats by Unicode, and have neither TeX's fonts nor the user's. */
function viewersHaveFonts({ font, line }: TextMark): boolean {
  if (isSymbolFont(font)) return false;
  return line.missing.length > 0 || line.runs.every(({ face }) => face.standardName !== undefined);
}

function textElement(mark: TextMark, fill: string, canvas: Canvas): string {
  const { content, position } = mark;
  const { family, bold, italic } = fontTraits(mark.font);
  const attributes = [
    attribute('x', canvas.x(position)),
    attribute('y', canvas.y(position)),
    canvas.rotation(mark.angle, position),
    attribute('text-anchor', ANCHORS[mark.align]),
    heldWidth(mark),
    attribute('fill', fill),
    attribute('font-size', formatNumber(mark.size, 3)),
    attribute('font-family', FAMILIES[family]),
    family === 'Helvetica-Narrow' ? ' font-stretch="condensed"' : '',
    bold ? ' font-weight="bold"' : '',
    italic ? ' font-style="italic"' : '',
    SIGNIFICANT_BLANKS.test(content) ? ' xml:space="preserve"' : '',
  ];
  return `<text${attributes.join('')}>${escapeXml(content)}</text>`;
}

/** The viewer may substitute a wider font, which would run into its neighbours or off the page. */
function heldWidth(mark: TextMark): string {
  const width = textWidth(mark);
  // A character that we lack has a whole em of room, to which most scripts should not be stretched.
  if (width <= 0 || mark.line.missing.length > 0) return '';
  return ` textLength="${formatNumber(width)}" lengthAdjust="spacingAndGlyphs"`;
}
