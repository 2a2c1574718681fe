import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isInstalled } from '../scripts/fidelity/programs.ts';

export interface Command {
  readonly name: string;
  readonly words: readonly string[];
  readonly runs: number;
}

export interface Usage {
  readonly cpuSeconds: number;
  /** The largest resident set of any one process. */
  readonly peakMegabytes: number;
}

/** The folder that commands write into. */
export const OUTPUTS = 'outputs';
const KILOBYTES_PER_MEGABYTE = 1024;

/** Ends the benchmark if one of these programs is missing. */
export function prepareToMeasure(programs: readonly string[]): void {
  const missing = programs.filter((program) => !isInstalled(program));
  if (missing.length > 0) {
    console.error(`the benchmark needs ${missing.join(', ')}`);
    process.exit(1);
  }
  // With it, Node parses certificates at every start.
  delete process.env.NODE_EXTRA_CA_CERTS;
}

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

/** Of one run, with the processes that it starts. */
export function usageOf(words: readonly string[], folder: string): Usage {
  const result = join(folder, 'usage.txt');
  mkdirSync(join(folder, OUTPUTS), { recursive: true });
  execFileSync('time', ['--format=%U %S %M', `--output=${result}`, ...words], {
    cwd: folder,
    stdio: 'pipe',
  });
  const [user = 0, system = 0, kilobytes = 0] = readFileSync(result, 'utf8').split(' ').map(Number);
  return {
    cpuSeconds: user + system,
    peakMegabytes: Math.round(kilobytes / KILOBYTES_PER_MEGABYTE),
  };
}

/** The size of all that the last timed run wrote. */
export function outputBytes(folder: string): number {
  const outputs = join(folder, OUTPUTS);
  return readdirSync(outputs, { recursive: true, encoding: 'utf8' })
    .map((name) => statSync(join(outputs, name)))
    .reduce((total, entry) => total + (entry.isFile() ? entry.size : 0), 0);
}
