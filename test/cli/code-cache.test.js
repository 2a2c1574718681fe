import fs from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { convertToText, fixture } from '../support/drawings.js';
import { figconvert, scratchFolder } from '../support/tools.js';

const input = fixture('shapes');
const expected = await convertToText(input, 'svg');

async function assertConverts(t, cacheHome, environment = {}) {
  const env = { XDG_CACHE_HOME: cacheHome, ...environment };
  t.like(await figconvert(['-Lsvg'], { input, env }), { status: 0, stdout: expected, stderr: '' });
}

async function filledCache(t) {
  const home = scratchFolder(t);
  await assertConverts(t, home);
  const folder = join(home, 'figconvert');
  return { home, folder, entry: join(folder, fs.readdirSync(folder)[0]) };
}

test.serial('the cache is private, and the second run uses it as it is', async (t) => {
  const { home, folder, entry } = await filledCache(t);
  const { mode, ino } = fs.statSync(entry);
  t.is(fs.statSync(folder).mode & 0o777, 0o700);
  t.is(mode & 0o777, 0o600);
  await assertConverts(t, home);
  t.is(fs.statSync(entry).ino, ino);
});

test.serial('MathJax gets an entry of its own, which the second run uses', async (t) => {
  const { home, folder } = await filledCache(t);
  const options = { input: fixture('tex-labels'), env: { XDG_CACHE_HOME: home } };
  const entries = () => fs.readdirSync(folder).map((name) => fs.statSync(join(folder, name)).ino);
  const first = await figconvert(['-Lsvg'], options);
  const written = entries();
  t.is(fs.readdirSync(folder).filter((name) => name.includes('math')).length, 1);
  t.like(await figconvert(['-Lsvg'], options), { status: 0, stdout: first.stdout });
  t.deepEqual(entries(), written);
});

test.serial('a damaged entry is harmless, and is replaced', async (t) => {
  const { home, entry } = await filledCache(t);
  const sound = fs.readFileSync(entry);
  const damages = [
    Buffer.from(sound).fill(0xa5, 4000, 9000),
    sound.subarray(0, 5001),
    Buffer.alloc(sound.length),
    Buffer.alloc(0),
  ];
  for (const damaged of damages) {
    fs.writeFileSync(entry, damaged);
    await assertConverts(t, home);
    t.false(fs.readFileSync(entry).equals(damaged));
  }
});

test.serial('a folder that others can write to is not used', async (t) => {
  const home = scratchFolder(t);
  const folder = join(home, 'figconvert');
  fs.mkdirSync(folder);
  fs.chmodSync(folder, 0o777);
  await assertConverts(t, home);
  t.deepEqual(fs.readdirSync(folder), []);
});

test.serial('the command runs where no cache can be written, or none is wanted', async (t) => {
  const home = scratchFolder(t, { file: '' });
  await assertConverts(t, join(home, 'file'));
  await assertConverts(t, home, { FIGCONVERT_NO_CACHE: '1' });
  t.deepEqual(fs.readdirSync(home), ['file']);
});

test.serial('entries that earlier versions left behind are removed', async (t) => {
  const { home, folder, entry } = await filledCache(t);
  const stale = join(folder, 'earlier-version');
  fs.renameSync(entry, stale);
  fs.utimesSync(stale, 0, 0);
  await assertConverts(t, home);
  t.deepEqual([fs.existsSync(stale), fs.existsSync(entry)], [false, true]);
});

test.serial('FIGCONVERT_DEBUG gives the stack of an internal error, with its names', async (t) => {
  const home = scratchFolder(t, {
    'sabotage.cjs': "Math.round = () => { throw new Error('sabotage'); };",
  });
  const env = { FIGCONVERT_DEBUG: '1', NODE_OPTIONS: `--require ${join(home, 'sabotage.cjs')}` };
  const { status, stderr } = await figconvert(['-Lsvg'], { input, env });
  t.is(status, 1);
  t.regex(stderr, /internal error: Error: sabotage[^]* at \w{6,} \(.*command-debug\.js:\d+/);
});
