import { statIfAny } from '../files.ts';

/** The state of some files, by path. */
export type Snapshot = ReadonlyMap<string, string>;

function stateOf(path: string): string {
  const stats = statIfAny(path);
  return stats ? [stats.mtimeMs, stats.ctimeMs, stats.size, stats.ino].join(' ') : 'missing';
}

export const snapshotOf = (paths: readonly string[]): Snapshot =>
  new Map(paths.map((path) => [path, stateOf(path)]));

export const isUnchanged = (snapshot: Snapshot | undefined): boolean =>
  snapshot !== undefined && [...snapshot].every(([path, state]) => stateOf(path) === state);
