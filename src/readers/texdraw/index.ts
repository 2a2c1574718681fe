import { texReader } from '../shared/tex/reader.ts';

export const texdrawReader = texReader({
  name: 'texdraw',
  format: 'TeXdraw',
  suffixes: ['.texdraw'],
  telltale: /\\(b|center)texdraw\b|\\begin\s*\{?texdraw\b/,
  load: async () => (await import('./language.ts')).texdraw,
});
