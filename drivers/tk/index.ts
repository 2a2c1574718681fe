import { declareOptions } from '../../src/options/declare.ts';
import { type Capabilities, FULL_SUPPORT } from '../../src/scene/capabilities.ts';
import { defineDriver } from '../driver.ts';
import { isStandardText } from '../shared/desktop-fonts.ts';
import { sheetOptions } from '../shared/options.ts';
import { sizeOptions } from '../shared/raster/options.ts';

const tkOptions = declareOptions({
  ...sizeOptions,
  wholePage: { letter: 'P', type: 'flag', help: 'make the canvas as large as a sheet of paper' },
  ...sheetOptions,
  paper: { ...sheetOptions.paper, forgiving: true },
});

const CAPABILITIES: Capabilities = {
  ...FULL_SUPPORT,
  curves: 'emulated',
  dashes: 'emulated',
  patterns: 'emulated',
  holes: 'emulated',
  clipping: 'emulated',
  showsText: isStandardText,
};

export const tk = defineDriver({
  names: ['tk'],
  description: 'Tcl script for a Tk canvas',
  suffixes: ['.tcl', '.tk'],
  capabilities: CAPABILITIES,
  options: tkOptions,
  write: async (...args) => (await import('./tcl.ts')).writeTcl(...args),
});

export const ptk = defineDriver({
  names: ['ptk'],
  description: 'Perl subroutine for a Perl/Tk canvas',
  suffixes: ['.pl', '.ptk'],
  capabilities: { ...CAPABILITIES, turnedText: 'emulated' },
  options: {
    ...tkOptions,
    wholeProgram: {
      letter: 'w',
      type: 'flag',
      help: 'write a whole program, which opens a window',
    },
  },
  write: async (...args) => (await import('./perl.ts')).writePerl(...args),
});
