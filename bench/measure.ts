import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface Command {
  readonly name: string;
  readonly words: readonly string[];
  readonly runs: number;
}

/** The folder that commands write into. */
export const OUTPUTS = 'outputs';
const KILOBYTES_PER_MEGABYTE = 1024;

const quoted = (word: string): string => `'${word.replaceAll("'", String.raw`'\''`)}'`;

/** The median of the runs, by the clock. */
export function secondsOf({ words, runs }: Command, folder: string): number {
  const results = join(folder, 'times.json');
  // Each run writes new files: an output that is there already, and unchanged, would only be touched.
  const options = [
    `--prepare=sh -c 'rm -rf ${OUTPUTS}; mkdir ${OUTPUTS}'`,
    '--shell=none',
    `--runs=${runs}`,
    `--export-json=${results}`,
  ];
  execFileSync('hyperfine', [...options, words.map(quoted).join(' ')], {
    cwd: folder,
    stdio: 'pipe',
  });
  const report = JSON.parse(readFileSync(results, 'utf8')) as { results: [{ median: number }] };
  return report.results[0].median;
}

/** The largest resident set, threads included. */
export function peakMegabytes({ words }: Command, folder: string): number {
  const result = join(folder, 'memory.txt');
  mkdirSync(join(folder, OUTPUTS), { recursive: true });
  execFileSync('time', ['--format=%M', `--output=${result}`, ...words], {
    cwd: folder,
    stdio: 'pipe',
  });
  return Math.round(Number(readFileSync(result, 'utf8')) / KILOBYTES_PER_MEGABYTE);
}

/** The size of all that the last timed run wrote. */
export function outputBytes(folder: string): number {
  const outputs = join(folder, OUTPUTS);
  return readdirSync(outputs, { recursive: true, encoding: 'utf8' })
    .map((name) => statSync(join(outputs, name)))
    .reduce((total, entry) => total + (entry.isFile() ? entry.size : 0), 0);
}
