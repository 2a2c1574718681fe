import { declareOptions, type OptionValues } from '../../../src/options/declare.ts';
import { FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import { defineDriver } from '../../driver.ts';

const shapeOptions = declareOptions({
  name: {
    letter: 'n',
    type: 'text',
    value: 'NAME',
    help: 'call the macros \\NAMEshape and \\NAMEpar, in place of \\newshapeshape and \\newshapepar',
  },
});

export type ShapeSettings = OptionValues<typeof shapeOptions>;

export const shape = defineDriver({
  names: ['shape'],
  description: "outline of a paragraph, for LaTeX's shapepar",
  suffixes: ['.shape'],
  capabilities: { ...FULL_SUPPORT, drawsNothing: true },
  options: shapeOptions,
  write: async (...args) => (await import('./document.ts')).writeShape(...args),
});
