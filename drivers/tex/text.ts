import { quote } from '../../src/diagnostics.ts';
import { isLatexFont, isSymbolFont } from '../../src/model/fonts.ts';
import { textOutlines } from '../../src/scene/glyphs.ts';
import type { Mark, TextMark } from '../../src/scene/scene.ts';
import { NO_TRANSLATION } from '../../src/text/encodings.ts';
import type { DriverContext } from '../driver.ts';
import { canSpell, escapeSymbols, escapeText, passSource } from './escape.ts';
import { documentFontCommand, fontCommand, sizeCommand } from './fonts.ts';
import type { TexSettings } from './options.ts';

export type FontSettings = Pick<TexSettings, 'documentFont' | 'documentFontSize' | 'texFonts'>;

export interface TexText {
  /** The commands that select the font and its size. It may be empty, or end in a letter. */
  readonly font: string;
  readonly body: string;
}

const UTF_8_HINT = 'with -E 0 it is passed on as UTF-8, for a document that has such fonts';

/** Draws, as outlines, the plain text that standard LaTeX could not set. */
export function withSettableText(
  marks: readonly Mark[],
  { encoding, report }: DriverContext,
): Mark[] {
  return marks.map((mark) => {
    if (mark.kind !== 'text' || mark.tex || encoding === NO_TRANSLATION || isSettable(mark)) {
      return mark;
    }
    const { line } = mark.source ?? {};
    if (mark.line.missing.length > 0) {
      report.warn(`no font has the characters ${quote(mark.line.missing.join(''))}`, {
        line,
        hint: `supply one with --fallback-font FILE; ${UTF_8_HINT}`,
      });
    }
    report.note("text that LaTeX's standard fonts lack is drawn as outlines", {
      line,
      hint: UTF_8_HINT,
    });
    return textOutlines(mark);
  });
}

function isSettable({ content, font }: TextMark): boolean {
  return isSymbolFont(font) ? escapeSymbols(content, font) !== undefined : canSpell(content);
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
