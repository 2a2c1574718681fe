import type { Host } from '../../host.ts';

export interface FoundFile {
  /** The path under which the host had it. */
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** The last part of a path from any system. */
export const baseName = (path: string): string => path.replace(/^.*[/\\]/s, '');

/** Tries the path as written, then its name beside the drawing, then its name in each folder. */
export async function findPicture(
  written: string,
  folders: readonly string[],
  host: Host,
): Promise<FoundFile | undefined> {
  const name = baseName(written);
  if (name === '') return undefined;
  const inFolders = folders.flatMap((folder) => [`${folder}/${name}`, `${folder}/${written}`]);
  for (const place of new Set([written, name, ...inFolders])) {
    // xfig finds a picture that has been compressed or unpacked since it was imported.
    const otherForm = place.endsWith('.gz') ? place.replace(/\.gz$/, '') : `${place}.gz`;
    for (const file of [place, otherForm]) {
      const bytes = await host.readFile?.(file);
      if (bytes) return { file, bytes };
    }
  }
  return undefined;
}
