import fs from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { drawing, picture, text } from '../support/drawings.js';
import { start, until } from '../support/processes.js';
import { scratchFolder } from '../support/tools.js';

const saying = (word) => drawing(text(0, 0, word));
const holds = (path, piece) => fs.existsSync(path) && fs.readFileSync(path, 'utf8').includes(piece);

test.serial('--watch converts each save, and survives a broken one', async (t) => {
  const folder = scratchFolder(t, { 'in.fig': saying('first') });
  const [input, output] = [join(folder, 'in.fig'), join(folder, 'out.svg')];
  const command = start(t, ['--watch', 'in.fig', 'out.svg'], folder);
  await until(() => holds(output, 'first'));

  fs.writeFileSync(input, drawing('2 1 0'));
  await until(() => command.stderr.includes('in.fig:10: error'));
  t.true(holds(output, 'first'));

  fs.rmSync(input);
  await until(() => command.stderr.includes('cannot read in.fig'));

  // Many editors save to another file, and rename that.
  fs.writeFileSync(`${input}~`, saying('second'));
  fs.renameSync(`${input}~`, input);
  await until(() => holds(output, 'second'));
  t.is(await command.interrupt(), 'SIGINT');
});

test.serial(
  '--watch sees new drawings and pictures in a folder, and leaves the rest',
  async (t) => {
    const folder = scratchFolder(t, {
      'in/old.fig': saying('old'),
      'in/photo.fig': drawing(picture('dot.pbm', [0, 0, 600, 600])),
    });
    const out = join(folder, 'out');
    const command = start(t, '--watch --gallery -L svg --out-dir out in'.split(' '), folder);
    await until(() => command.stderr.includes('2 drawings converted'));
    const { ino } = fs.statSync(join(out, 'old.svg'));

    fs.writeFileSync(join(folder, 'in/dot.pbm'), 'P1 1 1 1\n');
    await until(() => holds(join(out, 'photo.svg'), '<image'));

    fs.mkdirSync(join(folder, 'in/sub'));
    fs.writeFileSync(join(folder, 'in/sub/new.fig'), saying('new'));
    await until(() => holds(join(out, 'index.html'), 'sub/new.svg'));
    t.true(holds(join(out, 'index.html'), 'old.svg'));
    t.is(fs.statSync(join(out, 'old.svg')).ino, ino);
  },
);
