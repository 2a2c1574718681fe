import { defineDriver } from '../../driver.ts';
import { TEX_SUPPORT } from '../../tex/shared/capabilities.ts';
import { texSceneSettings } from '../../tex/shared/options.ts';
import { isInPlainFont } from './fonts.ts';
import { metapostOptions } from './options.ts';

/** In bp. MetaPost's numbers end at 32,767. */
const MAX_SIDE = 30_000;

export const mp = defineDriver({
  names: ['mp', 'metapost'],
  description: 'MetaPost',
  suffixes: ['.mp'],
  capabilities: {
    ...TEX_SUPPORT,
    patterns: 'emulated',
    holes: 'emulated',
    clipping: 'emulated',
    pictures: 'lost',
    maxSide: MAX_SIDE,
  },
  options: metapostOptions,
  adjust: (settings) =>
    settings.withoutLatex
      ? { capabilities: { text: 'native', showsText: isInPlainFont } }
      : texSceneSettings(settings),
  write: async (...args) => (await import('./document.ts')).writeMetapost(...args),
});
