// TeX is what we read, what we write, and what the user writes. These tell the three apart.

import { toByteString } from '../bytes.ts';

const TEX_NAME = /\.(tex|ltx|mfpic|texdraw)$/i;

/** The first line of a file to \input, and the preamble of a page that is only a figure. */
const OUR_FRAGMENT = /^% Needs (\\usepackage|no package)/;
const OUR_PAGE = /,noheadfoot\]\{geometry\}\n(.*\n){0,9}\\pagestyle\{empty\}\n/;
/** How fig2dev's outputs begin, in one language or another. */
const FIG2DEV =
  /\\ifx\\(XFigwidth|SetFigFont)|^\\unitlength\d+sp%|^\\begintyl|^\\begin\{pspicture\}\(-?\d+\.\d{4},|Created by: fig2dev/m;
const PREAMBLE_BYTES = 2000;

const PROSE = /^[^%\n]*\\(part|chapter|(sub)*section|maketitle)(?![a-z])/m;
/** The classes that hold a single figure are left out: they are what converters write. */
const FRAME = /^[^%\n]*\\(document(class|style)(?!.*\{(standalone|minimal)\})|bye(?![a-z]))/m;
const PICTURE = /\\(begin\s*\{(mfpic|texdraw)\}|mfpic\s*[[{]|(b|center)texdraw\b)/;

export const isTexName = (path: string): boolean => TEX_NAME.test(path);

/** Whether it begins as our outputs do, and has not been made into a text since. */
export function looksLikeOurs(bytes: Uint8Array): boolean {
  const start = toByteString(bytes, 0, PREAMBLE_BYTES);
  return (OUR_FRAGMENT.test(start) || OUR_PAGE.test(start)) && !PROSE.test(toByteString(bytes));
}

export const looksLikeFig2devs = (bytes: Uint8Array): boolean =>
  FIG2DEV.test(toByteString(bytes, 0, PREAMBLE_BYTES));

/** Whether it has what no converter's output of a Fig file has. Ask `looksLikeOurs` first. */
export function looksLikeDocument(bytes: Uint8Array): boolean {
  const text = toByteString(bytes);
  return [PROSE, FRAME, PICTURE].some((sign) => sign.test(text));
}
