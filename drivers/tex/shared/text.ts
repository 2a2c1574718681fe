import { type Font, isLatexFont, isSymbolFont } from '../../../src/model/fonts.ts';
import type { Mark, TextMark } from '../../../src/scene/scene.ts';
import { NO_TRANSLATION } from '../../../src/text/encodings.ts';
import type { DriverContext } from '../../driver.ts';
import { canSpell, escapeSymbols, escapeText, passSource } from './escape.ts';
import { documentFontCommand, fontCommand, sizeCommand } from './fonts.ts';
import type { TexSettings } from './options.ts';

export type FontSettings = Pick<TexSettings, 'documentFont' | 'documentFontSize' | 'texFonts'>;

/** Whether standard LaTeX can set a text. */
export function isSettable({ content, font, tex }: TextMark): boolean {
  if (tex) return true;
  return isSymbolFont(font) ? escapeSymbols(content, font) !== undefined : canSpell(content);
}

/** For the commands of packages that we typeset too. */
const PACKAGE_COMMANDS = {
  cancel: /\\[bx]?cancel(to)?\b/,
  graphicx: /\\(rotate|scale|resize|reflect)box\b/,
  nicefrac: /\\nicefrac\b/,
  siunitx: /\\(SI|si|qty|num|unit|ang|(SI|qty|num)range)(\[[^\]]*=[^\]]*\])?\{/,
  url: /\\url\b/,
};

/** What a document must load for these labels, beyond maths and colours. */
export function labelPackages(marks: readonly Mark[]): string[] {
  const labels = marks.filter((mark): mark is TextMark => mark.kind === 'text' && mark.tex);
  return Object.entries(PACKAGE_COMMANDS)
    .filter(([, command]) => labels.some(({ content }) => command.test(content)))
    .map(([name]) => name);
}

/** Whether a text is set by the codes of Symbol or Dingbats. */
export function isInSymbols({ content, font, tex }: TextMark): boolean {
  return isSymbolFont(font) && !tex && escapeSymbols(content, font) !== undefined;
}

const isInDocumentFont = (font: Font, { texFonts }: FontSettings): boolean =>
  texFonts === true || isLatexFont(font) || isSymbolFont(font);

/** The commands that select the font and its size. It may be empty, or end in a letter. */
export function texFont(mark: TextMark, settings: FontSettings): string {
  const { font } = mark;
  const size = settings.documentFontSize ? '' : sizeCommand(mark.size);
  // No other font has these codes, so the options that keep the document's font do not apply.
  if (isInSymbols(mark)) return size + fontCommand(font);
  if (settings.documentFont) return size && `${size}\\selectfont`;
  return size + (isInDocumentFont(font, settings) ? documentFontCommand : fontCommand)(font);
}

export function texBody(mark: TextMark, settings: FontSettings, context: DriverContext): string {
  const { content, font, tex } = mark;
  const spelling = {
    t1: !isInDocumentFont(font, settings) && !settings.documentFont,
    passUnicode: context.encoding === NO_TRANSLATION,
  };
  if (tex) return passSource(content, spelling);
  const symbols = isSymbolFont(font) ? escapeSymbols(content, font) : undefined;
  return symbols ?? escapeText(content, spelling);
}

/** The font and the text in one piece. */
export function styledText(mark: TextMark, settings: FontSettings, context: DriverContext): string {
  const font = texFont(mark, settings);
  const body = texBody(mark, settings, context);
  return /[a-z]$/i.test(font) ? `${font} ${body}` : font + body;
}
