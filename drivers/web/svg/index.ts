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
      choices: ['text', 'outlines'],
      help: "write real text, shown in the viewer's fonts (the default), or draw the glyphs",
    },
    paper: { ...sheetOptions.paper, help: 'scale the picture to fit a sheet of this paper' },
  },
  async write(scene, { text, paper }, { budget }) {
    const { writeSvg } = await import('./document.ts');
    return writeSvg(scene, { textAsOutlines: text === 'outlines', paper }, budget);
  },
});
