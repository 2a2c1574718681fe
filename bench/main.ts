// npm run bench -- [WORD...]: times figconvert beside fig2dev. Words choose among the cases.

import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { isInstalled } from '../scripts/fidelity/programs.ts';
import { benchmarkCases, LIBRARY } from './cases.ts';
import { outputBytes, peakMegabytes, secondsOf } from './measure.ts';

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

const missing = NEEDED.filter((program) => !isInstalled(program));
if (missing.length > 0) {
  console.error(`the benchmark needs ${missing.join(', ')}, and the drawings in ${LIBRARY}`);
  process.exit(1);
}

// With it, Node parses certificates at every start.
delete process.env.NODE_EXTRA_CA_CERTS;

const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
const duration = (seconds: number): string =>
  seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;

const words = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'figconvert-bench-'));
try {
  console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model ?? '?'}\n`);
  console.log(`${row(COLUMNS)}\n${row(COLUMNS.map(() => '---'))}`);
  for (const { title, ours, rival, aim } of benchmarkCases(folder)) {
    if (!words.every((word) => title.includes(word))) continue;
    // This first run also fills the caches.
    const memory = peakMegabytes(ours, folder);
    const [ourTime, ourBytes] = [secondsOf(ours, folder), outputBytes(folder)];
    const [rivalTime, rivalBytes] = [secondsOf(rival, folder), outputBytes(folder)];
    const isSpeedUp = 'faster' in aim;
    const ratio = isSpeedUp ? rivalTime / ourTime : ourTime / rivalTime;
    const isMet = isSpeedUp ? ratio >= aim.faster : ratio <= aim.atMost;
    console.log(
      row([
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
