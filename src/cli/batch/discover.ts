import { basename, join } from 'node:path';
import type { Candidate } from '../../batch/inputs.ts';
import { NOT_THE_USERS } from '../../readers/recognize.ts';
import { statIfAny } from '../files.ts';
import { listFolder, realPathIfAny } from '../paths.ts';

/** The files that are named, and those in the folders that are named, in a stable order. */
export function findFiles(places: readonly string[], outDir: string): Candidate[] {
  const candidates: Candidate[] = [];
  const outputs = realPathIfAny(outDir);

  /** `above` holds the real paths on the way here, so that a loop of links ends. */
  const search = (folder: string, name: string, above: readonly string[]): void => {
    const real = realPathIfAny(folder) ?? folder;
    if (above.includes(real) || (above.length > 0 && real === outputs)) return;
    const entries = listFolder(folder)
      ?.filter((entry) => !NOT_THE_USERS.test(entry.name))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    // Taken for a drawing, an unreadable folder gets its error in turn, and the rest go on.
    if (!entries) candidates.push({ path: folder, name, isNamed: true });

    for (const entry of entries ?? []) {
      const [path, entryName] = [join(folder, entry.name), join(name, entry.name)];
      const kind = entry.kind.isSymbolicLink() ? statIfAny(path) : entry.kind;
      if (kind?.isDirectory()) search(path, entryName, [...above, real]);
      else if (kind?.isFile()) candidates.push({ path, name: entryName, isNamed: false });
    }
  };

  for (const path of places) {
    if (statIfAny(path)?.isDirectory()) search(path, '.', []);
    else candidates.push({ path, name: basename(path), isNamed: true });
  }
  return candidates;
}
