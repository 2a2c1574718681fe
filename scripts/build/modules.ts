// How modules are found and kept, for Node and for browsers alike.

import { join } from 'node:path';
import type { Plugin } from 'rolldown';
import { ROOT } from './paths.ts';

/** None of our modules is imported for its effects, so each goes only where it is used. */
export const onlyPackagesHaveEffects = (id: string): boolean => id.includes('node_modules');

/** MathJax would otherwise bring its default font as well, which we do not use. */
export const MATHJAX_ALIASES = { '#default-font': '@mathjax/mathjax-tex-font/js' };

/** Gives MathJax's modules, which import it by a relative path, our faster class of attributes. */
export const FLAT_ATTRIBUTES: Plugin = {
  name: 'flat attributes',
  resolveId: {
    filter: { id: /^\..*\/Attributes\.js$/ },
    handler: () => join(ROOT, 'src/text/tex/mathjax/attributes.ts'),
  },
};
