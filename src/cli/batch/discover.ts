import { basename, join } from 'node:path';
import { readerForSuffix } from '../../readers/index.ts';
import { formatByName, NOT_THE_USERS } from '../../readers/recognize.ts';
import { statIfAny } from '../files.ts';
import { listFolder, realPathIfAny } from '../paths.ts';
import { formatByContent } from '../recognize.ts';

export interface FoundDrawing {
  readonly path: string;
  /** Its path within the folder that the user named, or its bare name. */
  readonly name: string;
  /** Other programs use its suffix too, and only its content made it a drawing. */
  readonly guessed: boolean;
}

/** The files that are named, and the drawings in the folders that are named, in a stable order. */
export async function findDrawings(
  places: readonly string[],
  outDir: string,
): Promise<FoundDrawing[]> {
  const candidates: FoundDrawing[] = [];
  const outputs = realPathIfAny(outDir);

  /** `above` holds the real paths on the way here, so that a loop of links ends. */
  const search = (folder: string, name: string, above: readonly string[]): void => {
    const real = realPathIfAny(folder) ?? folder;
    if (above.includes(real) || (above.length > 0 && real === outputs)) return;
    const entries = listFolder(folder)
      ?.filter((entry) => !NOT_THE_USERS.test(entry.name))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    // Taken for a drawing, an unreadable folder gets its error in turn, and the rest go on.
    if (!entries) candidates.push({ path: folder, name, guessed: false });

    for (const entry of entries ?? []) {
      const [path, entryName] = [join(folder, entry.name), join(name, entry.name)];
      const kind = entry.kind.isSymbolicLink() ? statIfAny(path) : entry.kind;
      if (kind?.isDirectory()) search(path, entryName, [...above, real]);
      else if (kind?.isFile() && readerForSuffix(path)) {
        candidates.push({ path, name: entryName, guessed: formatByName(path) === undefined });
      }
    }
  };

  for (const path of places) {
    if (statIfAny(path)?.isDirectory()) search(path, '.', []);
    else candidates.push({ path, name: basename(path), guessed: false });
  }

  const found: FoundDrawing[] = [];
  for (const candidate of candidates) {
    if (!candidate.guessed || (await formatByContent(candidate.path))) found.push(candidate);
  }
  return found;
}
