import { FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import { defineDriver } from '../../driver.ts';
import { sheetOptions } from '../../shared/options.ts';

export const svg = defineDriver({
  names: ['svg'],
  description: 'Scalable Vector Graphics, with a layer for each depth',
  suffixes: ['.svg'],
  capabilities: FULL_SUPPORT,
  options: {
    text: {
      type: 'choice',
      choices: ['text', 'outlines', 'embedded'],
      help: "write real text in the viewer's fonts (the default), draw the glyphs, or write real text and embed its fonts",
    },
    paper: { ...sheetOptions.paper, help: 'scale the picture to fit a sheet of this paper' },
  },
  async write(scene, { text = 'text', paper }, context) {
    const { writeSvg } = await import('./document.ts');
    return writeSvg(scene, { text, paper }, context);
  },
});
