import type { Reader } from '../reader.ts';
import { decodeSource } from '../source.ts';

/** A line that sets up the paper or defines a point. MATLAB, which shares the suffix, has neither. */
const TELLTALE = /^[ \t]*(paper[ \t]*\{[ \t]*(units|xrange)|point\*?\([a-z]\d*\)[ \t]*\{)/im;

export const mathspicReader: Reader = {
  name: 'mathspic',
  suffixes: ['.mpic', '.m'],
  recognizes: ({ bytes }) => TELLTALE.test(new TextDecoder().decode(bytes)),

  async read(source, context) {
    const { text, encoding } = await decodeSource(source, context.options.encoding);
    const { Script } = await import('./script.ts');
    return { figure: await new Script(context).read(text), format: 'mathsPIC', encoding };
  },
};
