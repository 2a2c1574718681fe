import { type Capabilities, FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import type { SceneSettings } from '../../../src/scene/options.ts';
import { defineDriver } from '../../driver.ts';
import { epsOptions, psOptions } from '../shared/options.ts';

const CAPABILITIES: Capabilities = { ...FULL_SUPPORT, vectorPictures: 'eps' };

/** psfrag finds a label by its literal string. */
const adjust = ({ texLabels = 'literal' }: SceneSettings): SceneSettings => ({ texLabels });

export const eps = defineDriver({
  names: ['eps'],
  description: 'Encapsulated PostScript',
  suffixes: ['.eps'],
  capabilities: { ...CAPABILITIES, roundedToPixels: true },
  options: epsOptions,
  adjust,
  write: async (...args) => (await import('./document.ts')).writePostScript('eps', ...args),
});

export const ps = defineDriver({
  names: ['ps'],
  description: 'PostScript, on sheets of paper',
  suffixes: ['.ps'],
  capabilities: { ...CAPABILITIES, pages: true },
  options: psOptions,
  adjust,
  write: async (...args) => (await import('./document.ts')).writePostScript('ps', ...args),
});
