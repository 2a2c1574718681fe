import fs from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { digestOfFile } from '../../src/cli/files.ts';
import { Ledger } from '../../src/cli/outputs/ledger.ts';
import { filesIn, scratchFolder } from '../support/tools.js';

test('the ledger forgets files that are gone, and keeps the others', (t) => {
  const folder = scratchFolder(t, { kept: 'content' });
  const cache = scratchFolder(t);
  const kept = join(folder, 'kept');
  new Ledger(cache).record(kept, { digest: digestOfFile(kept) });
  for (let run = 0; run < 1000; run++) {
    new Ledger(cache).record(join(folder, `gone-${run}`), { digest: '' });
  }

  t.truthy(new Ledger(cache).entryOf(kept));
  const [volume] = filesIn(cache);
  t.true(fs.readFileSync(join(cache, volume), 'utf8').split('\n').length < 200);
  fs.writeFileSync(kept, 'changed');
  t.is(new Ledger(cache).entryOf(kept), undefined);
});
