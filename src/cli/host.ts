import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Host } from '../host.ts';
import { LIMITS } from '../limits.ts';
import { statIfAny } from './files.ts';
import { runGhostscript } from './ghostscript.ts';

/** The user's files and programs, as seen from a drawing's folder. */
export class LocalHost implements Host {
  /** The absolute path of each file that has been read. */
  readonly filesRead = new Set<string>();
  /** Likewise each file that has been asked for, found or not. */
  readonly filesSought = new Set<string>();
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** Only plain files: a drawing that names a device or a pipe must not hang the conversion. */
  readFile(path: string): Uint8Array | undefined {
    const absolute = resolve(this.folder, path);
    this.filesSought.add(absolute);
    const stats = statIfAny(absolute);
    if (!stats?.isFile() || stats.size > LIMITS.fileBytes.max) return undefined;
    try {
      const bytes = readFileSync(absolute);
      this.filesRead.add(absolute);
      return bytes;
    } catch {
      return undefined;
    }
  }

  ghostscript(args: string[], input: Uint8Array): Promise<Uint8Array | undefined> {
    return runGhostscript(args, input);
  }
}
