import test from 'ava';
import fc from 'fast-check';
import { ByteWriter, decoded, writeLines } from '../../drivers/shared/byte-writer.ts';
import { formatNumber } from '../../drivers/shared/numbers.ts';

const SEEDED = { seed: 1, numRuns: 2000 };
const textOf = (out) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(out.finish());
const written = (value, decimals) => textOf(new ByteWriter().number(value, decimals));

test('numbers have no exponent, no trailing zeros and no minus zero', (t) => {
  const cases = [
    [0, 2, '0'],
    [-0.004, 2, '0'],
    [-0.05, 2, '-0.05'],
    [1.5, 2, '1.5'],
    [99.999, 2, '100'],
    [1200.07, 2, '1200.07'],
    [1e-6, 6, '0.000001'],
    [-21_474_836.48, 2, '-21474836.48'],
    [1e15, 0, '1000000000000000'],
  ];
  for (const [value, decimals, expected] of cases) {
    t.deepEqual([written(value, decimals), formatNumber(value, decimals)], [expected, expected]);
  }
  t.throws(() => written(NaN, 2), { instanceOf: RangeError });
});

test('a number is written as JavaScript prints its rounded value', (t) => {
  const values = fc.integer().map((digits) => digits / 977);
  const property = fc.property(values, fc.integer({ min: 0, max: 6 }), (value, decimals) => {
    const expected = String(Math.round(value * 10 ** decimals) / 10 ** decimals);
    return written(value, decimals) === expected && formatNumber(value, decimals) === expected;
  });
  t.notThrows(() => fc.assert(property, SEEDED));
});

test('texts of any length come out whole, and no part ends within a character', (t) => {
  const texts = Array.from(
    { length: 400 },
    (_, index) => 'aé€𝄞'.repeat(index % 7 ? index : 0) + index,
  );
  const out = writeLines(['first', writeLines(texts), 'last']);
  const expected = ['first', ...texts, 'last', ''].join('\n');
  t.true(out.parts().length > 3);
  t.is(out.parts().map(decoded).join(''), expected);
  t.is(textOf(out), expected);
  t.is(out.length, Buffer.byteLength(expected));
});

test('a template takes texts and numbers', (t) => {
  t.is(textOf(new ByteWriter().write`<${'a'} x="${1 / 3}"/>`), '<a x="0.33"/>');
});
