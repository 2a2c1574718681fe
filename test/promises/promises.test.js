// What has been released must keep working. A line may be added to released.txt, and never removed.

import { readFileSync } from 'node:fs';
import test from 'ava';
import { publicSurface } from './surface.js';

const released = readFileSync(new URL('released.txt', import.meta.url), 'utf8')
  .trim()
  .split('\n');
const surface = publicSurface();
const missingFrom = (lines, wanted) => wanted.filter((line) => !lines.includes(line));

test('every export, language and option that was released is still there', (t) => {
  t.deepEqual(missingFrom(surface, released), []);
});

test('whatever is new has been added to released.txt, and so is promised on purpose', (t) => {
  t.deepEqual(missingFrom(released, surface), []);
});
