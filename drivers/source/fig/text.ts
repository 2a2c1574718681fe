import { OBJECT, TEXT_FLAG } from '../../../src/model/fig-codes.ts';
import { type Text, TEXT_ALIGNMENTS } from '../../../src/model/figure.ts';
import {
  isLatexFont,
  LATEX_FONTS,
  POSTSCRIPT_FONTS,
  postScriptFontFor,
} from '../../../src/model/fonts.ts';
import { EM } from '../../../src/text/face.ts';
import { bundledFace } from '../../../src/text/font-store.ts';
import { printable, Typesetter } from '../../../src/text/layout.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { type FigFile, pair } from './file.ts';
import { angleField } from './round.ts';
import { escapedContent } from './strings.ts';
import { UNUSED } from './style.ts';

export function textRecord(text: Text, fig: FigFile): string[] {
  const { font } = text;
  const size = text.size * fig.fontFactor;
  const flags =
    (text.rigid ? TEXT_FLAG.rigid : 0) |
    (text.tex ? TEXT_FLAG.tex : 0) |
    (isLatexFont(font) ? 0 : TEXT_FLAG.postScriptFont) |
    (text.hidden ? TEXT_FLAG.hidden : 0);
  const fields = [
    OBJECT.text,
    TEXT_ALIGNMENTS.indexOf(text.align ?? 'left'),
    fig.colors.number(text.color),
    fig.depth(text.depth),
    UNUSED,
    isLatexFont(font) ? LATEX_FONTS.indexOf(font) : POSTSCRIPT_FONTS.indexOf(font),
    formatNumber(size),
    angleField(text.angle),
    flags,
    ...heightAndLength(text, size * fig.pixel).map((length) => Math.ceil(fig.units(length))),
    pair(fig.point(text.position)),
    escapedContent(text, fig.inUtf8),
  ];
  return [fields.join(' ')];
}

/** fig2dev measures no text itself, and cuts off what lies beyond these. */
function heightAndLength({ content, font }: Text, em: number): number[] {
  const face = bundledFace(postScriptFontFor(font));
  const { ink, advance } = new Typesetter().setLine(printable(content), face);
  const height = ink ? Math.max(ink.maxY, 0) - Math.min(ink.minY, 0) : 0;
  return [height, advance].map((glyphUnits) => (glyphUnits * em) / EM);
}
