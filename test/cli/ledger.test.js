import fs from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { digestOf, digestOfFile } from '../../src/cli/files.ts';
import { Ledger } from '../../src/cli/outputs/ledger.ts';
import { filesIn, scratchFolder } from '../support/tools.js';

test('the ledger forgets files that are gone, and keeps the others', (t) => {
  const folder = scratchFolder(t, { kept: 'content' });
  const cache = scratchFolder(t);
  const kept = join(folder, 'kept');
  const recordInOneRun = (path, digest) => {
    const ledger = new Ledger(cache);
    ledger.record(path, { digest });
    ledger.save();
  };
  recordInOneRun(kept, digestOfFile(kept));
  for (let run = 0; run < 1000; run++) recordInOneRun(join(folder, `gone-${run}`), '');

  t.truthy(new Ledger(cache).entryOf(kept));
  const [volume] = filesIn(cache);
  t.true(fs.readFileSync(join(cache, volume), 'utf8').split('\n').length < 200);
  fs.writeFileSync(kept, 'changed');
  t.is(new Ledger(cache).entryOf(kept), undefined);
});

test('a change of any one byte changes the digest', (t) => {
  const content = new Uint8Array(11);
  const changed = Array.from(content, (_, index) => content.with(index, 0x80));
  t.is(new Set([content, ...changed].map(digestOf)).size, content.length + 1);
});
