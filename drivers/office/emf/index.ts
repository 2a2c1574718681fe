import { noEffect } from '../../../src/options/declare.ts';
import { FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import { defineDriver } from '../../driver.ts';
import { isStandardText } from '../../shared/desktop-fonts.ts';
import { roundedArrowsOption } from '../../shared/options.ts';

export const emf = defineDriver({
  names: ['emf'],
  description: 'Enhanced Metafile, for office programs',
  suffixes: ['.emf'],
  binary: true,
  capabilities: {
    ...FULL_SUPPORT,
    // EMF can describe any dashes, but few programs other than Windows draw them.
    dashes: 'emulated',
    patterns: 'emulated',
    holes: 'non-zero',
    clipping: 'emulated',
    showsText: isStandardText,
    // Coordinates are signed 32-bit numbers, of which GDI uses 27 bits.
    maxSide: 1e6,
  },
  options: {
    ...roundedArrowsOption,
    windowsVersion: {
      letter: 'l',
      type: 'choice',
      choices: ['win95', 'win98', 'winnt'],
      forgiving: true,
      help: noEffect('the same records serve every version'),
    },
  },
  write: async ({ pages: [page] }, _options, { budget }) =>
    (await import('./document.ts')).writeEmf(page, budget),
});
