import fs from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { bytesOfName, nameFromBytes } from '../../src/cli/paths.ts';
import { box, drawing, picture, text } from '../support/drawings.js';
import { CLI, execute, testWith } from '../support/tools.js';
import { workspace } from '../support/workspace.js';

const SQUARE = drawing(box(0, 0, 600, 600));
const CONTROL = /[^\n\P{Cc}]|\u202e/u;
// Other systems refuse such names, or change them.
const testOnLinux = testWith(['bash', '/proc/self/cmdline']);

/** A workspace whose names are given in Latin-1, with a shell in which `figconvert` is the command. */
function oldArchive(t, files) {
  const here = workspace(t);
  const path = (name) => Buffer.from(here.path(name), 'latin1');
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path(name.replace(/[^/]*$/, '')), { recursive: true });
    fs.writeFileSync(path(name), content);
  }
  const prelude = `figconvert() { "$0" "${CLI}" "$@"; }`;
  return {
    textOf: (name) => fs.readFileSync(path(name), 'utf8'),
    shell: (script) =>
      execute('bash', ['-c', `${prelude}; ${script}`, process.execPath], {
        cwd: here.folder,
        env: { ...process.env, XDG_CACHE_HOME: here.cache },
      }),
  };
}

test('any bytes come back from their name, and UTF-8 is its own name', (t) => {
  const survives = (bytes) => bytesOfName(nameFromBytes(Buffer.from(bytes))).equals(bytes);
  t.notThrows(() => fc.assert(fc.property(fc.uint8Array(), survives), { seed: 1 }));
  t.is(nameFromBytes(Buffer.from('é/\u{1f4a9}\ufffd')), 'é/\u{1f4a9}\ufffd');
});

testOnLinux('Latin-1 names are read and written, also as the working folder', async (t) => {
  const here = oldArchive(t, { 'été/café.fig': SQUARE, 'été/cafè.fig': 'the wrong one' });
  const script = String.raw`cd $'\xe9t\xe9' && figconvert $'caf\xe9.fig' $'o\xf9.svg'`;
  t.like(await here.shell(script), { status: 0, stderr: '' });
  t.regex(here.textOf('été/où.svg'), /<svg/);
});

testOnLinux(
  'a name whose bytes were lost on the way is found, if it is the only one',
  async (t) => {
    const here = oldArchive(t, { 'été/café.fig': SQUARE });
    t.regex((await here.shell('figconvert -L svg \ufffdt\ufffd/caf\ufffd.fig')).stdout, /<svg/);
  },
);

testOnLinux('a batch takes Latin-1 names, finds such pictures, and links to them', async (t) => {
  const here = oldArchive(t, {
    'in/été/café.fig': drawing(picture('thé.pbm', [0, 0, 600, 600])),
    'in/été/thé.pbm': 'P1 1 1 1\n',
  });
  const command = 'figconvert -L svg --strict --update --gallery --out-dir out in';
  t.regex((await here.shell(command)).stderr, /^1 drawing converted/);
  t.regex(here.textOf('out/été/café.svg'), /<image/);
  t.regex(here.textOf('out/index.html'), /src="%E9t%E9\/caf%E9\.svg" alt="été\/café\.fig"/);
  t.regex((await here.shell(command)).stderr, /1 up to date/);

  await here.shell('figconvert -L map --out-dir out in');
  t.regex(here.textOf('out/été/café.html'), /src="caf%E9\.png"/);
  const { stderr } = await here.shell('figconvert -L pdftex --pair --out-dir out in');
  t.true(stderr.includes(String.raw`LaTeX will not find out/\xe9t\xe9/caf\xe9.pdf`));
});

testOnLinux('control characters are spelled out in messages, reports and --info', async (t) => {
  const hostile = '\x1b]0;title\x07\x9b2J';
  const name = 'a\x1b[2J\n\u009b\u202e.fig';
  const here = workspace(t, {
    [name]: drawing(
      picture(`${hostile}.png`, [0, 0, 600, 600]),
      text(0, 0, `$\\\\nosuch${hostile}$`, { flags: 2 }),
    ),
    [`b${name}`]: drawing(`2 1 ${hostile}`),
  });
  for (const commandLine of [
    '-L svg --out-dir out .',
    '-L svg --report json --out-dir out .',
    `--info ${name}`,
    `-L svg absent${name}`,
    `-L ${hostile}`,
    `--${hostile}`,
  ]) {
    const { stdout, stderr } = await here.run(commandLine);
    t.notRegex(stdout + stderr, CONTROL, commandLine);
  }
  const { stderr } = await here.run(`-L svg ${name}`);
  t.true(stderr.startsWith(String.raw`a\x1b[2J\x0a\u009b\u202e.fig:`));
  t.is((await here.report('-L svg --out-dir out .')).drawings[0].input, name);
});
