import { DRIVERS } from '../../drivers/index.ts';
import packageFile from '../../package.json' with { type: 'json' };
import { GENERAL_OPTIONS } from '../../src/cli/arguments.ts';
import { helpOf, placeholder, USAGE } from '../../src/cli/options.ts';
import { longName, type OptionTable } from '../../src/options/declare.ts';
import { optionGroups } from './option-groups.ts';

const DESCRIPTION = `figconvert converts xfig drawings (Fig 1.3 to 3.2), Doodle origami diagrams, \
mathsPIC scripts and its own JSON format. It takes the options of fig2dev. \
A missing file name, or -, means standard input or output. \
Without -L, the suffix of the output names the language.`;

const EXAMPLES = {
  'figconvert -L tikz in.fig out.tex': 'A picture to \\input in a LaTeX document.',
  'figconvert --dpi 300 in.fig out.png': 'A bitmap for print.',
  'figconvert -L pdf,svg --gallery --out-dir out figures':
    'Every drawing below a folder, with a contact sheet.',
};

export const ENVIRONMENT = {
  NO_COLOR: 'Messages are not coloured.',
  SOURCE_DATE_EPOCH: 'The date for formats that can hold one. Without it they have none.',
  FIGCONVERT_NO_CACHE:
    "Neither compiled code nor the record of outputs is kept in the user's cache folder.",
  FIGCONVERT_DEBUG: 'An internal error shows its stack.',
};

export const EXIT_STATUS = {
  '0': 'Everything was converted, perhaps with warnings.',
  '1': 'Something failed. An output that could not be made stays as it was.',
};

const ROFF_ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

function roff(text: string): string {
  const spell = (character: string): string =>
    ROFF_ESCAPES[character] ??
    `\\[u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}]`;
  return text.replace(/[\\'`^~-]|[^ -~]/g, spell).replace(/^\./, '\\&.');
}

const bold = (text: string): string => `\\fB${roff(text)}\\fR`;

function definitions(entries: Record<string, string>): string[] {
  return Object.entries(entries).flatMap(([term, meaning]) => ['.TP', bold(term), roff(meaning)]);
}

function optionList(table: OptionTable): string[] {
  return Object.entries(table).flatMap(([key, option]) => {
    const spellings = [...(option.letter ? [`-${option.letter}`] : []), longName(key)];
    const value = option.type === 'flag' ? '' : ` \\fI${roff(placeholder(option))}\\fR`;
    return ['.TP', spellings.map(bold).join(', ') + value, roff(helpOf(option))];
  });
}

/** figconvert(1), from the declarations of the options and languages. */
export function manualPage(): string {
  const languages = DRIVERS.map(({ names, description, suffixes }): [string, string] => [
    names.join(', '),
    `${description} (${suffixes.join(' ')})`,
  ]);
  const lines = [
    `.TH FIGCONVERT 1 "" "figconvert ${packageFile.version}"`,
    '.SH NAME',
    'figconvert \\- convert xfig drawings to TikZ, PDF, SVG, PNG and other languages',
    '.SH SYNOPSIS',
    USAGE.map(roff).join('\n.br\n'),
    '.SH DESCRIPTION',
    roff(DESCRIPTION),
    '.SH LANGUAGES',
    ...definitions(Object.fromEntries(languages)),
    '.SH OPTIONS',
    'These apply to every language. A language may give one of their letters another meaning.',
    ...optionList(GENERAL_OPTIONS),
    ...optionGroups().flatMap(({ languages: names, options }) => [
      `.SS ${roff(names.join(', '))}`,
      ...optionList(options),
    ]),
    '.SH EXAMPLES',
    ...definitions(EXAMPLES),
    '.SH ENVIRONMENT',
    ...definitions(ENVIRONMENT),
    '.SH EXIT STATUS',
    ...definitions(EXIT_STATUS),
    '.SH SEE ALSO',
    `${bold('xfig')}(1), ${bold('fig2dev')}(1)`,
  ];
  return `${lines.join('\n')}\n`;
}
