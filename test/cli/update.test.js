import fs from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { box, convertToText, drawing, picture, text } from '../support/drawings.js';
import { filesIn } from '../support/tools.js';
import { workspace } from '../support/workspace.js';

const square = (side) => drawing(box(0, 0, side, side));
const PHOTO = drawing(picture('dot.pbm', [0, 0, 600, 600]));
const [BLACK_DOT, WHITE_DOT] = ['P1 1 1 1\n', 'P1 1 1 0\n'];

/** Its drawings are from long ago, so that no time of a file gives a change away. */
function archive(t, files) {
  const here = workspace(t, files);
  const age = (name) => fs.utimesSync(here.path(name), 1000, 1000);
  Object.keys(files).forEach(age);
  return {
    ...here,
    writeOld(name, content) {
      here.write(name, content);
      age(name);
    },
    async update(options = '-L svg', env = {}) {
      const { drawings } = await here.report(`${options} --update --out-dir out in`, env);
      return drawings.map(({ status }) => status).join();
    },
  };
}

test.serial('changed options are noticed, and so is their removal', async (t) => {
  const here = archive(t, { 'in/a.fig': square(600) });
  t.is(await here.update(), 'converted');
  t.is(await here.update('-L svg -m 2'), 'converted');
  t.is(
    here.textOf('out/a.svg'),
    await convertToText(square(600), 'svg', { magnification: 2, fileName: 'a.fig' }),
  );
  t.is(await here.update('-L svg -m 2'), 'up-to-date');
  t.is(await here.update(), 'converted');
});

test.serial('another language with the same suffix, or another date, is noticed', async (t) => {
  const here = archive(t, { 'in/a.fig': square(600) });
  await here.update('-L tikz');
  t.is(await here.update('-L pict2e'), 'converted');
  await here.update('-L eps', { SOURCE_DATE_EPOCH: '1000' });
  t.is(await here.update('-L eps', { SOURCE_DATE_EPOCH: '2000' }), 'converted');
});

test.serial('a picture that arrives, changes or goes is noticed, however old', async (t) => {
  const here = archive(t, { 'in/a.fig': PHOTO });
  await here.update();
  for (const dot of [BLACK_DOT, WHITE_DOT]) {
    here.writeOld('in/dot.pbm', dot);
    t.is(await here.update(), 'converted');
    t.is(await here.update(), 'up-to-date');
  }
  fs.rmSync(here.path('in/dot.pbm'));
  t.is(await here.update(), 'converted');
});

test.serial('a picture that now comes earlier in the search is noticed', async (t) => {
  const here = archive(t, { 'in/a.fig': PHOTO, 'far/dot.pbm': BLACK_DOT });
  await here.update('-L svg --picture-path far');
  here.writeOld('in/dot.pbm', WHITE_DOT);
  t.is(await here.update('-L svg --picture-path far'), 'converted');
});

test.serial('a drawing restored from a backup, and edited macros, are noticed', async (t) => {
  const label = drawing(text(0, 0, String.raw`$\\name$`, { flags: 2 }));
  const here = archive(t, { 'in/a.fig': square(600), 'm.tex': String.raw`\def\name{x}` });
  await here.update('-L svg --macros m.tex');
  here.writeOld('in/a.fig', label);
  t.is(await here.update('-L svg --macros m.tex'), 'converted');
  here.writeOld('m.tex', String.raw`\def\name{y}`);
  t.is(await here.update('-L svg --macros m.tex'), 'converted');
});

test.serial('files that the macros input are noticed, even when they first appear', async (t) => {
  const here = archive(t, {
    'in/a.fig': drawing(text(0, 0, String.raw`$\\name$`, { flags: 2 })),
    'm.tex': String.raw`\input{defs}\usepackage{mine}`,
    'defs.tex': String.raw`\def\name{x}`,
  });
  await here.update('-L svg --macros m.tex');
  t.not(await here.update('-L svg --macros m.tex'), 'converted');
  for (const file of ['defs.tex', 'mine.sty']) {
    here.writeOld(file, String.raw`\def\name{${file}}`);
    t.is(await here.update('-L svg --macros m.tex'), 'converted');
  }
});

test.serial('a damaged output and a deleted companion are made again', async (t) => {
  const here = archive(t, { 'in/a.fig': square(600) });
  await here.update('-L pdftex --pair');
  fs.rmSync(here.path('out/a.pdf_t'));
  t.is(await here.update('-L pdftex --pair'), 'converted');
  fs.truncateSync(here.path('out/a.pdf'), 10);
  t.is(await here.update('-L pdftex --pair'), 'converted');
  t.is(await here.update('-L pdftex --pair'), 'up-to-date');
});

test.serial('warnings are given again, and fail --strict', async (t) => {
  const here = archive(t, { 'in/odd.fig': drawing(box(0, 0, 600, 600, { depth: 9999 })) });
  await here.update();
  const { summary } = await here.report('-L svg --update --out-dir out in');
  t.like(summary, { upToDate: 1, withWarnings: 1 });
  t.is(await here.update('-L svg --strict'), 'failed');
  t.is((await here.run('--update --strict in/odd.fig out/odd.svg')).status, 1);
});

test.serial('the record spares the conversion, and is never needed', async (t) => {
  const here = archive(t, {
    'in/a.fig': square(600),
    'no-workers.cjs': 'if (process.send) process.exit(9);',
  });
  const withoutWorkers = { NODE_OPTIONS: '--require ./no-workers.cjs' };
  const ledger = join(here.cache, 'figconvert', 'outputs-1');
  const changeLedger = (change) => {
    for (const path of filesIn(ledger).map((name) => join(ledger, name))) {
      fs.writeFileSync(path, change(fs.readFileSync(path, 'utf8')));
    }
  };
  const damages = [
    () => changeLedger((lines) => lines.slice(0, -30)),
    () => changeLedger((lines) => lines.replace(/"sources":\{.*?\}/g, '"sources":{}')),
    () => changeLedger(() => 'null\n\0\t{\t\n'.repeat(200)),
    () => fs.rmSync(here.cache, { recursive: true }),
  ];

  await here.update();
  t.is(await here.update('-L svg', withoutWorkers), 'up-to-date');
  for (const [index, damage] of damages.entries()) {
    damage();
    here.writeOld('in/a.fig', square(700 + index * 100));
    t.is(await here.update(), 'converted');
  }
  t.is(await here.update('-L svg', { FIGCONVERT_NO_CACHE: '1' }), 'up-to-date');
  t.is(await here.update('-L svg -m 2', { FIGCONVERT_NO_CACHE: '1' }), 'converted');
});
