// npm run bench -- [WORD...]: times figconvert beside fig2dev, on Debian's xfig-libs. Words choose among the cases.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { benchmarkCases } from './cases.ts';
import { machine, tableHead, tableRow } from './layout.ts';
import { outputBytes, prepareToMeasure, secondsOf, usageOf } from './measure.ts';

const NEEDED = ['hyperfine', 'time', 'fig2dev', 'gs', 'xargs'];
const COLUMNS = [
  'Work',
  'figconvert',
  'Beside',
  'Its time',
  'Ratio',
  'Aim',
  'Peak memory',
  'Output',
];

prepareToMeasure(NEEDED);

const duration = (seconds: number): string =>
  seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;

const words = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'figconvert-bench-'));
try {
  console.log(`${machine()}\n\n${tableHead(COLUMNS)}`);
  for (const { title, ours, rival, aim } of benchmarkCases(folder)) {
    if (!words.every((word) => title.includes(word))) continue;
    // This first run also fills the caches.
    const memory = usageOf(ours.words, folder).peakMegabytes;
    const [ourTime, ourBytes] = [secondsOf(ours, folder), outputBytes(folder)];
    const [rivalTime, rivalBytes] = [secondsOf(rival, folder), outputBytes(folder)];
    const isSpeedUp = 'faster' in aim;
    const ratio = isSpeedUp ? rivalTime / ourTime : ourTime / rivalTime;
    const isMet = isSpeedUp ? ratio >= aim.faster : ratio <= aim.atMost;
    console.log(
      tableRow([
        title,
        duration(ourTime),
        rival.name,
        duration(rivalTime),
        `${ratio.toFixed(ratio < 2 ? 2 : 1)} times ${isSpeedUp ? 'faster' : 'the time'}`,
        `${isSpeedUp ? aim.faster : aim.atMost}${isMet ? '' : ', missed'}`,
        `${memory} MB`,
        rival.name === 'fig2dev' ? `${Math.round((100 * ourBytes) / rivalBytes)}% of its size` : '',
      ]),
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
