import { declareOptions, type OptionValues } from '../options/declare.ts';

/** The options of the command itself, which the library has no use for. */
export const commandOptions = declareOptions({
  language: {
    letter: 'L',
    type: 'text',
    value: 'LANGUAGE',
    help: "the output language; without it, the output's suffix decides",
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
  strict: { type: 'flag', help: 'treat warnings as errors' },
  quiet: { type: 'flag', help: 'print errors only' },
  info: { type: 'flag', help: 'say what is in a drawing instead of converting it' },
  link: {
    type: 'choice',
    choices: ['fig2dev', 'convert'],
    help: 'add this name for the command, beside it',
  },
});

export type CommandSettings = OptionValues<typeof commandOptions>;
