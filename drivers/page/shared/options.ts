import { declareOptions, type OptionValues, withoutEffect } from '../../../src/options/declare.ts';
import { cropOptions, documentOptions, paperOptions } from '../../shared/options.ts';

const FIRST_VERSIONS = ['1.2', '1.3', '1.4', '1.5', '1.6', '1.7'] as const;

export const pdfOptions = declareOptions({
  wholePage: {
    letter: 'P',
    type: 'flag',
    help: 'print on a sheet of paper; the options for paper need this or -z',
  },
  ...paperOptions,
  ...cropOptions,
  ...documentOptions,
  pdfVersion: {
    letter: 'Y',
    type: 'choice',
    choices: [...FIRST_VERSIONS, '2.0'],
    aliases: new Map(FIRST_VERSIONS.map((version) => [version.replace('1.', ''), version])),
    value: 'VERSION',
    forgiving: true,
    help: 'the version of PDF, from 1.2 to 2.0 (1.4 by default); 7 is short for 1.7',
  },
  overlays: { type: 'flag', help: 'show one more depth on each page, deepest first' },
});

export type PdfSettings = OptionValues<typeof pdfOptions>;

export const isOnPaper = ({ wholePage, paper }: PdfSettings): boolean =>
  wholePage === true || paper !== undefined;

const postScriptOptions = declareOptions({
  ...documentOptions,
  asciiPreview: { letter: 'A', type: 'flag', help: 'add a black and white preview as text (EPSI)' },
  tiffPreview: { letter: 'T', type: 'flag', help: 'add a black and white TIFF preview' },
  colorPreview: {
    letter: 'C',
    type: 'flag',
    dummyArgument: true,
    help: 'add a colour TIFF preview',
  },
});

export type PostScriptSettings = OptionValues<typeof postScriptOptions>;

export const epsOptions = declareOptions({
  ...cropOptions,
  ...postScriptOptions,
  ...withoutEffect(paperOptions, 'EPS has no paper'),
});

export const psOptions = declareOptions({
  ...paperOptions,
  ...postScriptOptions,
  ...withoutEffect(cropOptions, 'the paper is the page'),
});
