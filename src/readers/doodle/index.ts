import type { Reader } from '../reader.ts';
import { decodeSource } from '../source.ts';

export const doodleReader: Reader = {
  name: 'doodle',
  suffixes: ['.doo', '.d'],
  recognizes: ({ bytes }) => /\\diagram_header\s*\{/.test(new TextDecoder().decode(bytes)),

  async read(source, context) {
    const { text, encoding } = await decodeSource(source, context.options.encoding);
    const { readDoodle } = await import('./read.ts');
    return { figure: await readDoodle(text, context), format: 'Doodle', encoding };
  },
};
