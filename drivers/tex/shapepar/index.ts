import { declareOptions } from '../../../src/options/declare.ts';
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

export const shape = defineDriver({
  names: ['shape'],
  description: "outline of a paragraph, for LaTeX's shapepar",
  suffixes: ['.shape'],
  capabilities: { ...FULL_SUPPORT, drawsNothing: true },
  options: shapeOptions,
  write: async (scene, { name = 'newshape' }, context) =>
    (await import('./document.ts')).writeShape(scene, name, context),
});
