import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import packageFile from '../../package.json' with { type: 'json' };
import { recordInputs } from './licences.ts';
import { DIST, ROOT } from './paths.ts';

const EXECUTABLE = 0o755;
const HASH_DIGITS = 12;

/** CommonJS starts faster than ES modules do, and `require` loads a dependency only when reached. */
const BUNDLE_OPTIONS: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  format: 'cjs',
  external: Object.keys(packageFile.dependencies),
  supported: { 'dynamic-import': false },
  define: { 'import.meta.dirname': '__dirname' },
  metafile: true,
  logLevel: 'warning',
};

export async function buildBundles(): Promise<void> {
  writeFileSync(join(DIST, 'package.json'), '{ "type": "commonjs" }\n');
  await buildBundle('math', 'src/text/tex/mathjax/engine.ts', {
    plugins: [TEX_FONT_ONLY],
    minify: true,
  });
  await buildBundle('yargs', './node_modules/yargs/index.cjs', { minify: true });
  await buildBundle('index', 'src/index.ts', { plugins: [SEPARATE_BUNDLES] });
  // The launcher runs this file as a script that yields a function.
  await buildBundle('command', 'src/cli/entry.ts', {
    plugins: [SEPARATE_BUNDLES],
    minify: true,
    banner: { js: '(function (module, require, __dirname) {' },
    footer: { js: '})' },
  });
  await buildBundle('command-debug', 'src/cli/entry.ts', { plugins: [SEPARATE_BUNDLES] });
  await buildLaunchers();
}

async function buildBundle(name: string, entry: string, options: BuildOptions): Promise<void> {
  const outfile = join(DIST, 'lib', `${name}.js`);
  recordInputs(name, await build({ ...BUNDLE_OPTIONS, ...options, entryPoints: [entry], outfile }));
}

/** Even code that never runs takes time to load, so what is large and seldom needed stands apart. */
const SEPARATE_BUNDLES: Plugin = {
  name: 'separate bundles',
  setup(builder) {
    const external = (path: string) => () => ({ path, external: true });
    builder.onResolve({ filter: /mathjax\/engine\.ts$/ }, external('./math.js'));
    builder.onResolve({ filter: /^yargs\/yargs$/ }, external('./yargs.js'));
  },
};

/** MathJax would otherwise bring its default font as well, which we do not use. */
const TEX_FONT_ONLY: Plugin = {
  name: 'TeX font only',
  setup(builder) {
    builder.onResolve({ filter: /^#default-font\// }, ({ path, kind }) => {
      const replacement = path.replace('#default-font', '@mathjax/mathjax-tex-font/js');
      return builder.resolve(replacement, { kind, resolveDir: ROOT });
    });
  },
};

async function buildLaunchers(): Promise<void> {
  const bundle = readFileSync(join(DIST, 'lib', 'command.js'));
  const hash = createHash('sha1').update(bundle).digest('hex').slice(0, HASH_DIGITS);
  await build({
    ...BUNDLE_OPTIONS,
    entryPoints: ['src/cli/launch/worker.ts', 'src/cli/launch/cli.ts'],
    define: { ...BUNDLE_OPTIONS.define, BUNDLE_HASH: JSON.stringify(hash) },
    outdir: DIST,
  });
  chmodSync(join(DIST, 'cli.js'), EXECUTABLE);
}
