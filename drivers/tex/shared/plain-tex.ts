// TikZ and PSTricks also serve plain TeX, which lacks LaTeX's commands.
// A parameter is written ?1 here, as a # would be an error once the figure is pasted into a beamer frame.

import { type ByteWriter, decoded } from '../../shared/byte-writer.ts';

/** What our spelling of text uses, in the nearest form that Computer Modern has. */
const TEXT_COMMANDS: Record<string, string> = {
  ensuremath: '?1{\\ifmmode?1\\else$?1$\\fi}',
  mbox: '{\\leavevmode\\hbox}',
  symbol: '?1{\\char?1 }',
  fontencoding: '?1{}',
  selectfont: '{}',
  ttfamily: '{\\tt}',
  r: '?1{{\\accent23 ?1}}',
  k: '{\\c}',
  textless: '{$<$}',
  textgreater: '{$>$}',
  textbar: '{$|$}',
  textasciitilde: '{\\char126 }',
  textasciicircum: '{\\char94 }',
  textbackslash: '{$\\backslash$}',
  textexclamdown: '{\\char60 }',
  textquestiondown: '{\\char62 }',
  pounds: '{{\\it\\$}}',
  textregistered: '{(R)}',
  texttrademark: '{$^{\\rm TM}$}',
  textendash: '{--}',
  textemdash: '{---}',
  textquoteleft: '{`}',
  textquoteright: "{'}",
  textquotedblleft: '{``}',
  textquotedblright: "{''}",
  textquotedbl: '{{\\tt"}}',
  textbullet: '{$\\bullet$}',
  textperiodcentered: '{$\\cdot$}',
  textdegree: '{$^\\circ$}',
  textcent: '{\\rlap/c}',
  textcurrency: '{$\\circ$}',
  textyen: '{\\rlap=Y}',
  texteuro: '{EUR}',
  textbrokenbar: '{$|$}',
  textordfeminine: '{$^{\\rm a}$}',
  textordmasculine: '{$^{\\rm o}$}',
  textmu: '{$\\mu$}',
  textonesuperior: '{$^1$}',
  texttwosuperior: '{$^2$}',
  textthreesuperior: '{$^3$}',
  textonequarter: '{$1\\over4$}',
  textonehalf: '{$1\\over2$}',
  textthreequarters: '{$3\\over4$}',
  textlnot: '{$\\neg$}',
  textpm: '{$\\pm$}',
  texttimes: '{$\\times$}',
  textdiv: '{$\\div$}',
  textperthousand: '{\\%$_0$}',
  guillemotleft: '{$\\ll$}',
  guillemotright: '{$\\gg$}',
  guilsinglleft: '{$<$}',
  guilsinglright: '{$>$}',
  quotedblbase: '{,,}',
  quotesinglbase: '{,}',
  th: '{th}',
  TH: '{Th}',
  dh: '{$\\partial$}',
  DH: '{\\rlap-D}',
  dj: '{\\rlap{\\raise.6ex\\hbox{ -}}d}',
  DJ: '{\\rlap-D}',
};

/** Symbol and Dingbats are selected even where all other text keeps the document's font. */
const SYMBOL_FONTS = { usefont: '?1?2?3?4{\\font\\figfont=?2r \\figfont}' };

/** Plain TeX has these, but only in mathematics. */
const BRACES = [
  '\\def\\{{\\relax\\ifmmode\\lbrace\\else$\\lbrace$\\fi}',
  '\\def\\}{\\relax\\ifmmode\\rbrace\\else$\\rbrace$\\fi}',
];

/** The commands in a figure, without their backslashes. */
export function commandsIn(figure: ByteWriter): Set<string> {
  const used = new Set<string>();
  for (const part of figure.parts()) {
    for (const name of decoded(part).match(/\\(?:[a-z]+|[{}])/gi) ?? []) used.add(name);
  }
  return new Set(Array.from(used, (command) => command.slice(1)));
}

/** Defines those commands that the figure uses and the document lacks. Each has its parameters and body. */
export function provideUsed(commands: Record<string, string>, used: ReadonlySet<string>): string[] {
  return Object.keys(commands)
    .filter((name) => used.has(name))
    .map((name) => `\\ifdefined\\${name}\\else\\def\\${name}${commands[name] ?? ''}\\fi`);
}

export function textStandIns(used: ReadonlySet<string>, keepsDocumentFont = false): string[] {
  return [
    ...provideUsed(TEXT_COMMANDS, used),
    ...(keepsDocumentFont ? provideUsed(SYMBOL_FONTS, used) : []),
    ...(used.has('{') || used.has('}') ? BRACES : []),
  ];
}

/** Lines that LaTeX skips, and that leave no space. `opening` may begin a group that holds them. */
export function inPlainTex(commands: readonly string[], opening = ''): string[] {
  return [
    `\\ifdefined\\documentclass\\else${opening}\\catcode\`?=6 % Only for plain TeX.`,
    ...commands.map((command) => `  ${command}%`),
    '\\catcode`?=12 \\fi',
  ];
}
