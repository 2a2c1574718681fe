import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import test from 'ava';
import { languages } from '../../src/index.ts';
import { box, convertToText, drawing, line, picture, text } from '../support/drawings.js';
import { CLI, execute, figconvert, scratchFolder, testWith } from '../support/tools.js';

const GOOD = drawing(box(0, 0, 1200, 600));
const ODD = drawing(box(0, 0, 1200, 600, { depth: 9999 }));
const BROKEN = drawing('2 1 0 1 0 7 50 -1 -1 0.000 0 0 -1 0 0 3', '0 0 100 oops');
const GOOD_SVG = await convertToText(GOOD, 'svg');

const inFolder = (cwd, commandLine, options) =>
  figconvert(commandLine.split(' '), { cwd, ...options });
const contentOf = (...path) => fs.readFileSync(join(...path), 'utf8');
/** Runs a shell line in which `figconvert` is the command. */
const shell = (cwd, script) =>
  execute('bash', ['-c', `figconvert() { "$0" "${CLI}" "$@"; }; ${script}`, process.execPath], {
    cwd,
  });

test.serial('a success is quiet and leaves only the output', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': GOOD });
  t.like(await inFolder(folder, 'in.fig out.svg'), { status: 0, stdout: '', stderr: '' });
  t.deepEqual(fs.readdirSync(folder), ['in.fig', 'out.svg']);
  t.regex(contentOf(folder, 'out.svg'), /<rect /);
});

test.serial('a missing name or a dash is standard input or output', async (t) => {
  for (const files of [[], ['-'], ['-', '-']]) {
    const { stdout } = await figconvert(['-Lsvg', ...files], { input: gzipSync(GOOD) });
    t.is(stdout, GOOD_SVG);
  }
});

test.serial("-h lists every language, and with -L that language's options", async (t) => {
  const { stdout } = await figconvert(['-h']);
  for (const { name } of languages()) t.regex(stdout, new RegExp(`^  ${name}\\b`, 'm'));
  t.regex(stdout, /-m, --magnification FACTOR/);
  t.regex((await figconvert(['-L', 'svg', '-h'])).stdout, /--text .*outlines/);
});

test.serial('a broken drawing gets its line, and an earlier output stays', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': BROKEN, 'out.svg': 'earlier' });
  const { status, stderr } = await inFolder(folder, 'in.fig out.svg');
  t.is(status, 1);
  t.regex(stderr, /^in\.fig:11: error: expected .*, found "oops"\n {2}hint: .*\n$/);
  t.is(contentOf(folder, 'out.svg'), 'earlier');
});

test.serial('a warning is printed, hushed by --quiet and fatal with --strict', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': ODD });
  const strict = await inFolder(folder, '--strict in.fig out.svg');
  t.is(strict.status, 1);
  t.false(fs.existsSync(join(folder, 'out.svg')));
  const plain = await inFolder(folder, 'in.fig out.svg');
  t.is(plain.status, 0);
  t.regex(plain.stderr, /^in\.fig:10: warning: .*depth/);
  t.like(await inFolder(folder, '--quiet in.fig out.svg'), { status: 0, stderr: '' });
});

test.serial('the input is never overwritten, under whatever name', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': GOOD, 'other.fig': GOOD });
  fs.symlinkSync('in.fig', join(folder, 'soft.svg'));
  fs.linkSync(join(folder, 'in.fig'), join(folder, 'hard.svg'));
  for (const args of [
    '-Lfig in.fig ./in.fig',
    'in.fig soft.svg',
    'in.fig hard.svg',
    '-Lsvg other.fig in.fig',
  ]) {
    const { status, stderr } = await inFolder(folder, args);
    t.is(status, 1);
    t.regex(stderr, /not overwritten/);
  }
  t.is(contentOf(folder, 'in.fig'), String(GOOD));
});

test.serial('an imported picture is not overwritten either', async (t) => {
  const folder = scratchFolder(t, {
    'in.fig': drawing(picture('dot.pbm', [0, 0, 600, 600])),
    'dot.pbm': 'P1 1 1 1\n',
  });
  t.regex((await inFolder(folder, '-Lsvg in.fig dot.pbm')).stderr, /not overwritten/);
  t.is(contentOf(folder, 'dot.pbm'), 'P1 1 1 1\n');
});

test.serial('a link is followed, and a replaced file keeps its permissions', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': GOOD, 'real.svg': '' });
  fs.chmodSync(join(folder, 'real.svg'), 0o640);
  fs.symlinkSync('real.svg', join(folder, 'link.svg'));
  await inFolder(folder, 'in.fig link.svg');
  t.true(fs.lstatSync(join(folder, 'link.svg')).isSymbolicLink());
  t.regex(contentOf(folder, 'real.svg'), /<svg/);
  t.is(fs.statSync(join(folder, 'real.svg')).mode & 0o777, 0o640);
});

testWith(['bash', 'mkfifo'])('a named pipe and a device are written to', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': GOOD });
  const piped = await shell(folder, 'mkfifo pipe; figconvert -Lsvg - pipe < in.fig & cat pipe');
  t.is(piped.stdout, GOOD_SVG);
  t.is((await shell(folder, 'figconvert -Lsvg - /dev/stdout < in.fig | cat')).stdout, GOOD_SVG);
});

const LARGE = drawing(...Array.from({ length: 5000 }, (_, y) => line([0, y, 600, y + 9])));

testWith(['bash'])('a full disk is an error, and leaves the earlier output', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': LARGE, 'out.svg': 'earlier' });
  const toDevice = await shell(folder, 'figconvert -Lsvg in.fig > /dev/full');
  t.is(toDevice.status, 1);
  t.regex(toDevice.stderr, /no space left/);

  const overQuota = await shell(folder, "trap '' XFSZ; ulimit -f 8; figconvert in.fig out.svg");
  t.is(overQuota.status, 1);
  t.is(contentOf(folder, 'out.svg'), 'earlier');
  t.deepEqual(fs.readdirSync(folder), ['in.fig', 'out.svg']);
});

testWith(['bash'])('a closed pipe ends the command quietly', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': LARGE });
  const result = await shell(folder, 'set -o pipefail; figconvert -Lsvg in.fig | head -c 5');
  t.like(result, { status: 0, stdout: '<?xml', stderr: '' });
});

testWith(['bash', 'script'])('a terminal gets colour, unless NO_COLOR is set', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': ODD });
  const onTerminal = (setting) =>
    shell(folder, `${setting} TERM=xterm script -qec "'$0' '${CLI}' in.fig out.svg" /dev/null`);
  t.true((await onTerminal('NO_COLOR=')).stdout.includes('\x1b[1;33mwarning'));
  t.regex((await onTerminal('NO_COLOR=1')).stdout, /^in\.fig:10: warning: /);
});

test.serial('a wrong call says what to do instead', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': GOOD });
  const hints = {
    'in.fig out.xyz': /-L/,
    '-Lsvg a.fig b.fig c.fig': /--out-dir/,
    '-Lsvg .': /--out-dir/,
    '-Lsvg --gallery in.fig': /--out-dir/,
    '-Lsvg --watch in.fig': /--watch needs/,
    'absent.fig out.svg': /cannot read absent\.fig: no such file/,
    'in.fig absent/out.svg': /cannot write absent.out\.svg/,
  };
  for (const [args, hint] of Object.entries(hints)) {
    const { status, stderr } = await inFolder(folder, args);
    t.is(status, 1, args);
    t.regex(stderr, hint);
  }
});

test.serial('--info says what is in a drawing', async (t) => {
  const source = drawing(
    box(0, 0, 2400, 1200, { thickness: 0, depth: 60 }),
    text(300, 600, 'K\xf6ln', { font: 16 }),
    text(300, 900, '$x$', { flags: 2 }),
    picture('gone.png', [0, 0, 600, 600]),
  );
  const { stdout } = await inFolder(scratchFolder(t, { 'in.fig': source }), '--info in.fig');
  for (const row of [
    /^Format: +Fig 3\.2$/m,
    /^Encoding: +ISO-8859-1$/m,
    /^Size: +5\.\d\d × 2\.5\d cm, 2\.0\d × 1\.0\d in$/m,
    /^Depths: +50 \(3\), 60 \(1\)$/m,
    /^Fonts: +Helvetica \(1\)/m,
    /^Pictures: +gone\.png \(not found\)$/m,
    /^TeX labels: 1\n +\$x\$$/m,
  ]) {
    t.regex(stdout, row);
  }
});

test('an output that comes out the same is touched, and one of the same size is replaced', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': GOOD });
  const output = join(folder, 'out.svg');
  const convertAgain = () => figconvert(['in.fig', 'out.svg'], { cwd: folder });
  await convertAgain();
  const [content, { ino }] = [fs.readFileSync(output), fs.statSync(output)];

  fs.utimesSync(output, 0, 0);
  await convertAgain();
  t.is(fs.statSync(output).ino, ino);
  t.true(fs.statSync(output).mtimeMs >= fs.statSync(join(folder, 'in.fig')).mtimeMs);

  fs.writeFileSync(output, Buffer.alloc(content.length));
  await convertAgain();
  t.deepEqual(fs.readFileSync(output), content);
});
