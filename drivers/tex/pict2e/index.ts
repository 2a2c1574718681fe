import { defineDriver } from '../../driver.ts';
import { TEX_SUPPORT } from '../shared/capabilities.ts';
import { texSceneSettings } from '../shared/options.ts';
import { pict2eOptions } from './options.ts';

export const pict2e = defineDriver({
  names: ['pict2e'],
  description: 'LaTeX picture for the pict2e package',
  suffixes: ['.tex', '.pict2e'],
  capabilities: {
    ...TEX_SUPPORT,
    dashes: 'emulated',
    patterns: 'emulated',
    holes: 'non-zero',
    clipping: 'emulated',
  },
  options: pict2eOptions,
  adjust: texSceneSettings,
  write: async (...args) => (await import('./document.ts')).writePict2e(...args),
});
