import { baseName } from '../../../file-names.ts';
import type { Host } from '../../../host.ts';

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

/** `file` is the path under which the host had it. */
export async function findPicture(written: string, folders: readonly string[], host: Host) {
  for (const file of placesOfPicture(written, folders)) {
    const bytes = await host.readFile?.(file);
    if (bytes) return { file, bytes };
  }
  return undefined;
}
