import { withLineWidth } from '../../../src/scene/restyle.ts';
import { defineDriver } from '../../driver.ts';
import { DVIPS_SUPPORT } from '../shared/capabilities.ts';
import { scaledByTwelfths, texSceneSettings } from '../shared/options.ts';
import { HATCHINGS, pstricksOptions } from './options.ts';

/** The value of `-l` at which lines have their own widths. */
const TRUE_WEIGHT = 0.5;

const withLineWeight = (weight: number) =>
  withLineWidth((width, magnification) => (width * magnification * weight) / TRUE_WEIGHT);

export const pstricks = defineDriver({
  names: ['pstricks'],
  description: 'PSTricks picture for LaTeX with dvips',
  suffixes: ['.tex', '.pstricks', '.pst'],
  capabilities: {
    ...DVIPS_SUPPORT,
    showsPattern: (name) => name in HATCHINGS,
    clipping: 'emulated',
  },
  options: pstricksOptions,
  adjust: ({ lineWeight, ...settings }) => ({
    ...texSceneSettings(settings),
    ...scaledByTwelfths(settings),
    restyle: lineWeight === undefined ? undefined : withLineWeight(lineWeight),
  }),
  write: async (...args) => (await import('./document.ts')).writePstricks(...args),
});
