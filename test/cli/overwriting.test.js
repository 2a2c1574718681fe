import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import test from 'ava';
import { convert } from '../../src/index.ts';
import { box, convertToText, drawing, picture, text } from '../support/drawings.js';
import { ROOT, testWith } from '../support/tools.js';
import { workspace } from '../support/workspace.js';

const square = (side) => drawing(box(0, 0, side, side));
const importing = (name) => drawing(picture(name, [0, 0, 600, 600]));
const labelled = (label) => drawing(box(0, 0, 1200, 600), text(300, 300, label, { flags: 2 }));
const DOODLE = fs.readFileSync(join(ROOT, 'fixtures', 'cup.doo'));
const MATHSPIC = fs.readFileSync(join(ROOT, 'fixtures', 'triangle.mpic'));
const JSON_FIGURE = Buffer.from(await convertToText(square(300), 'json'));
const LOGO = Buffer.from((await convert(square(150), { language: 'png' })).output);

const DRAWINGS_BY_SUFFIX = {
  '.fig': square(600),
  '.xfig': square(600),
  '.doo': DOODLE,
  '.d': DOODLE,
  '.mpic': MATHSPIC,
  '.m': MATHSPIC,
  '.json': JSON_FIGURE,
  '.bak': square(600),
};

for (const [suffix, source] of Object.entries(DRAWINGS_BY_SUFFIX)) {
  test.serial(`the second of two ${suffix} drawings is not taken for the output`, async (t) => {
    const forms = [
      [suffix, source],
      [`2${suffix.toUpperCase()}`, source],
      [`${suffix}.gz`, gzipSync(source)],
      [`2${suffix}.GZ`, gzipSync(source)],
    ];
    for (const [ending, content] of forms) {
      const here = workspace(t, { [`a${ending}`]: content, [`b${ending}`]: content });
      const { status, stderr } = await here.run(`-L pdf a${ending} b${ending}`);
      t.is(status, 1);
      t.regex(stderr, /looks like a drawing, and is not overwritten with pdf/);
      t.deepEqual(here.bytesOf(`b${ending}`), content);
    }
  });
}

test.serial('a drawing may be written in its own language, also over an older one', async (t) => {
  const here = workspace(t, { 'a.fig': square(600), 'b.json': JSON_FIGURE, 'c.fig': square(900) });
  for (const commandLine of [
    '-L json a.fig b.json',
    'c.fig b.json',
    '-L fig a.fig c.fig',
    'b.json c.fig',
    '-L pic a.fig new.m',
  ]) {
    t.like(await here.run(commandLine), { status: 0 }, commandLine);
  }
  t.is(here.textOf('b.json'), await convertToText(square(900), 'json'));
});

test.serial('with no language, a second drawing of the same kind must be ours', async (t) => {
  const here = workspace(t, { 'a.fig': square(600), 'b.fig': square(900) });
  t.regex((await here.run('a.fig b.fig')).stderr, /b\.fig is a drawing of its own/);
  t.deepEqual(here.bytesOf('b.fig'), square(900));

  t.is((await here.run('a.fig copy.fig')).status, 0);
  t.is((await here.run('b.fig copy.fig')).status, 0);
});

test.serial('a packed drawing is not replaced with an unpacked one', async (t) => {
  const packed = gzipSync(square(600));
  const here = workspace(t, { 'a.fig.gz': packed, 'b.fig.gz': packed });
  t.is((await here.run('-L fig a.fig.gz b.fig.gz')).status, 1);
  t.deepEqual(here.bytesOf('b.fig.gz'), packed);
});

test.serial("a batch leaves the user's own JSON drawing beside a Fig of that name", async (t) => {
  const here = workspace(t, { 'a.fig': square(600), 'a.json': JSON_FIGURE });
  t.regex((await here.run('-L json --out-dir . .')).stderr, /a\.json is a drawing of its own/);
  t.deepEqual(here.bytesOf('a.json'), JSON_FIGURE);
});

for (const importer of ['before', 'report']) {
  test.serial(`a picture that ${importer}.fig imports is not overwritten`, async (t) => {
    const here = workspace(t, {
      'q/logo.fig': square(600),
      'q/logo.png': LOGO,
      [`q/${importer}.fig`]: importing('/long/gone/logo.png'),
    });
    const { status, stderr } = await here.run('-L png,svg --out-dir q q');
    t.is(status, 1);
    t.regex(stderr, new RegExp(`logo\\.png is imported by q.${importer}\\.fig, and is not over`));
    t.deepEqual(here.bytesOf('q/logo.png'), LOGO);
    for (const name of ['logo.svg', `${importer}.png`, `${importer}.svg`]) {
      t.true(here.files().includes(`q/${name}`), name);
    }
  });
}

for (const script of ['script.mpic', 'script.fig']) {
  test.serial(`TeX that ${script} includes is not overwritten`, async (t) => {
    const included = 'point(A){1,1}\n';
    const here = workspace(t, {
      'q/points.fig': square(600),
      'q/points.tex': included,
      [`q/${script}`]: 'paper{units(1cm), xrange(0,5), yrange(0,5)}\ninputFile(points.tex)\n',
    });
    t.regex((await here.run('-L tikz --out-dir q q')).stderr, /points\.tex is imported by/);
    t.is(here.textOf('q/points.tex'), included);
  });
}

test.serial('an import is safe through a link, and from a language that reads none', async (t) => {
  const here = workspace(t, {
    'q/logo.fig': square(600),
    'q/logo.pic': 'mine',
    'q/report.fig': importing('logo.pic'),
  });
  fs.symlinkSync('q', here.path('same'));
  t.regex((await here.run('-L pic --out-dir same q')).stderr, /logo\.pic is imported by/);
  t.regex((await here.run('-L json q/report.fig q/logo.pic')).stderr, /also an input/);
  t.is(here.textOf('q/logo.pic'), 'mine');
});

test.serial('an imported picture that we wrote is replaced, before its importer is', async (t) => {
  const here = workspace(t, { 'q/a.fig': importing('logo.png'), 'q/logo.fig': square(600) });
  for (const side of [600, 900]) {
    here.write('q/logo.fig', square(side));
    const { summary } = await here.report('-L png,svg --out-dir q q');
    t.like(summary, { converted: 2, withWarnings: 0 });
    t.true(here.textOf('q/a.svg').includes(here.bytesOf('q/logo.png').toString('base64')));
  }

  here.write('q/logo.png', LOGO);
  t.is((await here.run('-L png --out-dir q q')).status, 1);
  t.deepEqual(here.bytesOf('q/logo.png'), LOGO);
});

test.serial('drawings that import each other are still converted', async (t) => {
  const here = workspace(t, { 'a.fig': importing('b.png'), 'b.fig': importing('a.png') });
  t.like((await here.report('-L png --out-dir . .')).summary, { converted: 2, filesWritten: 2 });
});

test.serial("a pair's other half collides before anything is written", async (t) => {
  const here = workspace(t, { 'a.fig': square(600), 't.fig': labelled('$x$') });
  for (const commandLine of [
    '-L pdf,pdftex_t --pair --out-dir out .',
    '-L pstex_t,eps --pair --out-dir out .',
    '-L pdftex_t --pair t.fig t.pdf',
  ]) {
    const { status, stderr } = await here.run(commandLine);
    t.is(status, 1);
    t.regex(stderr, /half of .* would both be written to .*\.(pdf|eps)\n/);
  }
  t.deepEqual(here.files(), ['a.fig', 't.fig']);
});

test.serial('both halves by name, with --pair, are written once each', async (t) => {
  const here = workspace(t, { 't.fig': labelled('$x$') });
  const { drawings } = await here.report('-L pdftex,pdftex_t --pair --out-dir . t.fig');
  t.deepEqual(drawings[0].written, ['t.pdf', 't.pdf_t']);
  t.regex(here.textOf('t.pdf_t'), /\\includegraphics\{t\.pdf\}/);
});

test.serial('copies of two pictures are not written to one name', async (t) => {
  const here = workspace(t, {
    'one/x.pbm': 'P1 1 1 1\n',
    'two/x.pbm': 'P1 1 1 0\n',
    'a b.fig': importing('one/x.pbm'),
    'a-b.fig': importing('two/x.pbm'),
  });
  const { stderr } = await here.run('-L tikz --jobs 1 --out-dir out .');
  t.regex(stderr, /a b\.fig and a-b\.fig would both be written to out.a-b-x-pbm\.png/);
  t.false(fs.existsSync(here.path('out/a-b.tex')));
});

for (const commandLine of [
  '-L pdftex_t --pair t.fig t.pdf_t',
  '-L pdftex --pair t.fig t.pdf',
  '-L pdftex,pdftex_t --out-dir . t.fig',
]) {
  test.serial(`a pair is written whole or not at all: ${commandLine}`, async (t) => {
    for (const [blocked, other] of [
      ['t.pdf_t', 't.pdf'],
      ['t.pdf', 't.pdf_t'],
    ]) {
      const here = workspace(t, { 't.fig': labelled('$x$'), [other]: 'old' });
      fs.mkdirSync(here.path(blocked));
      const { status, stderr } = await here.run(commandLine);
      t.is(status, 1);
      t.regex(stderr, /cannot write t\.pdf(_t)?: it is a folder/);
      t.is(here.textOf(other), 'old');
      t.deepEqual(here.files(), ['t.fig', other]);
    }
  });
}

test.serial('the first half is put back when the second cannot take its place', async (t) => {
  const here = workspace(t, {
    't.fig': labelled('$x$'),
    't.pdf': 'old graphic',
    't.pdf_t': 'old labels',
    'busy.cjs': `const fs = require('node:fs');
      const rename = fs.renameSync;
      fs.renameSync = (from, to) => {
        if (to.endsWith('.pdf_t')) throw Object.assign(new Error(), { code: 'EBUSY' });
        rename(from, to);
      };`,
  });
  const env = { NODE_OPTIONS: '--require ./busy.cjs' };
  t.regex(
    (await here.run('-L pdftex_t --pair t.fig t.pdf_t', env)).stderr,
    /cannot write t\.pdf_t/,
  );
  t.deepEqual(['t.pdf', 't.pdf_t'].map(here.textOf), ['old graphic', 'old labels']);
  t.is(here.files().length, 4);
});

testWith(['/dev/full'])('a full disk under the labels leaves the old graphic', async (t) => {
  const here = workspace(t, { 't.fig': labelled('$x$'), 't.pdf': 'old' });
  fs.symlinkSync('/dev/full', here.path('t.pdf_t'));
  t.regex((await here.run('-L pdftex_t --pair t.fig t.pdf_t')).stderr, /no space left/);
  t.is(here.textOf('t.pdf'), 'old');
});

test.serial('the gallery and a map called index collide, and the message names both', async (t) => {
  const here = workspace(t, { 'index.fig': square(600) });
  const { stderr } = await here.run('-L map --gallery --out-dir out index.fig');
  t.regex(stderr, /index\.fig as map and the gallery would both be written to out.index\.html/);
  t.deepEqual(here.files(), ['index.fig']);
});
