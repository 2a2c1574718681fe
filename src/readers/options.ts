import { declareOptions, type OptionValues } from '../options/declare.ts';

export const readOptions = declareOptions({
  from: {
    type: 'choice',
    choices: ['fig', 'json', 'doodle', 'mathspic', 'mfpic', 'texdraw'],
    help: "the input language, where suffix and content do not tell; mfpic and texdraw also make a folder's .tex files inputs",
  },
  encoding: {
    letter: 'E',
    type: 'text',
    value: 'NAME',
    help: "the encoding of the drawing's text, such as KOI8-R; 1 and 2 read what is not UTF-8 as Latin-1 or Latin-2; 0 passes text to TeX as UTF-8",
  },
  salvage: { type: 'flag', help: 'convert what can be read of a broken or truncated drawing' },
  includePath: {
    type: 'paths',
    value: 'DIR',
    help: 'let scripts and TeX documents also include files from this folder',
  },
  step: {
    type: 'number',
    value: 'N',
    min: 1,
    integer: true,
    help: 'convert only this step of a Doodle diagram, cropped',
  },
});

export type ReadSettings = OptionValues<typeof readOptions>;
