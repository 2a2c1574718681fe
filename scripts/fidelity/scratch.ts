// Gives each conversion a folder of its own.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const PICTURE_LINE = /^([ \t]*[01] )([^\s\d-].*?\.[A-Za-z][\w.]*)[ \t]*\r?$/gm;

/** Copies the imported pictures into `folder`, and returns a source that names the copies. */
function gatherPictures(drawing: string, source: string, folder: string): string {
  return source.replace(PICTURE_LINE, (_, flipped: string, name: string) => {
    const copy = `pic-${path.basename(name)}`;
    fs.copyFileSync(path.resolve(path.dirname(drawing), name), path.join(folder, copy));
    return flipped + copy;
  });
}

/** Runs `work` in a new folder that holds `source` as in.fig, and the pictures of `drawing`. */
export async function inScratch<Result>(
  drawing: string,
  source: string,
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fig-fidelity-'));
  try {
    fs.writeFileSync(
      path.join(folder, 'in.fig'),
      gatherPictures(drawing, source, folder),
      'latin1',
    );
    return await work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
