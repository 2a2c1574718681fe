import { platform } from '#platform';
import { FigconvertError } from '../../diagnostics.ts';
import type { Host } from '../../host.ts';
import { checkLimit } from '../../limits.ts';
import type { Files } from '../workspace.ts';

const { dirname, relative, resolve } = platform.paths;

/** A browser refuses to read a file again once it has changed on the disk. */
const contents = new WeakMap<Blob, Uint8Array>();

/** The user's files, as the command would see them from the folder that holds them. */
export class Disk {
  constructor(readonly files: Files) {}

  async read(path: string): Promise<Uint8Array> {
    const file = this.files.get(path);
    if (!file) throw new FigconvertError(`cannot read ${path}: no such file`);
    checkLimit('fileBytes', file.size, { file: path });
    try {
      const bytes = contents.get(file) ?? new Uint8Array(await file.arrayBuffer());
      contents.set(file, bytes);
      return bytes;
    } catch {
      throw new FigconvertError(`cannot read ${path}`, {
        hint: 'if it has been changed or moved, open it again',
      });
    }
  }

  hostFor(drawing: string): Host {
    return {
      readFile: (name) => {
        const path = relative('.', resolve(dirname(drawing), name));
        return this.read(path).catch(() => undefined);
      },
    };
  }
}
