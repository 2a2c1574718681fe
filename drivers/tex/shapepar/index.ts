import { FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import { defineDriver } from '../../driver.ts';

export const shape = defineDriver({
  names: ['shape'],
  description: "outline of a paragraph, for LaTeX's shapepar",
  suffixes: ['.shape'],
  capabilities: { ...FULL_SUPPORT, drawsNothing: true },
  options: {
    name: {
      letter: 'n',
      type: 'text',
      value: 'NAME',
      help: 'call the macros \\NAMEshape and \\NAMEpar, in place of \\newshapeshape and \\newshapepar',
    },
  },
  write: async (scene, { name = 'newshape' }, context) =>
    (await import('./document.ts')).writeShape(scene, name, context),
});
