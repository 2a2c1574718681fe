import { declareOptions, type OptionValues, withoutEffect } from '../../../src/options/declare.ts';
import { type Capabilities, FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import type { SceneSettings } from '../../../src/scene/options.ts';
import { defineDriver } from '../../driver.ts';
import { cropOptions, documentOptions, paperOptions } from '../../shared/options.ts';

const sharedOptions = declareOptions({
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

export type PostScriptSettings = OptionValues<typeof sharedOptions>;

const CAPABILITIES: Capabilities = { ...FULL_SUPPORT, vectorPictures: 'eps' };

/** psfrag finds a label by its literal string. */
const adjust = ({ texLabels = 'literal' }: SceneSettings): SceneSettings => ({ texLabels });

const writers = () => import('./document.ts');

export const eps = defineDriver({
  names: ['eps'],
  description: 'Encapsulated PostScript',
  suffixes: ['.eps'],
  capabilities: { ...CAPABILITIES, roundedToPixels: true },
  options: {
    ...cropOptions,
    ...sharedOptions,
    ...withoutEffect(paperOptions, 'EPS has no paper'),
  },
  adjust,
  write: async (...args) => (await writers()).writeEps(...args),
});

export const ps = defineDriver({
  names: ['ps'],
  description: 'PostScript, on sheets of paper',
  suffixes: ['.ps'],
  capabilities: { ...CAPABILITIES, pages: true },
  options: {
    ...paperOptions,
    ...sharedOptions,
    ...withoutEffect(cropOptions, 'the paper is the page'),
  },
  adjust,
  write: async (...args) => (await writers()).writePs(...args),
});
