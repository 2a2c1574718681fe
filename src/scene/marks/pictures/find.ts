import { baseName } from '../../../file-names.ts';
import type { Host } from '../../../host.ts';

export interface FoundFile {
  /** The path under which the host had it. */
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** The path as written, then its name beside the drawing, then its name in each folder. */
export function placesOfPicture(written: string, folders: readonly string[]): string[] {
  const name = baseName(written);
  if (name === '') return [];
  const inFolders = folders.flatMap((folder) => [`${folder}/${name}`, `${folder}/${written}`]);
  // xfig finds a picture that has been compressed or unpacked since it was imported.
  return [...new Set([written, name, ...inFolders])].flatMap((place) => [
    place,
    place.endsWith('.gz') ? place.replace(/\.gz$/, '') : `${place}.gz`,
  ]);
}

export async function findPicture(
  written: string,
  folders: readonly string[],
  host: Host,
): Promise<FoundFile | undefined> {
  for (const file of placesOfPicture(written, folders)) {
    const bytes = await host.readFile?.(file);
    if (bytes) return { file, bytes };
  }
  return undefined;
}
