import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import packageFile from '../../package.json' with { type: 'json' };
import { DIST, ROOT } from './paths.ts';

const EXECUTABLE = 0o755;

/** CommonJS starts faster than ES modules do, and `require` loads a dependency only when reached. */
export const BUNDLE_OPTIONS: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  format: 'cjs',
  external: Object.keys(packageFile.dependencies),
  supported: { 'dynamic-import': false },
  define: { 'import.meta.dirname': '__dirname' },
  logLevel: 'warning',
};

export async function buildBundles(): Promise<void> {
  writeFileSync(join(DIST, 'package.json'), '{ "type": "commonjs" }\n');
  await build({
    ...BUNDLE_OPTIONS,
    entryPoints: { index: 'src/index.ts', command: 'src/cli/entry.ts' },
    alias: {
      'yargs-parser': './node_modules/yargs-parser/build/index.cjs',
      'yargs/yargs': './node_modules/yargs/index.cjs',
    },
    outdir: join(DIST, 'lib'),
  });
  writeFileSync(join(DIST, 'cli.js'), "#!/usr/bin/env node\nrequire('./lib/command.js');\n");
  chmodSync(join(DIST, 'cli.js'), EXECUTABLE);
}
