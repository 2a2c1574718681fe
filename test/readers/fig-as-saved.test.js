import { gzipSync } from 'node:zlib';
import test from 'ava';
import iconv from 'iconv-lite';
import { convert, read } from '../../src/index.ts';
import { convertToText, drawing, fixture, text } from '../support/drawings.js';
import { execute, testWith } from '../support/tools.js';

const CLEAN = fixture('pipeline').toString('latin1');
const isRecord = (row) => /^[1235] /.test(row);
const eachLine = (change) => CLEAN.split('\n').map(change).join('\n');

const FORMS = {
  'a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
  'UTF-16': iconv.encode(CLEAN, 'utf16le', { addBOM: true }),
  'UTF-16, high byte first and unmarked': iconv.encode(CLEAN, 'utf16be'),
  'CR LF': CLEAN.replaceAll('\n', '\r\n'),
  'CR CR LF': CLEAN.replaceAll('\n', '\r\r\n'),
  'CR alone': CLEAN.replaceAll('\n', '\r'),
  'blank and blank-looking lines': CLEAN.replaceAll('\n', '\n\n \t\n'),
  'a blank first line': `\n${CLEAN}`,
  'indented comments': CLEAN.replace(/\n#/g, '\n   #'),
  'missing header lines': CLEAN.replace(/^(Center|Single|-2)\n/gm, ''),
  'fractions in integer fields': eachLine((row) =>
    isRecord(row) ? row.replace(/ 50 /, ' 50.0 ') : row.replace(/^(\s+\d+) /, '$1.00 '),
  ),
  'decimal commas': eachLine((row) =>
    row.startsWith('#') ? row : row.replace(/(\d)\.(\d)/g, '$1,$2'),
  ),
  'records wrapped over lines': eachLine((row) =>
    isRecord(row) ? row.replace(/^((?:\S+ ){6})/, '$1\n') : row,
  ),
  'no final newline': CLEAN.trimEnd(),
  gzip: gzipSync(CLEAN),
};

for (const [form, saved] of Object.entries(FORMS)) {
  test(`${form}: the same as the clean file`, async (t) => {
    t.notDeepEqual(Buffer.from(saved), Buffer.from(CLEAN));
    t.is(
      await convertToText(Buffer.from(saved), 'svg'),
      await convertToText(Buffer.from(CLEAN), 'svg'),
    );
  });
}

const readRecords = async (...records) =>
  (await read(['#FIG 3.2', '1200 2', ...records].join('\n'), { salvage: true })).figure;

test('a number has the value of its digits, however it is spelled', async (t) => {
  const sizes = ['12.3', '0.1234567890123456789', '+.5', `${'0'.repeat(40)}125e-1`, '7,25'];
  const { pages } = await readRecords(
    ...sizes.map((size) => `4 0 0 50 -1 0 ${size} 0.0 4 100 100 0 0 a\\001`),
  );
  t.deepEqual(
    pages[0].objects.map(({ size }) => size),
    [12.3, Number('0.1234567890123456789'), 0.5, 12.5, 7.25],
  );
});

test('a colour definition counts even if it is wrapped, but not inside a comment', async (t) => {
  const { palette } = await readRecords('# 0 33 #ff0000', '0', '', '32', '#00FF00');
  t.deepEqual(palette, { 32: '#00ff00' });
});

test('a byte that is not UTF-8, where nothing else is allowed, is shown as U+FFFD', async (t) => {
  const saved = '#FIG 3.2\n1200 2\n4 0 0 50 -1 0 12 0.0 4 100 100 0 0 a\\351\\001\n';
  const { figure } = await read(saved, { encoding: 'UTF-8' });
  t.is(figure.pages[0].objects[0].content, 'a\ufffd');
});

const octal = (bytes) =>
  Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');

async function wordsOf(source, options) {
  const { figure, diagnostics } = await read(source, options);
  return { content: figure.pages[0].objects[0].content, diagnostics };
}

for (const [words, encoding, options] of [
  ['Grüße', 'utf8', {}],
  ['Grüße', 'latin1', {}],
  ['Łódź', 'latin2', { encoding: '2' }],
  ['Привет, мир', 'koi8-r', { encoding: 'KOI8-R' }],
  ['日本語', 'euc-jp', { encoding: 'EUC-JP' }],
]) {
  test(`${encoding} is read from raw bytes and from octal escapes`, async (t) => {
    const bytes = iconv.encode(words, encoding);
    for (const string of [bytes.toString('latin1'), octal(bytes)]) {
      t.deepEqual(await wordsOf(drawing(text(0, 0, string)), options), {
        content: words,
        diagnostics: [],
      });
    }
  });
}

const RUSSIAN = drawing(
  text(0, 0, iconv.encode('Привет, большой мир', 'koi8-r').toString('latin1')),
);

test('an #encoding line decides', async (t) => {
  const marked = Buffer.from(
    RUSSIAN.toString('latin1').replace('\n', '\n#encoding: KOI8-R\n'),
    'latin1',
  );
  t.like(await wordsOf(marked), { content: 'Привет, большой мир' });
});

test('text that is plainly not Latin-1 gets a warning with the likely encoding', async (t) => {
  const [warning] = (await wordsOf(RUSSIAN)).diagnostics;
  t.regex(warning.message, /looks like KOI8-R/);
  t.regex(warning.hint, /--encoding KOI8-R/);
});

test('a character that no face has is never dropped in silence', async (t) => {
  const { diagnostics } = await convert(drawing(text(0, 0, octal(Buffer.from('日')))), {
    language: 'pdf',
  });
  t.like(diagnostics, [{ message: 'no font has the characters "日"', line: 10 }]);
});

const PRODUCERS = [
  ['gnuplot', [], 'set terminal fig color; set title "Title"; plot sin(x) with linespoints'],
  ['dot', ['-Tfig'], 'digraph { Title -> b -> c; b [shape=box, style=filled, color=red] }'],
  [
    'pstoedit',
    ['-q', '-f', 'fig', '-', '-'],
    '%!\n/Helvetica 12 selectfont 9 9 moveto (Title) show 50 50 20 0 270 arc stroke showpage',
  ],
  ['graph', ['-T', 'fig', '-L', 'Title'], '0 0 1 1 2 4'],
];

for (const [program, args, input] of PRODUCERS) {
  testWith([program])(`what ${program} writes is read without a warning`, async (t) => {
    const { output, diagnostics } = await convert((await execute(program, args, { input })).bytes, {
      language: 'svg',
    });
    t.deepEqual(diagnostics, []);
    t.regex(String(output), />Title<\/text>/);
    t.regex(String(output), /<path d="M/);
  });
}
