import { commonest, groupBy } from '../../../../../src/geometry/list.ts';
import { fontTraits, isLatexFont } from '../../../../../src/model/fonts.ts';
import { BP_PER_PT } from '../../../../../src/model/units.ts';
import { textWidth } from '../../../../../src/scene/glyphs.ts';
import type { TextMark } from '../../../../../src/scene/scene.ts';
import { formatNumber } from '../../../../shared/numbers.ts';
import { LEADING, nfssNames } from '../../../shared/fonts.ts';
import { type FontSettings, isInSymbols, texFont } from '../../../shared/text.ts';
import type { Facet } from '../../styles.ts';
import { roundTo } from '../measures.ts';

/** In pt, as in a document of 10 pt: the size and the distance of the lines. */
const NAMED_SIZES = [
  ['tiny', 5, 6],
  ['scriptsize', 7, 8],
  ['footnotesize', 8, 9.5],
  ['small', 9, 11],
  ['normalsize', 10, 12],
  ['large', 12, 14],
  ['Large', 14.4, 18],
  ['LARGE', 17.28, 22],
  ['huge', 20.74, 25],
  ['Huge', 24.88, 30],
] as const;
/** By how much another size may change a text: as a share, and in bp for the widest of them. */
const RESIZING = { share: 0.07, width: 2.5 };
/** In pt. TeX refuses a font of 2,048 pt or more. */
const SIZE_RANGE = { min: 0.1, max: 2000 };
const NORMAL_FACE = '\\normalfont';

export interface Size {
  readonly name: string;
  readonly command: string;
  /** In bp. */
  readonly em: number;
  readonly leading: number;
}

const NORMAL_SIZE = namedSize(NAMED_SIZES[4]);

function namedSize([name, size, leading]: (typeof NAMED_SIZES)[number]): Size {
  return { name, command: `\\${name}`, em: size * BP_PER_PT, leading: leading * BP_PER_PT };
}

/** LaTeX's name for the size if no text would show the difference, or else the roundest number. */
function sizeFor(em: number, marks: readonly TextMark[]): Size {
  const widest = marks.reduce((most, mark) => Math.max(most, textWidth(mark)), 0);
  const fits = (size: number): boolean => {
    const change = Math.abs((size * BP_PER_PT) / em - 1);
    return change <= RESIZING.share && change * widest <= RESIZING.width;
  };
  const wanted = Math.min(Math.max(em / BP_PER_PT, SIZE_RANGE.min), SIZE_RANGE.max);
  const [named] = NAMED_SIZES.filter(([, size]) => fits(size)).sort(
    (a, b) => Math.abs(a[1] - wanted) - Math.abs(b[1] - wanted),
  );
  if (named) return namedSize(named);
  const size = [1, 0.5, 0.1].map((step) => roundTo(wanted, step)).find(fits) ?? wanted;
  const leading = Math.ceil(size * LEADING);
  return {
    name: `${formatNumber(size, 0)}pt`,
    command: `\\fontsize{${formatNumber(size)}}{${leading}}\\selectfont`,
    em: size * BP_PER_PT,
    leading: leading * BP_PER_PT,
  };
}

/** The commands that select a face, and those that add weight and slant to it. */
function faceFor(mark: TextMark, settings: FontSettings): string {
  const command = texFont(mark, {
    documentFontSize: true,
    texFonts: settings.texFonts,
    documentFont: settings.documentFont,
  });
  if (!command.startsWith('\\usefont') || isInSymbols(mark)) return command || NORMAL_FACE;
  const { family, series } = nfssNames(mark.font);
  if (series !== 'm' && series !== 'b') return command;
  const { bold, italic } = fontTraits(mark.font);
  return `\\usefont{T1}{${family}}{m}{n}${bold ? '\\bfseries' : ''}${italic ? '\\itshape' : ''}`;
}

export interface TypeStyle {
  readonly size: Size;
  readonly face: string;
}

/** The font of the picture, which is the commonest, and how each text departs from it. */
export class Fonts {
  readonly main: TypeStyle;
  private readonly sizes = new Map<number, Size>();

  constructor(
    marks: readonly TextMark[],
    private readonly settings: FontSettings,
  ) {
    for (const [em, own] of groupBy(marks, ({ size }) => size)) {
      const isLeftToDocument = settings.documentFontSize === true;
      this.sizes.set(
        em,
        isLeftToDocument ? { ...NORMAL_SIZE, em, leading: em * LEADING } : sizeFor(em, own),
      );
    }
    const styles = marks.map((mark) => this.styleOf(mark));
    const command = commonest(styles.map(({ size }) => size.command));
    const inLetters = marks.filter((mark) => !isInSymbols(mark));
    this.main = {
      size: styles.find(({ size }) => size.command === command)?.size ?? NORMAL_SIZE,
      face: commonest(inLetters.map((mark) => faceFor(mark, settings))) ?? NORMAL_FACE,
    };
  }

  /** `node font` and not `font`, so that a node's `font` adds to it. */
  get pictureOption(): string {
    const commands = switchBetween({ size: NORMAL_SIZE, face: NORMAL_FACE }, this.main);
    return commands && `node font=${commands}`;
  }

  styleOf(mark: TextMark): TypeStyle {
    return { size: this.sizes.get(mark.size) ?? NORMAL_SIZE, face: faceFor(mark, this.settings) };
  }

  facetFor(mark: TextMark): Facet {
    const style = this.styleOf(mark);
    const commands = switchBetween(this.main, style);
    const sizeName = style.size.command === this.main.size.command ? '' : style.size.name;
    const faceName = style.face === this.main.face ? '' : faceNameOf(mark);
    return {
      name: `${sizeName} ${faceName || 'text'}`.trim(),
      options: commands && `font=${commands}`,
      isCryptic: commands.includes('{'),
    };
  }
}

function faceNameOf({ font }: TextMark): string {
  const name = isLatexFont(font) ? font.replace('latex-', '') : font.replace('-Roman', '');
  const words = name.replace(/-|(?<=Bold|Demi)(?=[A-Z])/g, ' ').toLowerCase();
  return words === 'default' ? 'document font' : words;
}

export function switchBetween(from: TypeStyle, to: TypeStyle): string {
  const size = to.size.command === from.size.command ? '' : to.size.command;
  const face = to.face.startsWith(from.face) ? to.face.slice(from.face.length) : to.face;
  // A change of face selects the font too.
  return (face ? size.replace('\\selectfont', '') : size) + face;
}
