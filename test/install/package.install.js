import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import test from 'ava';
import { launchChromium, startServer } from '../../scripts/browser.ts';

const ROOT = join(import.meta.dirname, '..', '..');
const SCRATCH = mkdtempSync(join(tmpdir(), 'figconvert-install-'));
const CLONE = join(SCRATCH, 'clone');
const PROJECT = join(SCRATCH, 'project');
const QUIET = ['--prefer-offline', '--no-audit', '--no-fund'];

/** Nothing of this checkout may be found through the environment. */
const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

async function run(cwd, program, args, env = ENVIRONMENT) {
  return promisify(execFile)(program, args, { cwd, env, maxBuffer: 1 << 26 });
}

function newFolder(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  cpSync(join(ROOT, 'fixtures', 'tex-labels.fig'), join(folder, 'in.fig'));
  return folder;
}

/** PNG needs the fonts, the maths and the native canvas. */
async function assertConverts(t, folder, command, env) {
  await run(folder, command, ['-L', 'tikz', 'in.fig', 'out.tex'], env);
  t.regex(readFileSync(join(folder, 'out.tex'), 'utf8'), /\\end\{tikzpicture\}/);
  t.like(await run(folder, command, ['in.fig', 'out.png'], env), { stdout: '', stderr: '' });
  t.is(readFileSync(join(folder, 'out.png'), 'latin1').slice(1, 4), 'PNG');
}

const blocksIn = (page, language) =>
  [
    ...readFileSync(join(ROOT, page), 'utf8').matchAll(
      new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'),
    ),
  ].map(([, text]) => text);

let tarball;

test.before(async () => {
  const isSource = (path) => !['node_modules', 'dist', '.git'].includes(relative(ROOT, path));
  cpSync(ROOT, CLONE, { recursive: true, filter: isSource });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Copy']]) {
    await run(CLONE, 'git', args);
  }
});

test.after.always(() => rmSync(SCRATCH, { recursive: true, force: true }));

test.serial("the README's first command works in a fresh clone", async (t) => {
  const [command] = blocksIn('README.md', 'sh')[0].split('\n');
  const [program, ...args] = command.split(' ');
  await run(CLONE, program, args);
  t.regex(readFileSync(join(CLONE, 'out.tex'), 'utf8'), /\\end\{tikzpicture\}/);
});

test.serial('the package holds only what it needs, with its licences', async (t) => {
  const [{ filename, files }] = JSON.parse((await run(CLONE, 'npm', ['pack', '--json'])).stdout);
  tarball = join(CLONE, filename);
  const paths = files.map(({ path }) => path);
  t.deepEqual(paths.filter((path) => !path.startsWith('dist/')).sort(), [
    'LICENSE',
    'README.md',
    'docs/figure.schema.json',
    'package.json',
  ]);
  for (const path of [
    'THIRD-PARTY-LICENSES.txt',
    'web/fonts/OFL.txt',
    'web/licences.txt',
    'figconvert.1',
  ]) {
    t.true(paths.includes(`dist/${path}`), path);
  }
});

test.serial('the tarball installs into a project', async (t) => {
  await run(newFolder(PROJECT), 'npm', ['install', ...QUIET, tarball]);
  await assertConverts(t, PROJECT, join(PROJECT, 'node_modules', '.bin', 'figconvert'));
});

test.serial("the library's examples run as they are written", async (t) => {
  const examples = blocksIn('docs/api.md', 'js');
  t.true(examples.length >= 4);
  for (const [index, example] of examples.entries()) {
    const file = `example${index}.${example.includes('require(') ? 'cjs' : 'mjs'}`;
    writeFileSync(join(PROJECT, file), example);
    const printed = [...example.matchAll(/\/\/ prints: (.*)/g)].map(([, line]) => `${line}\n`);
    t.like(await run(PROJECT, process.execPath, [file]), { stdout: printed.join(''), stderr: '' });
  }
});

test.serial('import and require have types, which know the options of each language', async (t) => {
  const source = `import { convert, type Figure } from 'figconvert';
    export const figure: Figure = { pages: [{ objects: [] }] };
    void convert('', { language: 'png', dpi: 300 });
    // @ts-expect-error
    void convert('', { language: 'svg', dpi: 300 });`;
  for (const file of ['use.mts', 'use.cts']) writeFileSync(join(PROJECT, file), source);
  const compiler = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  const args = [compiler, '--noEmit', '--strict', '--module', 'nodenext', 'use.mts', 'use.cts'];
  await t.notThrowsAsync(run(PROJECT, process.execPath, args));
});

async function pageAt(t, url) {
  const browser = await launchChromium();
  t.teardown(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  return page;
}

test.serial('--web serves a page that converts', async (t) => {
  const server = await startServer([join(PROJECT, 'node_modules', '.bin', 'figconvert')]);
  t.teardown(server.stop);
  const page = await pageAt(t, server.url);
  await page.locator('input[type=file]').first().setInputFiles(join(PROJECT, 'in.fig'));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).click(),
  ]);
  t.is(readFileSync(await download.path(), 'utf8'), await commandOutput('tikz'));
});

async function commandOutput(language) {
  const command = join(PROJECT, 'node_modules', '.bin', 'figconvert');
  return (await run(PROJECT, command, ['-L', language, 'in.fig'])).stdout;
}

const VITE_PROJECT = join(SCRATCH, 'vite');
const VITE_SOURCES = {
  'index.html': '<script type="module" src="main.js"></script>',
  'main.js': `import { convert } from 'figconvert';
    import source from './in.fig?raw';
    const { output } = await convert(source, { language: 'svg', fileName: 'in.fig' });
    const png = await convert(source, { language: 'png' });
    window.results = [output, png.output.subarray(1, 4)].map((bytes) => new TextDecoder().decode(bytes));`,
};

const importVite = () =>
  import(pathToFileURL(createRequire(join(VITE_PROJECT, 'main.js')).resolve('vite')));

async function assertViteConverts(t, server) {
  t.teardown(() => server.close());
  const page = await pageAt(t, server.resolvedUrls.local[0]);
  const results = await page.waitForFunction(() => window.results);
  t.deepEqual(await results.jsonValue(), [await commandOutput('svg'), 'PNG']);
}

const viteSettings = (more) => ({ root: VITE_PROJECT, logLevel: 'silent', ...more });
const ON_LOOPBACK = { host: '127.0.0.1', port: 0 };

test.serial('a fresh Vite project builds, with nothing of Node, and converts', async (t) => {
  await run(newFolder(VITE_PROJECT), 'npm', ['install', ...QUIET, 'vite@8', tarball]);
  for (const [name, source] of Object.entries(VITE_SOURCES)) {
    writeFileSync(join(VITE_PROJECT, name), source);
  }
  const { stdout, stderr } = await run(VITE_PROJECT, 'npm', ['exec', '--no', 'vite', 'build']);
  t.notRegex(stdout + stderr, /externalized|node:/);
  const { preview } = await importVite();
  await assertViteConverts(t, await preview(viteSettings({ preview: ON_LOOPBACK })));
});

test.serial("it converts under Vite's development server too", async (t) => {
  const { createServer } = await importVite();
  const server = await createServer(viteSettings({ server: ON_LOOPBACK }));
  await assertViteConverts(t, await server.listen());
});

test.serial('the built page works in a subfolder of another static server', async (t) => {
  const site = join(VITE_PROJECT, 'site');
  const built = join(PROJECT, 'node_modules', 'figconvert', 'dist', 'web');
  cpSync(built, join(site, 'tools', 'fig'), { recursive: true });
  const { preview } = await importVite();
  const server = await preview(
    viteSettings({ appType: 'mpa', build: { outDir: site }, preview: ON_LOOPBACK }),
  );
  t.teardown(() => server.close());
  const page = await pageAt(t, `${server.resolvedUrls.local[0]}tools/fig/`);
  await page.getByRole('button', { name: 'Flowchart' }).click();
  t.regex(await page.getByRole('textbox', { name: 'Output' }).textContent(), /tikzpicture/);
  t.is(await page.getByRole('listitem').count(), 0);
});

test.serial('the tarball installs globally, and answers to the name convert', async (t) => {
  const prefix = join(SCRATCH, 'global');
  const folder = newFolder(join(SCRATCH, 'elsewhere'));
  await run(folder, 'npm', ['install', '--global', '--prefix', prefix, ...QUIET, tarball]);
  const env = {
    ...ENVIRONMENT,
    PATH: [join(prefix, 'bin'), dirname(process.execPath)].join(delimiter),
  };
  await run(folder, 'figconvert', ['--link', 'convert'], env);
  await assertConverts(t, folder, 'convert', env);
});

test.serial('a git URL installs into a project', async (t) => {
  const folder = newFolder(join(SCRATCH, 'from-git'));
  await run(folder, 'npm', ['install', ...QUIET, `git+${pathToFileURL(CLONE)}`]);
  await assertConverts(t, folder, join(folder, 'node_modules', '.bin', 'figconvert'));
});
