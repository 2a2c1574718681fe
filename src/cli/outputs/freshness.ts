import { fingerprint } from '../../fingerprint.ts';
import { digestOfFile, statIfAny } from '../files.ts';
import type { Destination, Job } from '../job.ts';
import type { Provenance } from './ledger.ts';

/** Stands for all that an output depends on, other than files. `build` tells programs apart. */
export function recipeOf(
  { input, settings }: Job,
  destination: Destination,
  build: string,
): string {
  const { language, values, path } = destination;
  // Scripts can print the year, and outputs name files by the paths that the user gave.
  const year = new Date().getFullYear();
  return fingerprint(JSON.stringify([build, language, values, settings.date, year, input, path]));
}

/** Whether converting again would give the same files. */
export function stillHolds(
  { recipe, sources, companions }: Provenance,
  recipeNow: string,
): boolean {
  const files = Object.entries({ ...sources, ...companions });
  return recipe === recipeNow && files.every(([path, digest]) => digestOfFile(path) === digest);
}

/** An output that is right, but older than its drawing, would have make call us again and again. */
export function isNewerThan(path: string, sources: Provenance['sources']): boolean {
  const writtenAt = statIfAny(path)?.mtimeMs ?? -Infinity;
  return Object.keys(sources).every((source) => (statIfAny(source)?.mtimeMs ?? 0) < writtenAt);
}
