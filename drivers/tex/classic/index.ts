import type { Capabilities } from '../../../src/scene/capabilities.ts';
import { defineDriver } from '../../driver.ts';
import { DVIPS_SUPPORT } from '../shared/capabilities.ts';
import { adjustEpic, adjustLatex, adjustPictex } from './adjust.ts';
import { epicOptions, latexOptions, pictexOptions } from './options.ts';

const PICTURE: Capabilities = {
  ...DVIPS_SUPPORT,
  curves: 'emulated',
  dashes: 'emulated',
  patterns: 'emulated',
  fills: 'emulated',
  clipping: 'emulated',
};

/** Slanted lines are rows of square dots. From xfig's thickness 3 on, their corners would show. */
const DOTTED: Capabilities = {
  ...PICTURE,
  lineWidths: 'emulated',
  finestLine: 0.7,
  capsAndJoins: 'butt',
};

export const latex = defineDriver({
  names: ['latex'],
  description: "LaTeX's own picture environment, with no drawing package",
  suffixes: ['.latex'],
  capabilities: { ...DOTTED, curves: 'native' },
  options: latexOptions,
  adjust: adjustLatex,
  write: async (...args) => (await import('./document.ts')).writePicture('latex', ...args),
});

export const epic = defineDriver({
  names: ['epic'],
  description: 'LaTeX picture for the epic package',
  suffixes: ['.epic'],
  capabilities: DOTTED,
  options: epicOptions,
  adjust: adjustEpic,
  write: async (...args) => (await import('./document.ts')).writePicture('epic', ...args),
});

export const eepic = defineDriver({
  names: ['eepic'],
  description: 'LaTeX picture for the eepic package and dvips',
  suffixes: ['.eepic'],
  capabilities: { ...PICTURE, capsAndJoins: 'round' },
  options: epicOptions,
  adjust: adjustEpic,
  write: async (...args) => (await import('./document.ts')).writePicture('eepic', ...args),
});

export const eepicemu = defineDriver({
  names: ['eepicemu'],
  description: 'LaTeX picture for eepicemu, which imitates eepic without specials',
  suffixes: ['.eepicemu'],
  capabilities: DOTTED,
  options: epicOptions,
  adjust: adjustEpic,
  write: async (...args) => (await import('./document.ts')).writePicture('eepicemu', ...args),
});

export const pictex = defineDriver({
  names: ['pictex'],
  description: 'PiCTeX picture',
  suffixes: ['.pictex'],
  capabilities: DOTTED,
  options: pictexOptions,
  adjust: adjustPictex,
  write: async (...args) => (await import('./document.ts')).writePicture('pictex', ...args),
});
