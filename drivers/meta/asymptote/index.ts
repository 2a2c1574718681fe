import { defineDriver } from '../../driver.ts';
import { DVIPS_SUPPORT } from '../../tex/shared/capabilities.ts';
import { texOptions, texSceneSettings } from '../../tex/shared/options.ts';

const { standalone, documentColor, ...options } = texOptions;

export const asy = defineDriver({
  names: ['asy', 'asymptote'],
  description: 'Asymptote',
  suffixes: ['.asy'],
  capabilities: { ...DVIPS_SUPPORT, patterns: 'emulated', clipping: 'emulated' },
  options,
  adjust: texSceneSettings,
  write: async (...args) => (await import('./document.ts')).writeAsymptote(...args),
});
