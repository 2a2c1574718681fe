import test from 'ava';
import { box, drawing } from '../support/drawings.js';
import { workspace } from '../support/workspace.js';

const SQUARE = drawing(box(0, 0, 600, 600));
const FATAL = drawing('# fatal', box(0, 0, 600, 600));

/** Kills the process that is about to read a fatal drawing, as the system does when memory runs out. */
const KILLER = `const { indexOf } = Uint8Array.prototype;
Uint8Array.prototype.indexOf = function (...args) {
  if (Buffer.from(this).includes('# fatal')) process.kill(process.pid, 'SIGKILL');
  return indexOf.apply(this, args);
};`;
const WITH_KILLER = { NODE_OPTIONS: '--require ./killer.cjs' };

for (const jobs of [1, 2]) {
  test.serial(`with ${jobs} at a time, a death costs only its own drawing`, async (t) => {
    const fatal = ['in/0.fig', 'in/3.fig', 'in/4.fig', 'in/9.fig'];
    const names = Array.from({ length: 10 }, (_, index) => `in/${index}.fig`);
    const files = names.map((name) => [name, fatal.includes(name) ? FATAL : SQUARE]);
    const here = workspace(t, { ...Object.fromEntries(files), 'killer.cjs': KILLER });

    const { status, stderr } = await here.run(
      `-L svg --jobs ${jobs} --out-dir out in`,
      WITH_KILLER,
    );
    t.is(status, 1);
    t.deepEqual(stderr.match(/^\S+(?=: error: the process .* died \(SIGKILL\))/gm), fatal);
    t.regex(stderr, /6 drawings converted to 6 files, 4 failed/);
  });
}

test.serial('the death of one large conversion is reported, too', async (t) => {
  const large = Buffer.concat([FATAL, Buffer.alloc(11_000_000, '\n')]);
  const here = workspace(t, { 'large.fig': large, 'killer.cjs': KILLER });
  const { status, stderr } = await here.run('large.fig large.svg', WITH_KILLER);
  t.is(status, 1);
  t.regex(stderr, /^large\.fig: error: the process .* died/);
});
