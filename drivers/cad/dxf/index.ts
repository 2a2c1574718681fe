import { declareOptions, noEffect } from '../../../src/options/declare.ts';
import { FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import { defineDriver } from '../../driver.ts';
import { isStandardText } from '../../shared/desktop-fonts.ts';
import { changesPlot, plotterOptions } from '../shared/options.ts';

/** In a TEXT entity, these begin control codes. */
const CONTROL_CODE = /%%|[\\^]/;

const FOR_PLOTTERS = noEffect('it is meant for a plotter');

export const dxf = defineDriver({
  names: ['dxf'],
  description: 'AutoCAD drawing exchange, in true scale, with a layer for each depth',
  suffixes: ['.dxf'],
  capabilities: {
    ...FULL_SUPPORT,
    curves: 'emulated',
    patterns: 'emulated',
    // Programs disagree about a boundary that crosses itself.
    holes: 'non-zero',
    capsAndJoins: 'round',
    clipping: 'emulated',
    showsText: (mark) => isStandardText(mark) && !CONTROL_CODE.test(mark.content),
    pictures: 'lost',
  },
  options: declareOptions({
    ...plotterOptions,
    basicPlotter: { letter: 'c', type: 'flag', help: FOR_PLOTTERS },
    fontFile: { letter: 'f', type: 'text', value: 'FILE', help: FOR_PLOTTERS },
    patternFile: { letter: 'l', type: 'text', value: 'FILE', help: FOR_PLOTTERS },
    penFile: { letter: 'p', type: 'text', value: 'FILE', help: FOR_PLOTTERS },
  }),
  adjust: (settings) => ({ capabilities: changesPlot(settings) ? { text: 'emulated' } : {} }),
  write: async (scene, settings, { budget }) =>
    (await import('./document.ts')).writeDxf(scene, settings, budget),
});
