// The page and the library for browsers. They are one build, and so share their code.

import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { PAGE_POLICY } from '../../src/web/policy.ts';
import { licencesOf, recordInputs } from './licences.ts';
import { FLAT_ATTRIBUTES, MATHJAX_ALIASES, onlyPackagesHaveEffects } from './modules.ts';
import { ROOT, WEB } from './paths.ts';

const SOURCES = join(ROOT, 'src', 'web');
const CODE = join(WEB, 'code');
/** In the order of the cascade. */
const STYLES = [
  'theme',
  'controls',
  'frame',
  'welcome',
  'studio',
  'picture',
  'code',
  'options',
  'screens',
];
const ENTRIES = {
  library: 'src/index.ts',
  page: 'src/web/main.tsx',
  worker: 'src/web/worker/main.ts',
};
const RECORD = 'web';

const FONT_TABLES: Plugin = {
  name: 'font tables',
  resolveId: {
    filter: { id: /^built:font-tables$/ },
    handler: () => ({ id: '../fonts/index.js', external: 'absolute' }),
  },
};

export async function buildWeb(): Promise<void> {
  rmSync(CODE, { recursive: true, force: true });
  const { output } = await build({
    cwd: ROOT,
    input: ENTRIES,
    platform: 'browser',
    tsconfig: join(SOURCES, 'tsconfig.json'),
    resolve: { alias: MATHJAX_ALIASES },
    moduleTypes: {
      '.fig': 'text',
      '.doo': 'text',
      '.mpic': 'text',
      '.mfpic': 'text',
      '.texdraw': 'text',
    },
    plugins: [FLAT_ATTRIBUTES, FONT_TABLES],
    treeshake: { moduleSideEffects: onlyPackagesHaveEffects },
    output: { dir: CODE, format: 'esm', minify: true },
  });
  recordInputs(RECORD, output);

  const page = readFileSync(join(SOURCES, 'index.html'), 'utf8');
  writeFileSync(join(WEB, 'index.html'), page.replace('{{policy}}', PAGE_POLICY));
  const styles = STYLES.map((name) => readFileSync(join(SOURCES, 'styles', `${name}.css`), 'utf8'));
  writeFileSync(join(WEB, 'page.css'), styles.join('\n'));
  copyFileSync(join(SOURCES, 'icon.svg'), join(WEB, 'icon.svg'));
  const ownLicence = readFileSync(join(ROOT, 'LICENSE'), 'utf8');
  writeFileSync(join(WEB, 'licences.txt'), `${ownLicence}\n${licencesOf([RECORD], 'fonts')}`);
  // The rest of dist is CommonJS.
  writeFileSync(join(WEB, 'package.json'), '{ "type": "module" }\n');
}
