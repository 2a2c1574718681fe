import { format } from 'prettier';
import packageFile from '../../package.json' with { type: 'json' };
import { publishedSchema } from '../../src/model/schema.ts';
import { languagesPage } from './languages-page.ts';
import { limitsPage } from './limits-page.ts';
import { optionsPage } from './options-page.ts';

const NOTICE = '<!-- Made by `npm run docs` from the declarations in the code. -->\n\n';

/** Each file's path in the project, and what it must hold. */
export async function generatedFiles(): Promise<[string, string][]> {
  const files = {
    'docs/languages.md': NOTICE + languagesPage(),
    'docs/options.md': NOTICE + optionsPage(),
    'docs/limits.md': NOTICE + limitsPage(),
    'docs/figure.schema.json': JSON.stringify(publishedSchema()),
  };
  return Promise.all(
    Object.entries(files).map(async ([filepath, text]): Promise<[string, string]> => [
      filepath,
      await format(text, { ...packageFile.prettier, filepath }),
    ]),
  );
}
