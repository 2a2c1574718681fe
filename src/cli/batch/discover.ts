import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readerForSuffix } from '../../readers/index.ts';
import { toByteString } from '../../text/encodings.ts';
import { readInputBytes, statIfAny } from '../files.ts';

export interface FoundDrawing {
  readonly path: string;
  /** Its path within the folder that the user named, or its bare name. */
  readonly name: string;
  /** Other programs use its suffix too, and only its content made it a drawing. */
  readonly guessed: boolean;
}

/** Makefile dependencies, MATLAB programs and all kinds of data. */
const SHARED_SUFFIX = /\.(d|m|json)(\.gz)?$/i;
/** Version control, waste baskets, the ._ files of macOS and the lock files of Emacs. */
const NOT_THE_USERS = /^\.([_#]|(git|hg|svn|bzr)$|Trash)/;
const JSON_FIGURE = /"pages"\s*:/;

/** The files that are named, and the drawings in the folders that are named, in a stable order. */
export function findDrawings(places: readonly string[], outDir: string): FoundDrawing[] {
  const found: FoundDrawing[] = [];
  const outputs = statIfAny(outDir) && realpathSync(outDir);

  /** `above` holds the real paths on the way here, so that a loop of links ends. */
  const search = (folder: string, name: string, above: readonly string[]): void => {
    const real = realpathSync(folder);
    if (above.includes(real) || (above.length > 0 && real === outputs)) return;
    const entries = listFolder(folder);
    // Taken for a drawing, an unreadable folder gets its error in turn, and the rest go on.
    if (!entries) found.push({ path: folder, name, guessed: false });

    for (const entry of entries ?? []) {
      const [path, entryName] = [join(folder, entry.name), join(name, entry.name)];
      const kind = entry.isSymbolicLink() ? statIfAny(path) : entry;
      if (kind?.isDirectory()) search(path, entryName, [...above, real]);
      else if (kind?.isFile() && isDrawing(path)) {
        found.push({ path, name: entryName, guessed: SHARED_SUFFIX.test(path) });
      }
    }
  };

  for (const path of places) {
    if (statIfAny(path)?.isDirectory()) search(path, '.', []);
    else found.push({ path, name: basename(path), guessed: false });
  }
  return found;
}

/** Undefined if it cannot be read. */
function listFolder(folder: string): Dirent[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !NOT_THE_USERS.test(name))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return undefined;
  }
}

function isDrawing(path: string): boolean {
  const reader = readerForSuffix(path);
  if (!reader || !SHARED_SUFFIX.test(path)) return reader !== undefined;
  try {
    const text = toByteString(readInputBytes(path));
    return reader.recognizes(text) && (reader.name !== 'json' || JSON_FIGURE.test(text));
  } catch {
    return false;
  }
}
