import fs from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { box, convertToText, drawing, line, picture } from '../support/drawings.js';
import { start, until } from '../support/processes.js';
import { CLI, execute, figconvert, filesIn, scratchFolder, testWith } from '../support/tools.js';

const square = (side) => drawing(box(0, 0, side, side));
const ODD = drawing(box(0, 0, 1200, 600, { depth: 9999 }));
const BROKEN = drawing('2 1 0 1 oops');
const TREE = { 'in/a.fig': square(600), 'in/deep/er/b.c.fig': square(900), 'in/notes.txt': 'text' };

const inFolder = (cwd, commandLine) => figconvert(commandLine.split(' '), { cwd });
const reportOf = async (cwd, commandLine) =>
  JSON.parse((await inFolder(cwd, `--report json ${commandLine}`)).stdout);
const many = (count, source) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`in/${1000 + n}.fig`, source(n)]));

test.serial('the tree of a folder is mirrored, in each language', async (t) => {
  const folder = scratchFolder(t, { ...TREE, 'loose.fig': square(300) });
  const { status, stderr } = await inFolder(folder, '-L svg,tikz --out-dir out in loose.fig');
  t.is(status, 0);
  t.regex(stderr, /^3 drawings converted to 6 files \(\d+\.\d s\)\n$/);
  t.deepEqual(filesIn(join(folder, 'out')), [
    'a.svg',
    'a.tex',
    'deep/er/b.c.svg',
    'deep/er/b.c.tex',
    'loose.svg',
    'loose.tex',
  ]);
  const alone = await inFolder(folder, '-L tikz in/a.fig');
  t.is(fs.readFileSync(join(folder, 'out/a.tex'), 'utf8'), alone.stdout);
});

test.serial('a batch also makes the folders for copies of pictures', async (t) => {
  const folder = scratchFolder(t, {
    'in/deep/photo.fig': drawing(picture('dot.pbm', [0, 0, 600, 600])),
    'in/deep/dot.pbm': 'P1 1 1 1\n',
  });
  t.is((await inFolder(folder, '-L pstricks --copy-folder eps --out-dir out in')).status, 0);
  t.deepEqual(filesIn(join(folder, 'out')), ['deep/eps/photo-dot-pbm.eps', 'deep/photo.tex']);
});

test.serial(
  "a folder's hidden files, loops and other programs' files are passed over",
  async (t) => {
    const folder = scratchFolder(t, {
      'in/a.fig': square(600),
      'in/._a.fig': 'resource fork',
      'in/package.json': '{"name": "other"}',
      'in/plot.m': 'x = linspace(0, 1);',
      'in/made.json': await convertToText(square(300), 'json'),
    });
    fs.symlinkSync('.', join(folder, 'in/loop'));
    t.is((await inFolder(folder, '-L svg --out-dir out in')).status, 0);
    t.deepEqual(filesIn(join(folder, 'out')), ['a.svg', 'made.svg']);
  },
);

test.serial('outputs of an earlier run are not taken for drawings', async (t) => {
  const folder = scratchFolder(t, { 'a.fig': square(600) });
  for (let run = 0; run < 2; run++) {
    t.is((await inFolder(folder, '-L json --out-dir . .')).status, 0);
  }
  fs.rmSync(join(folder, 'a.json'));
  for (let run = 0; run < 2; run++) await inFolder(folder, '-L fig --out-dir out .');
  t.deepEqual(filesIn(folder), ['a.fig', 'out/a.fig']);
});

test.serial('one bad file does not stop the rest, but shows in the status', async (t) => {
  const folder = scratchFolder(t, { ...TREE, 'in/bad.fig': BROKEN, 'in/odd.fig': ODD });
  const { status, stderr } = await inFolder(folder, '-L svg --out-dir out in absent.fig');
  t.is(status, 1);
  t.regex(stderr, /bad\.fig:10: error: [^]*odd\.fig:10: warning: [^]*cannot read absent\.fig/);
  t.regex(stderr, /3 drawings converted to 3 files, 1 with warnings, 2 failed/);
  t.deepEqual(filesIn(join(folder, 'out')), ['a.svg', 'deep/er/b.c.svg', 'odd.svg']);
});

test.serial('a collision is an error before anything is written', async (t) => {
  const files = { 'one/0.fig': square(1), 'one/a.fig': square(600), 'two/a.fig': square(900) };
  const folder = scratchFolder(t, files);
  const twins = await inFolder(folder, '-L svg --out-dir out one two');
  t.is(twins.status, 1);
  t.regex(twins.stderr, /one.a\.fig and two.a\.fig would both be written to out.a\.svg/);
  t.regex((await inFolder(folder, '-L fig --out-dir one one')).stderr, /also an input/);
  t.deepEqual(filesIn(folder), Object.keys(files));
  t.is((await inFolder(folder, '-L svg --out-dir out one ./one/a.fig')).status, 0);
});

test.serial('a folder without drawings is an error', async (t) => {
  const { status, stderr } = await inFolder(scratchFolder(t), '-L svg --out-dir out .');
  t.is(status, 1);
  t.regex(stderr, /found no drawings in \./);
});

test.serial('several workers give the same files and the same report as one does', async (t) => {
  const folder = scratchFolder(
    t,
    many(300, (n) => (n % 7 === 0 ? BROKEN : square(100 + n))),
  );
  const results = [];
  for (const jobs of [1, 3]) {
    const report = await reportOf(folder, `-L svg --jobs ${jobs} --out-dir out in`);
    const out = join(folder, 'out');
    results.push([report, filesIn(out).map((name) => fs.readFileSync(join(out, name), 'utf8'))]);
    fs.rmSync(out, { recursive: true });
  }
  t.like(results[0][0].summary, { converted: 257, failed: 43 });
  t.deepEqual(results[1], results[0]);
});

test.serial('--report json gives each drawing with its diagnostics', async (t) => {
  const folder = scratchFolder(t, { 'in/bad.fig': BROKEN, 'in/odd.fig': ODD });
  const { drawings, summary } = await reportOf(folder, '-L svg --out-dir out in');
  t.like(drawings[0], { input: join('in', 'bad.fig'), status: 'failed', written: [] });
  t.like(drawings[1], { status: 'converted', written: [join('out', 'odd.svg')] });
  t.like(drawings[1].diagnostics[0], {
    severity: 'warning',
    file: join('in', 'odd.fig'),
    line: 10,
  });
  t.deepEqual(summary, {
    converted: 1,
    upToDate: 0,
    failed: 1,
    notBegun: 0,
    withWarnings: 1,
    filesWritten: 1,
  });

  const { stdout, stderr } = await inFolder(folder, '--report json -L svg in/odd.fig');
  t.regex(stdout, /^<\?xml/);
  t.is(JSON.parse(stderr).drawings[0].status, 'converted');
});

test.serial(
  '--update converts what is missing, or older than its drawing or pictures',
  async (t) => {
    const folder = scratchFolder(t, {
      ...many(3, (n) => square(100 + n)),
      'in/photo.fig': drawing(picture('/long/gone/dot.pbm', [0, 0, 600, 600])),
      'in/dot.pbm': 'P1 1 1 1\n',
    });
    const setAge = (name, seconds) => {
      const time = Date.now() / 1000 - seconds;
      fs.utimesSync(join(folder, name), time, time);
    };
    const update = async () => {
      const { drawings } = await reportOf(folder, '-L svg --update --out-dir out in');
      return drawings.map(({ status }) => status);
    };
    await update();
    for (const name of filesIn(folder)) setAge(name, name.startsWith('in') ? 60 : 30);
    t.deepEqual(await update(), Array(4).fill('up-to-date'));

    setAge('in/1000.fig', 10);
    fs.rmSync(join(folder, 'out/1002.svg'));
    setAge('in/dot.pbm', 10);
    t.deepEqual(await update(), ['converted', 'up-to-date', 'converted', 'converted']);
  },
);

test.serial('Ctrl-C stops a batch and leaves only whole files', async (t) => {
  const large = drawing(...Array.from({ length: 2000 }, (_, y) => line([0, y, 600, y + 9])));
  const folder = scratchFolder(
    t,
    many(200, () => large),
  );
  const out = join(folder, 'out');
  const command = start(t, '-L svg --jobs 2 --out-dir out in'.split(' '), folder);
  await until(() => fs.existsSync(join(out, '1000.svg')));
  t.is(await command.interrupt(), 'SIGINT');
  t.regex(command.stderr, /\d+ not begun/);
  for (const name of filesIn(out)) {
    t.regex(name, /^\d+\.svg$/);
    t.true(fs.readFileSync(join(out, name), 'utf8').endsWith('</svg>\n'));
  }
});

testWith(['script'])('a terminal shows a progress bar, and then only the summary', async (t) => {
  const folder = scratchFolder(t, TREE);
  const commandLine = `'${process.execPath}' '${CLI}' -L svg --out-dir out in`;
  const env = { ...process.env, TERM: 'xterm' };
  const { stdout } = await execute('script', ['-qec', commandLine, '/dev/null'], {
    cwd: folder,
    env,
  });
  const screens = stdout.split('\r\x1b[K');
  t.is(screens[1], `[${'#'.repeat(15)}${'-'.repeat(15)}] 1/2`);
  t.regex(screens.at(-1), /^2 drawings converted/);
});
