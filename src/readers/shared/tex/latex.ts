// The commands of TeX and LaTeX that decide which pictures there are, and in what font.

import { quote } from '../../../diagnostics.ts';
import { readName } from '../../../text/tex/definitions.ts';
import { TexError } from '../../../text/tex/error.ts';
import { plainMacro } from '../../../text/tex/macros.ts';
import { acceptKeyword, readText, readValue } from '../../../text/tex/numbers.ts';
import { braced, type Token } from '../../../text/tex/tokens.ts';
import { PICTURE_GROUP, type TexContext } from './context.ts';
import { colored, faceOf, fontOfClass, normalOf, selecting } from './fonts.ts';

export type TexCommand = (document: TexContext) => void | Promise<void>;

/** Commands that are simplest to define in terms of others. */
export const LATEX_PRELUDE = String.raw`
\let\bgroup={ \let\egroup=} \let\repeat\fi \def\empty{} \def\space{ } \def\arabic#1{\number\value{#1}}
\def\loop#1\repeat{\def\loop@round{#1\expandafter\loop@round\fi}\loop@round}
\def\magstep#1{\ifcase#1 1000\or 1200\or 1440\or 1728\or 2074\or 2488\fi\space} \def\magstephalf{1095 }
\def\@ifnextchar#1#2#3{\let\next@wanted=#1\def\next@yes{#2}\def\next@no{#3}\futurelet\next@found\next@choose}
\def\next@choose{\ifx\next@found\next@wanted\expandafter\next@yes\else\expandafter\next@no\fi}
\def\z@{0pt } \newdimen\p@ \p@=1pt
`;

const VERBATIM = /^(verbatim|[BL]?Verbatim|lstlisting|minted|comment|filecontents|asy(def)?)\*?$/;
const STARTS_IN_NORMAL_FONT = /^(document|(wrap|sideways)?(figure|table))\*?$/;
/** Each cell of these is a group. */
const TABLE = /^(tabular[*xy]?|array|longtable|tabulary|supertabular)$/;
/** They are part of a TeX system, and we either are them or need nothing of them. */
const SYSTEM_FILE =
  /^(mfpic|texdraw|txdtools|txdps|blockdiagram|epsf|amssym|amstex|eplain|miniltx|graphicx?|color|supp-pdf|pictex|[a-z]*\.def)(\.tex|\.sty)?$/;
const FORMULA = '$';
const PREAMBLE = 'the preamble';
const PER_MILLE = 1000;
const LEADING = 1.2;
/** Follows an environment's own end, and is no token that a file can hold. */
const END_OF_ENVIRONMENT: Token = '\\end of environment';

const idle: TexCommand = () => undefined;

const passingOver: TexCommand = ({ input }) => {
  input.accept('*');
  input.argument();
};

const beginning =
  (name: string): TexCommand =>
  ({ groups }) =>
    groups.begin(name);

const ending =
  (name: string): TexCommand =>
  ({ groups }) =>
    groups.end(name, PICTURE_GROUP);

const nextCell: TexCommand = ({ groups }) => {
  const table = groups.innermost;
  if (table === undefined || !TABLE.test(table)) return;
  groups.end(table);
  groups.begin(table);
};

/** What follows a backquote is only a character, be it a brace or a macro. */
const characterCode: TexCommand = ({ input }) => {
  if (input.accept('`')) input.take();
};

const endOfFile: TexCommand = ({ input }) => input.skipPast();

/** Goes on in the first of these files that there is. */
async function openFirst(names: readonly string[], document: TexContext): Promise<boolean> {
  for (const name of names) {
    const file = await document.findFile(name);
    if (!file) continue;
    document.input.open(file);
    return true;
  }
  return false;
}

const inputFile: TexCommand = async (document) => {
  const { input } = document;
  const name = input.expandAll(input.fileName()).join('').replaceAll('"', '').trim();
  if (SYSTEM_FILE.test(name)) return;
  if (await openFirst(name.endsWith('.tex') ? [name] : [`${name}.tex`, name], document)) return;
  document.warn(
    `cannot find the file ${quote(name)}; any pictures and macros in it are left out`,
    'put it beside the document, or name its folder with --include-path DIR',
  );
};

/** A package beside the document is the author's own. The others are put back, each as a command. */
const usePackage: TexCommand = async (document) => {
  const { input } = document;
  const options = input.optional() ?? [];
  const [name = '', ...others] = readText(input).split(/\s*,\s*/);
  if (others.length > 0) input.putBack(['\\usepackage', ...braced(Array.from(others.join()))]);
  if (!SYSTEM_FILE.test(name)) await openFirst([`${name}.sty`], document);
  else if (input.isBuiltIn(optionsCommand(name))) {
    input.putBack([optionsCommand(name), ...braced(options)]);
  }
};

/** A language that has this command is given the options of its package. */
export const optionsCommand = (packageName: string): Token => `\\options of ${packageName}`;

const defineFont: TexCommand = ({ input }) => {
  const name = readName(input);
  input.accept('=');
  input.skipSpaces();
  const file = input.fileName().join('');
  const face = faceOf(file);
  if (!face) throw new TexError(`the font ${quote(file)} is not known`);
  let { size } = face;
  if (acceptKeyword('at', input)) size = readValue('length', input);
  else if (acceptKeyword('scaled', input)) size *= readValue('count', input) / PER_MILLE;
  const selection = selecting(size, Math.round(LEADING * size));
  input.macros.set(name, plainMacro(['\\normalfont', face.declaration, ...selection]));
};

/** In braces, and in points unless it has a unit. */
function readFontLength({ input }: TexContext): number {
  const length = input.reading([...input.argument(), 'p', 't'], () => readValue('length', input));
  if (length > 0) return length;
  throw new TexError('a size is not above 0');
}

/** What any document may hold, inside pictures and outside. */
export const LATEX_COMMANDS = new Map<Token, TexCommand>(
  Object.entries({
    // In a preamble most braces hold arguments, whose definitions are meant to last.
    '{'({ groups }) {
      if (groups.innermost !== PREAMBLE) groups.begin('{');
    },
    '}': ending('{'),
    '\\begingroup': beginning('\\begingroup'),
    '\\endgroup': ending('\\begingroup'),
    '\\begin'({ input, groups, isInPicture }) {
      const name = readText(input);
      if (VERBATIM.test(name)) {
        input.skipPast(`\\end{${name}}`);
        return;
      }
      groups.begin(name);
      if (STARTS_IN_NORMAL_FONT.test(name)) groups.font = normalOf(groups.font);
      if (isInPicture || input.macros.get(`\\${name}`) || input.isBuiltIn(`\\${name}`)) {
        input.putBack([`\\${name}`]);
      }
    },
    '\\end'({ input }) {
      input.skipSpaces();
      const name = input.peek() === '{' ? readText(input) : 'document';
      if (name === 'document') {
        input.skipPast();
        return;
      }
      const end = `\\end${name}`;
      const isKnown = input.macros.get(end) ?? input.isBuiltIn(end);
      input.putBack([...(isKnown ? [end] : []), END_OF_ENVIRONMENT, ...braced([name])]);
    },
    [END_OF_ENVIRONMENT]: ({ input, groups }) => groups.end(input.word(), PICTURE_GROUP),
    '\\bye': endOfFile,
    '\\endinput': endOfFile,
    '\\input': inputFile,
    '\\include': inputFile,
    '\\subfile': inputFile,
    '\\usepackage': usePackage,
    '\\RequirePackage': usePackage,
    '\\documentclass'({ input, groups }) {
      const font = fontOfClass(input.optionalWord() ?? '', input.word());
      if (input.file.depth > 0) return;
      groups.font = font;
      groups.begin(PREAMBLE);
    },
    '\\magnification'(document) {
      acceptKeyword('=', document.input);
      document.magnification = readValue('count', document.input) / PER_MILLE;
    },
    '\\font': defineFont,
    '\\fontsize'(document) {
      const [size, leading] = [readFontLength(document), readFontLength(document)];
      document.groups.font = { ...document.groups.font, size, leading };
    },
    '\\color'({ input, groups }) {
      groups.font = colored(groups.font, input);
    },
    '\\normalcolor'({ groups }) {
      groups.font = { ...groups.font, color: 'default' };
    },
    '\\message': passingOver,
    '\\typeout': passingOver,
    '\\label': passingOver,
    ...Object.fromEntries(
      'relax par long protect selectfont ignorespaces unskip noindent centering makeatletter makeatother'
        .split(' ')
        .map((name) => [`\\${name}`, idle]),
    ),
  } satisfies Record<Token, TexCommand>),
);

/** What limits the reach of a font, or lays pictures over one another, in the text outside them. */
export const TEXT_COMMANDS = new Map<Token, TexCommand>(
  Object.entries({
    $({ input, groups }) {
      const wasOpen = groups.innermost === FORMULA;
      if (wasOpen) groups.end(FORMULA);
      else groups.begin(FORMULA);
      if (input.peek() === '$') input.take();
    },
    '\\(': beginning(FORMULA),
    '\\[': beginning(FORMULA),
    '\\)': ending(FORMULA),
    '\\]': ending(FORMULA),
    '&': nextCell,
    '\\\\': nextCell,
    '\\char': characterCode,
    '\\catcode': characterCode,
    '\\string': ({ input }) => void input.take(),
    '\\the': ({ input }) => void input.take(),
    '\\rlap'({ input, groups }) {
      if (input.accept('{')) groups.begin('{', true);
    },
    '\\hbox'({ input, groups }) {
      const hasNoWidth = input.accept('t') && input.accept('o') && readValue('length', input) === 0;
      if (input.accept('{')) groups.begin('{', hasNoWidth);
    },
  } satisfies Record<Token, TexCommand>),
);
