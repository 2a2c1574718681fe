import { texReader } from '../shared/tex/reader.ts';

export const mfpicReader = texReader({
  name: 'mfpic',
  format: 'mfpic',
  suffixes: ['.mfpic', '.tex'],
  telltale: /\\mfpic\s*[[{]|\\begin\s*\{?mfpic\b/,
  load: async () => (await import('./language.ts')).mfpic,
});
