import { createHash } from 'node:crypto';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type OutputOptions, type Plugin } from 'rolldown';
import packageFile from '../../package.json' with { type: 'json' };
import { recordInputs } from './licences.ts';
import { FLAT_ATTRIBUTES, MATHJAX_ALIASES, onlyPackagesHaveEffects } from './modules.ts';
import { DIST, ROOT } from './paths.ts';

const EXECUTABLE = 0o755;
const HASH_DIGITS = 12;

/** One character beyond Latin-1 would double the size of a whole file's string. */
const MINIFIED = { codegen: { asciiOnly: true } };

/** The launcher runs such a file as a script that yields a function, so that it can cache the code. */
const AS_FUNCTION: OutputOptions = {
  minify: MINIFIED,
  postBanner: '(function (exports, require, module, __dirname) {',
  postFooter: '})',
};

export async function buildBundles(): Promise<void> {
  writeFileSync(join(DIST, 'package.json'), '{ "type": "commonjs" }\n');
  const math = await bundle('src/text/tex/mathjax/engine.ts', inOneFile('math', true), {
    resolve: { alias: MATHJAX_ALIASES },
    plugins: [FLAT_ATTRIBUTES],
  });
  await bundle('./node_modules/yargs/index.cjs', inOneFile('yargs', true));
  await bundle('src/index.ts', inOneFile('index'));
  await bundle('src/cli/entry.ts', inOneFile('command-debug'));

  // Even code that never runs takes time to load, so whatever is imported late has a file of its own.
  const dir = join(DIST, 'command');
  rmSync(dir, { recursive: true, force: true });
  const command = await bundle('src/cli/entry.ts', { ...AS_FUNCTION, dir });

  const hash = createHash('sha1').update(command).update(math).digest('hex').slice(0, HASH_DIGITS);
  const transform = { define: { BUNDLE_HASH: JSON.stringify(hash) } };
  for (const name of ['worker', 'cli']) {
    await bundle(`src/cli/launch/${name}.ts`, { file: join(DIST, `${name}.js`) }, { transform });
  }
  chmodSync(join(DIST, 'cli.js'), EXECUTABLE);
}

function inOneFile(name: string, minify = false): OutputOptions {
  return {
    file: join(DIST, 'lib', `${name}.js`),
    codeSplitting: false,
    minify: minify && MINIFIED,
  };
}

/** Gives the code. CommonJS starts faster than ES modules do, and `require` loads only when reached. */
async function bundle(
  input: string,
  output: OutputOptions,
  options?: Pick<BuildOptions, 'resolve' | 'plugins' | 'transform'>,
): Promise<string> {
  const { output: files } = await build({
    cwd: ROOT,
    input,
    platform: 'node',
    // What a start needs then stays in one file.
    preserveEntrySignatures: 'allow-extension',
    external: Object.keys(packageFile.dependencies),
    plugins: [SEPARATE_BUNDLES],
    treeshake: { moduleSideEffects: onlyPackagesHaveEffects },
    ...options,
    output: {
      format: 'cjs',
      strict: true,
      dynamicImportInCjs: false,
      generatedCode: { symbols: false },
      ...output,
    },
  });
  recordInputs(input, files);
  return files.map((file) => (file.type === 'chunk' ? file.code : '')).join('');
}

/** The library and the command share these two, which are large and seldom needed. */
const SEPARATE_BUNDLES: Plugin = {
  name: 'separate bundles',
  resolveId: {
    filter: { id: [/^\.\/mathjax\/engine\.ts$/, /^yargs\/yargs$/] },
    handler: (id) => ({
      id: `../lib/${id.startsWith('yargs') ? 'yargs' : 'math'}.js`,
      external: true,
    }),
  },
};
