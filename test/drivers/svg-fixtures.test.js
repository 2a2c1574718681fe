import { pageIn, testFixtures, toolsFor } from '../support/pictures.js';

// The other languages are compared with our SVG, and this compares that with fig2dev.
testFixtures('svg', {
  tools: ['fig2dev', 'gs', ...toolsFor('pdf')],
  reference: (t, source) => pageIn(t, 'pdf', source, { command: ['fig2dev'] }),
});
