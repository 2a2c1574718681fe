import { defineDriver } from '../../driver.ts';
import { TEX_SUPPORT } from '../shared/capabilities.ts';
import { texSceneSettings } from '../shared/options.ts';
import { writeTikz } from './document.ts';
import { tikzOptions } from './options.ts';

export const tikz = defineDriver({
  names: ['tikz'],
  description: 'TikZ picture for LaTeX, made to be edited',
  suffixes: ['.tex', '.tikz', '.pgf'],
  capabilities: TEX_SUPPORT,
  options: tikzOptions,
  adjust: texSceneSettings,
  write: writeTikz,
});
