// npm run bench:growth -- [LANGUAGE...]: the CPU time that ten times the objects cost, in each language.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DRIVERS } from '../drivers/index.ts';
import { DIST } from '../scripts/build/paths.ts';
import { drawingOf, MIXED_OBJECTS } from './drawings.ts';
import { machine, tableHead, tableRow } from './layout.ts';
import { prepareToMeasure, type Usage, usageOf } from './measure.ts';

const [FEW, MANY] = [10_000, 100_000];
const MAX_RATIO = 15;

prepareToMeasure(['time']);
const named = process.argv.slice(2);
const languages =
  named.length > 0 ? named : [...DRIVERS.map(({ names }) => names[0]), 'tikz --editable'];
const folder = mkdtempSync(join(tmpdir(), 'figconvert-bench-'));

function convert(objects: number, language: string): Usage {
  const output = `output-${objects}-${language}`;
  const options = ['--quiet', '-L', ...language.split(' '), `${objects}.fig`, output];
  return usageOf([process.execPath, join(DIST, 'cli.js'), ...options], folder);
}

try {
  for (const objects of [FEW, MANY]) {
    writeFileSync(join(folder, `${objects}.fig`), drawingOf(MIXED_OBJECTS, objects));
  }
  const sizes = [FEW, MANY].map((objects) => `${objects.toLocaleString('en')} objects`);
  console.log(`${machine()}\n\n${tableHead(['Language', ...sizes, 'Ratio', 'Peak memory'])}`);
  for (const language of languages) {
    const [few, many] = [convert(FEW, language), convert(MANY, language)];
    const ratio = many.cpuSeconds / few.cpuSeconds;
    if (ratio > MAX_RATIO) process.exitCode = 1;
    console.log(
      tableRow([
        language,
        ...[few, many].map(({ cpuSeconds }) => `${cpuSeconds.toFixed(1)} s`),
        ratio.toFixed(1) + (ratio > MAX_RATIO ? `, over ${MAX_RATIO}` : ''),
        `${many.peakMegabytes} MB`,
      ]),
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
