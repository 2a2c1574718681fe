// Whatever fig2dev takes after a dash, we take.

import { spawnSync } from 'node:child_process';
import test from 'ava';
import { DRIVERS } from '../../drivers/index.ts';
import { parseArguments } from '../../src/cli/arguments.ts';
import { box, drawing } from '../support/drawings.js';
import { figconvert, testWith } from '../support/tools.js';

const parse = (line) => parseArguments(line.split(' '), {});
const valuesOf = (line) => parse(line).targets[0].values;
const remarksOn = (line) =>
  parse(line).diagnostics.map(({ severity, message }) => `${severity}: ${message}`);

/** -L, -h and -V end the search for the drawing, and have tests of their own. */
const LETTERS = [...'abcdefgijklmnopqrstuvwxyzABCDEFGHIJKMNOPQRSTUWXYZ'];
/** Each option allows one of these. */
const VALUES = ['1', '10', '+1', 'A4'];
const MISSING = 'no-such-drawing.fig';

function fig2devSays(...args) {
  const { stdout, stderr } = spawnSync('fig2dev', args, { encoding: 'latin1', input: '' });
  return stdout + stderr;
}

const fig2devLanguages = () =>
  /Available languages are:([^]*?)-h/.exec(fig2devSays('-h'))[1].trim().split(/\s+/);

/** It has got past the options once it misses the drawing. */
function fig2devTakes(language, option) {
  return fig2devSays('-L', language, ...option, MISSING).includes(MISSING);
}

function weTake(language, option) {
  try {
    return parseArguments(['-L', language, ...option, MISSING], {}).files.join() === MISSING;
  } catch {
    return false;
  }
}

testWith(['fig2dev'])('in no language does only fig2dev take a letter', (t) => {
  const spellings = LETTERS.map((letter) => {
    const needsValue = fig2devSays('-L', 'eps', `-${letter}`).includes('requires an argument');
    return needsValue ? VALUES.map((value) => [`-${letter}`, value]) : [[`-${letter}`]];
  });
  const languages = fig2devLanguages().filter((language) => language !== 'ge');
  const refused = languages.flatMap((language) =>
    spellings
      .filter((options) => !options.some((option) => weTake(language, option)))
      .filter((options) => options.some((option) => fig2devTakes(language, option)))
      .map(([[letter]]) => `${language} ${letter}`),
  );
  t.deepEqual(refused, []);
  t.true(languages.length >= 40);
  t.deepEqual([fig2devTakes('ps', ['-P']), fig2devTakes('svg', ['-P'])], [true, false]);
});

testWith(['fig2dev'])('ge is the one language that only fig2dev writes', (t) => {
  const ours = DRIVERS.flatMap(({ names }) => names);
  t.deepEqual(
    fig2devLanguages().filter((language) => !ours.includes(language)),
    ['ge'],
  );
});

test('the refusal of ge says why', (t) => {
  t.throws(() => parse('-L ge'), { message: /fig2dev's language "ge" is not written: no program/ });
});

test('what fig2dev ignores in silence, or takes for the default, leaves no trace', (t) => {
  for (const line of [
    'ps -P',
    'eps -P',
    'pdf -A',
    'pdf -T -C dummy',
    'pdftex_t -d 2 -l 1 -a',
    'mp -z A4 -k',
    'eps -s 0',
    'png -g none',
  ]) {
    const { targets, files, diagnostics } = parse(`-L ${line} in.fig`);
    t.deepEqual([targets[0].values, files, diagnostics], [{}, ['in.fig'], []], line);
  }
});

test('a bitmap goes on past a letter of another language, with a note', (t) => {
  t.deepEqual(valuesOf('-L png -q90 -kN'), { grayscale: true });
  t.deepEqual(remarksOn('-L png -q 90'), ['note: -q has no effect in png']);
  t.throws(() => parse('-L png -u'), { message: 'unknown option -u for png' });
  t.regex(t.throws(() => parse('-L png -quiet')).diagnostic.hint, /--quiet/);
});

test('a value that fig2dev would ignore is ignored with a warning', (t) => {
  for (const line of ['eps -g blurple', 'tikz -f Comic', 'pdf -G fine', 'pstricks -R 7']) {
    t.deepEqual(valuesOf(`-L ${line}`), {}, line);
    t.regex(remarksOn(`-L ${line}`).join(), /^warning: -. is ignored: /, line);
  }
  t.deepEqual(valuesOf('-L tpic -f helvb'), { font: 'helvb' });
  t.throws(() => parse('-L pstricks --arrow-style 7'), { message: /takes one of 0, 1, 2/ });
});

test("a number ends where C's atof and atoi end it", (t) => {
  t.deepEqual(valuesOf('-L jpeg -b 10pt -q 80.9'), { border: 10, quality: 80 });
  t.deepEqual(remarksOn('-L eps -m 1,5'), ['warning: -m "1,5" is read as 1']);
  t.throws(() => parse('-L eps --border 10pt'), { message: /takes a number/ });
});

test("fig2dev's spellings of values are known", (t) => {
  t.deepEqual(valuesOf('-L pdf -Y 7'), { pdfVersion: '1.7' });
  t.deepEqual(valuesOf('-L gbx -p -'), { polarity: 'neg' });
});

test('of two opposites, the last counts', (t) => {
  t.deepEqual(valuesOf('-L ps -l x -c -M -p x -e -o'), {
    portrait: true,
    flushLeft: true,
    singleSheet: true,
  });
  t.deepEqual(valuesOf('-L ps -p x -e -o -l x -c -M'), {
    landscape: true,
    center: true,
    poster: true,
  });
});

test('the command prints such a warning, and --strict stops at it', async (t) => {
  const input = drawing(box(0, 0, 1200, 1200));
  const lenient = await figconvert(['-L', 'svg', '-g', 'blurple'], { input });
  t.like(lenient, { status: 0 });
  t.regex(lenient.stderr, /warning: -g is ignored: unknown colour "blurple"/);
  t.like(await figconvert(['-L', 'svg', '-g', 'blurple', '--strict'], { input }), {
    status: 1,
    stdout: '',
  });
});
