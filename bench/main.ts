// npm run bench -- [WORD...]: times figconvert beside fig2dev, on Debian's xfig-libs. Words choose among the cases.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { benchmarkCases } from './cases.ts';
import { machine, tableHead, tableRow } from './layout.ts';
import { type Command, outputBytes, prepareToMeasure, secondsOf, usageOf } from './measure.ts';

const NEEDED = ['hyperfine', 'time', 'fig2dev', 'gs', 'xargs', 'pdflatex', 'mpost'];
const COLUMNS = ['Work', 'figconvert', 'Peak memory', 'Beside', 'Times as long', 'Size of output'];

prepareToMeasure(NEEDED);

const duration = (seconds: number): string =>
  seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;

const words = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'figconvert-bench-'));

function compared(ourTime: number, ourBytes: number, rival: Command): string[] {
  const time = secondsOf(rival, folder);
  const size =
    rival.name === 'fig2dev' ? `${Math.round((100 * ourBytes) / outputBytes(folder))}%` : '';
  return [`${rival.name}, ${duration(time)}`, (ourTime / time).toPrecision(2), size];
}

try {
  console.log(`${machine()}\n\n${tableHead(COLUMNS)}`);
  for (const { title, ours, rival } of benchmarkCases(folder)) {
    if (!words.every((word) => title.includes(word))) continue;
    // This first run also fills the caches.
    const memory = usageOf(ours.words, folder).peakMegabytes;
    const [time, bytes] = [secondsOf(ours, folder), outputBytes(folder)];
    const beside = rival ? compared(time, bytes, rival) : [];
    console.log(tableRow([title, duration(time), `${memory} MB`, ...beside]));
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
