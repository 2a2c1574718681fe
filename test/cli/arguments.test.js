import { resolve } from 'node:path';
import test from 'ava';
import { DRIVERS } from '../../drivers/index.ts';
import { parseArguments } from '../../src/cli/arguments.ts';
import { commandOptions } from '../../src/cli/options.ts';
import { readOptions } from '../../src/readers/options.ts';

const parse = (line, environment = {}) => parseArguments(line.split(' '), environment);
const valuesOf = (line) => parse(line).targets[0].values;
const languagesOf = (line) => parse(line).targets.map(({ language }) => language);
const refusal = (t, line) => t.throws(() => parse(line), { name: 'FigconvertError' }).diagnostic;

test('a value may be attached to its letter, follow it, or go with the long name', (t) => {
  for (const spelling of ['-m7.5', '-m 7.5', '--magnification 7.5', '--magnification=7.5']) {
    t.deepEqual(valuesOf(`-Lsvg ${spelling}`), { magnification: 7.5 });
  }
});

test('a value may start with a minus or a hash', (t) => {
  t.deepEqual(valuesOf('-L svg -D -10:20 -g#ffeecc'), { depths: '-10:20', background: '#ffeecc' });
});

test('flags may share one dash, and end in a letter that takes a value', (t) => {
  t.deepEqual(valuesOf('-L svg -KNb3'), { cropToDepths: true, grayscale: true, border: 3 });
});

test('the last of a repeated option counts, but paths add up', (t) => {
  t.deepEqual(valuesOf('-L svg -m 2 -m 3 --picture-path a --picture-path b'), {
    magnification: 3,
    picturePath: [resolve('a'), resolve('b')],
  });
});

test('options may come before the language and after the files', (t) => {
  const { targets, files } = parse('-m 2 in.fig out -L svg');
  t.deepEqual(targets, [{ language: 'svg', values: { magnification: 2 } }]);
  t.deepEqual(files, ['in.fig', 'out']);
});

test('file names stay as they are typed', (t) => {
  t.deepEqual(parse('-L svg 007 -').files, ['007', '-']);
  t.deepEqual(parse('-L svg -- -m.fig 1e3').files, ['-m.fig', '1e3']);
});

test("without -L the output's suffix decides", (t) => {
  t.deepEqual(languagesOf('in.fig out.tex'), ['tikz']);
  t.deepEqual(languagesOf('in.fig OUT.SVG -m 2'), ['svg']);
  t.deepEqual(languagesOf('in.json out.fig'), ['fig']);
  t.deepEqual(languagesOf('--out-dir out a.fig b.json'), []);
});

test('each of several languages gets the options that it knows', (t) => {
  t.deepEqual(parse('-L svg,json --text outlines').targets, [
    { language: 'svg', values: { text: 'outlines' } },
    { language: 'json', values: {} },
  ]);
});

test('-j takes the encoding from the locale', (t) => {
  t.is(parse('-j -L svg', { LANG: 'C', LC_ALL: 'ja_JP.eucJP' }).reading.encoding, 'eucJP');
  t.is(parse('-j -L svg', { LANG: 'de_DE.UTF-8' }).reading.encoding, undefined);
  t.is(parse('-j -E KOI8-R -L svg', { LANG: 'ja_JP.eucJP' }).reading.encoding, 'KOI8-R');
});

test('a mistyped language or option gets a suggestion', (t) => {
  t.regex(refusal(t, '-L tkiz').hint, /tikz/);
  t.regex(refusal(t, '-L svg --magnificaton 2').hint, /--magnification/);
  t.regex(refusal(t, '-L svg -k').hint, /-K/);
});

test('a missing or bad value is refused', (t) => {
  t.is(refusal(t, '-L svg -m').message, '-m needs a value');
  t.is(refusal(t, '-L svg --grayscale=no').message, '--grayscale takes no value');
  for (const value of ['big', '0', '-1', '1e999', '0x10']) {
    t.regex(refusal(t, `-L svg -m ${value}`).message, /--magnification/);
  }
});

test('no language takes a name, a key or a letter that is not its to take', (t) => {
  const names = DRIVERS.flatMap((driver) => driver.names);
  t.deepEqual([...new Set(names)], names);
  const reserved = Object.keys({ ...commandOptions, ...readOptions });
  for (const { names: own, options } of DRIVERS) {
    const letters = Object.values(options).flatMap(({ letter }) => letter ?? []);
    t.deepEqual([...new Set(letters)], letters, own[0]);
    t.false(letters.includes('L'), own[0]);
    t.deepEqual(
      Object.keys(options).filter((key) => reserved.includes(key)),
      [],
      own[0],
    );
  }
});
