import { FULL_SUPPORT } from '../../src/scene/capabilities.ts';
import { defineDriver } from '../driver.ts';
import { texSceneSettings } from '../tex/options.ts';
import { MAX_TEX_SIDE } from '../tex/units.ts';
import { writeTikz } from './document.ts';
import { tikzOptions } from './options.ts';

export const tikz = defineDriver({
  names: ['tikz'],
  description: 'TikZ picture for LaTeX, made to be edited',
  suffixes: ['.tex', '.tikz', '.pgf'],
  capabilities: { ...FULL_SUPPORT, text: 'tex', pictures: 'linked', maxSide: MAX_TEX_SIDE },
  options: tikzOptions,
  adjust: texSceneSettings,
  write: writeTikz,
});
