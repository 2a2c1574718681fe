import { FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import { defineDriver } from '../../driver.ts';
import { isStandardText } from '../../shared/desktop-fonts.ts';
import { roundedArrowsOption } from '../../shared/options.ts';

/** A string of up to 254 bytes needs no continuation. */
const SHORT_ASCII = /^[ -~]{1,254}$/;

export const cgm = defineDriver({
  names: ['cgm'],
  description: 'Computer Graphics Metafile',
  suffixes: ['.cgm'],
  capabilities: {
    ...FULL_SUPPORT,
    curves: 'emulated',
    dashes: 'emulated',
    patterns: 'emulated',
    holes: 'emulated',
    capsAndJoins: 'butt',
    clipping: 'emulated',
    showsText: (mark) => isStandardText(mark) && SHORT_ASCII.test(mark.content),
  },
  options: {
    binaryEncoding: {
      letter: 'a',
      type: 'flag',
      help: 'write the binary encoding, which most programs need',
    },
    ...roundedArrowsOption,
  },
  write: async ({ pages: [page] }, { binaryEncoding }, { budget }) =>
    (await import('./document.ts')).writeCgm(page, budget, binaryEncoding),
});
