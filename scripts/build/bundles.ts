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
  await buildMathBundle();
  const result = await build({
    ...BUNDLE_OPTIONS,
    plugins: [SEPARATE_MATH],
    entryPoints: { index: 'src/index.ts', command: 'src/cli/entry.ts' },
    alias: {
      'yargs-parser': './node_modules/yargs-parser/build/index.cjs',
      'yargs/yargs': './node_modules/yargs/index.cjs',
    },
    outdir: join(DIST, 'lib'),
  });
  recordInputs('command', result);
  await buildLaunchers();
}

const SEPARATE_MATH: Plugin = {
  name: 'separate maths',
  setup(builder) {
    builder.onResolve({ filter: /mathjax\/engine\.ts$/ }, () => ({
      path: './math.js',
      external: true,
    }));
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

async function buildMathBundle(): Promise<void> {
  const result = await build({
    ...BUNDLE_OPTIONS,
    plugins: [TEX_FONT_ONLY],
    entryPoints: { math: 'src/text/tex/mathjax/engine.ts' },
    minify: true,
    outdir: join(DIST, 'lib'),
  });
  recordInputs('math', result);
}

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
