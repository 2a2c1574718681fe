// Each test file has a process of its own, and loading hundreds of TypeScript files into each would
// take longer than the tests do. So what the tests import is bundled once for a run, and a small
// module stands in for each imported file. A source is still evaluated only when it is imported.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { BUNDLE, standInFor } from './hooks.js';

const ROOT = join(import.meta.dirname, '..', '..', '..');
const BUNDLE_FILE = fileURLToPath(BUNDLE);
const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
/** These look for files of their own. */
const LOADED_AS_THEY_ARE = ['playwright-core', 'prettier', 'yargs', 'yargs-parser'];
const quote = JSON.stringify;

function importedSources() {
  const tests = readdirSync(join(ROOT, 'test'), { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => join(ROOT, 'test', name));
  const sources = tests.flatMap((file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/'(\.\.\/.*\.ts)'/g), ([, specifier]) =>
      resolve(file, '..', specifier),
    ),
  );
  return [...new Set(sources)].filter(existsSync);
}

/** MathJax is hundreds of modules too, and the build has bundled it already. */
const BUILT_MATH = {
  name: 'built maths engine',
  setup(builder) {
    builder.onResolve({ filter: /mathjax\/engine\.ts$/ }, () => ({
      path: '../lib/math.js',
      external: true,
    }));
  },
};

function writeBundle(sources) {
  const loaders = sources.map((file) => `exports[${quote(file)}] = () => require(${quote(file)});`);
  return build({
    stdin: { contents: loaders.join('\n'), resolveDir: ROOT },
    outfile: BUNDLE_FILE,
    bundle: true,
    platform: 'node',
    external: [...Object.keys(dependencies), ...LOADED_AS_THEY_ARE],
    plugins: [BUILT_MATH],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.dirname': '__dirname', 'import.meta.url': quote(BUNDLE.href) },
    sourcemap: true,
    sourcesContent: false,
  });
}

async function writeStandIns(sources) {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: sources,
    format: 'esm',
    outdir: 'unwritten',
    write: false,
    metafile: true,
  });
  for (const { entryPoint, exports } of Object.values(metafile.outputs)) {
    const source = join(ROOT, entryPoint);
    const standIn = standInFor(pathToFileURL(source));
    const lines = [
      "import { createRequire } from 'node:module';",
      `const loaders = createRequire(import.meta.url)(${quote(BUNDLE_FILE)});`,
      `export const { ${exports.join(', ')} } = loaders[${quote(source)}]();`,
    ];
    mkdirSync(new URL('.', standIn), { recursive: true });
    writeFileSync(standIn, lines.join('\n'));
  }
}

export async function compileSources() {
  const sources = importedSources();
  await Promise.all([writeBundle(sources), writeStandIns(sources)]);
}
