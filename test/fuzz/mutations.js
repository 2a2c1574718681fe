import fc from 'fast-check';

const WORDS = [
  '-1',
  '0',
  '9999',
  '1e308',
  '-1e9',
  'nan',
  '0.0001',
  '99999999999',
  '-6',
  '\\001',
  '\\',
  '\n',
  '\0',
  '{',
  '}',
  '(',
  ')',
  '"',
  '$',
  '[]',
  'null',
];

const edit = fc.record({
  place: fc.nat(9999),
  kind: fc.constantFrom('byte', 'word', 'word', 'word', 'drop', 'repeat', 'truncate'),
  byte: fc.nat(255),
  word: fc.constantFrom(...WORDS),
});

function apply(text, { place, kind, byte, word }) {
  const at = Math.floor((place / 10_000) * text.length);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  switch (kind) {
    case 'byte':
      return before + String.fromCharCode(byte) + after.slice(1);
    case 'word':
      return before + after.replace(/-?[\d.]+|\w+/, () => word);
    case 'drop':
      return before + after.slice(byte % 40);
    case 'repeat':
      return before + after.slice(0, byte) + after;
    default:
      return before;
  }
}

/** One of these files after a few random edits. */
export function mutated(files) {
  return fc
    .tuple(fc.constantFrom(...files), fc.array(fc.noBias(edit), { minLength: 1, maxLength: 4 }))
    .map(([file, edits]) =>
      Buffer.from(edits.reduce(apply, Buffer.from(file).toString('latin1')), 'latin1'),
    );
}
