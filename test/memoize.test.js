import test from 'ava';
import { Memo, memoize } from '../src/memoize.ts';

test('a memo makes one value for each list of keys, in whatever order they come', (t) => {
  const memo = new Memo();
  const made = [];
  for (const word of ['abc', 'abd', 'xbd', 'axd', 'abd', 'xbd', 'abc', 'axc']) {
    const make = () => {
      made.push(word);
      return word;
    };
    t.is(memo.get([...word], make), word);
  }
  t.deepEqual(made, ['abc', 'abd', 'xbd', 'axd', 'axc']);
});

test('a memoized function is not asked again after it has given nothing', (t) => {
  let calls = 0;
  const nothing = memoize(() => void calls++);
  t.deepEqual([nothing('a'), nothing('a'), calls], [undefined, undefined, 1]);
});
