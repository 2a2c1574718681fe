import test from 'ava';
import fc from 'fast-check';
import { PROPERTIES } from './properties.js';

const SEED = 1985;
const RUNS = 300;

for (const [claim, property] of Object.entries(PROPERTIES)) {
  test.serial(claim, (t) => t.notThrowsAsync(fc.assert(property, { seed: SEED, numRuns: RUNS })));
}
