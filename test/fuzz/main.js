// npm run fuzz -- [SECONDS [SEED [WORD]]]: tries each property, or those that have WORD in their claim.

import fc from 'fast-check';
import { PROPERTIES } from './properties.js';

const [seconds = 60, seed = Date.now() % 1e9, word = ''] = process.argv.slice(2);
/** No small input may take this long. */
const SLOWEST_MILLISECONDS = 20_000;

const readable = (_key, value) =>
  value?.type === 'Buffer' ? Buffer.from(value.data).toString('latin1') : value;

for (const [claim, property] of Object.entries(PROPERTIES).filter(([name]) =>
  name.includes(word),
)) {
  const result = await fc.check(property, {
    seed: Number(seed),
    numRuns: Number.MAX_SAFE_INTEGER,
    interruptAfterTimeLimit: 1000 * Number(seconds),
    timeout: SLOWEST_MILLISECONDS,
  });
  const hasFailed = result.counterexample !== null;
  console.log(
    `${hasFailed ? 'FAILS' : 'holds'} after ${result.numRuns} cases with seed ${seed}: ${claim}`,
  );
  if (!hasFailed) continue;
  console.log(result.errorInstance, JSON.stringify(result.counterexample, readable));
  process.exitCode = 1;
}
