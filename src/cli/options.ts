import { declareOptions, type Option, type OptionValues } from '../options/declare.ts';

const MAX_JOBS = 256;
const MAX_PORT = 65_535;

/** The options of the command itself, which the library has no use for. */
export const commandOptions = declareOptions({
  language: {
    letter: 'L',
    type: 'text',
    value: 'LANGUAGE',
    help: "the output language, or with --out-dir several, as in pdf,svg; without it, the output's suffix decides",
  },
  help: {
    letter: 'h',
    type: 'flag',
    help: 'list the languages and general options; with -L, the options of that language',
  },
  version: { letter: 'V', type: 'flag', help: 'print the version' },
  localeEncoding: {
    letter: 'j',
    type: 'flag',
    help: "read the drawing's text in the encoding of the locale",
  },
  outDir: {
    type: 'text',
    value: 'DIR',
    help: 'convert all the files and folders that are named into this folder, mirroring their tree; each picture of a TeX document becomes a numbered file',
  },
  jobs: {
    type: 'number',
    value: 'N',
    min: 1,
    max: MAX_JOBS,
    integer: true,
    help: 'convert this many drawings at once; by default, one for each core where that pays',
  },
  update: { type: 'flag', help: 'leave alone the outputs that are up to date' },
  watch: { type: 'flag', help: 'convert again on each save, until Ctrl-C' },
  gallery: { type: 'flag', help: 'with --out-dir, also write the contact sheet index.html' },
  report: {
    type: 'choice',
    choices: ['text', 'json'],
    help: 'json prints outputs and diagnostics for scripts, on standard output if that is free',
  },
  strict: { type: 'flag', help: 'treat warnings as errors' },
  quiet: { type: 'flag', help: 'print errors only' },
  info: { type: 'flag', help: 'say what is in a drawing instead of converting it' },
  web: { type: 'flag', help: 'serve a page on 127.0.0.1 that converts drawings in the browser' },
  port: {
    type: 'number',
    value: 'N',
    min: 0,
    max: MAX_PORT,
    integer: true,
    help: 'with --web, listen on this port (3200 by default, if it is free); 0 picks a free one',
  },
  completion: {
    type: 'choice',
    choices: ['bash', 'zsh', 'fish'],
    help: 'print the completion script for this shell',
  },
  link: {
    type: 'choice',
    choices: ['fig2dev', 'convert'],
    help: 'add this name for the command, beside it',
  },
});

export type CommandSettings = OptionValues<typeof commandOptions>;

// The wording that the help, the manual page and the reference share.

export const USAGE = [
  'figconvert [-L language] [options] [in [out]]',
  'figconvert -L language,... [options] --out-dir DIR FILE|FOLDER...',
  'figconvert --web [--port N]',
];

/** What stands for an option's value in a synopsis. Empty for a flag. */
export function placeholder(option: Option): string {
  if (option.type === 'flag') return '';
  return option.type === 'choice' ? (option.value ?? option.choices.join('|')) : option.value;
}

export function helpOf(option: Option): string {
  if (option.type !== 'flag' || !option.dummyArgument) return option.help;
  return `${option.help} (-${option.letter ?? ''} takes a dummy argument)`;
}
