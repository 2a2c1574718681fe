import { isLatexFont, isSymbolFont } from '../../../src/model/fonts.ts';
import type { Mark, TextMark } from '../../../src/scene/scene.ts';
import { NO_TRANSLATION } from '../../../src/text/encodings.ts';
import type { DriverContext } from '../../driver.ts';
import { canSpell, escapeSymbols, escapeText, passSource } from './escape.ts';
import { documentFontCommand, fontCommand, sizeCommand } from './fonts.ts';
import type { TexSettings } from './options.ts';

export type FontSettings = Pick<TexSettings, 'documentFont' | 'documentFontSize' | 'texFonts'>;

export interface TexText {
  /** The commands that select the font and its size. It may be empty, or end in a letter. */
  readonly font: string;
  readonly body: string;
}

/** Whether standard LaTeX can set a text. */
export function isSettable({ content, font, tex }: TextMark): boolean {
  if (tex) return true;
  return isSymbolFont(font) ? escapeSymbols(content, font) !== undefined : canSpell(content);
}

/** For the commands of packages that we typeset too. */
const PACKAGE_COMMANDS = {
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

export function texText(
  mark: TextMark,
  settings: FontSettings,
  { encoding }: DriverContext,
): TexText {
  const { content, font, tex } = mark;
  const size = settings.documentFontSize ? '' : sizeCommand(mark.size);
  // No other font has these codes, so the options that keep the document's font do not apply.
  const symbols = isSymbolFont(font) && !tex ? escapeSymbols(content, font) : undefined;
  if (symbols !== undefined) return { font: size + fontCommand(font), body: symbols };

  const inDocumentFont = settings.texFonts === true || isLatexFont(font) || isSymbolFont(font);
  const spelling = {
    t1: !inDocumentFont && !settings.documentFont,
    passUnicode: encoding === NO_TRANSLATION,
  };
  const body = tex ? passSource(content, spelling) : escapeText(content, spelling);
  if (settings.documentFont) return { font: size && `${size}\\selectfont`, body };
  return { font: size + (inDocumentFont ? documentFontCommand(font) : fontCommand(font)), body };
}

/** The font and the text in one piece. */
export function styledText(mark: TextMark, settings: FontSettings, context: DriverContext): string {
  const { font, body } = texText(mark, settings, context);
  return /[a-z]$/i.test(font) ? `${font} ${body}` : font + body;
}
