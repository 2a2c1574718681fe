import { asLatin1Name } from '../file-names.ts';
import type { Host } from '../host.ts';
import { type Digest, digestOf, readPlainFile, statIfAny } from './files.ts';
import { Ghostscript } from './ghostscript.ts';
import { absolutePath } from './paths.ts';

/** The user's files and programs, as seen from a drawing's folder. */
export class LocalHost implements Host {
  /** Each file that has been asked for, found or not, by its absolute path. */
  readonly sources = new Map<string, Digest>();
  private readonly interpreter = new Ghostscript();

  constructor(private readonly folder: string) {}

  readFile(path: string): Uint8Array | undefined {
    for (const place of this.placesOf(path)) {
      const bytes = readPlainFile(place);
      if (!this.sources.has(place)) this.sources.set(place, digestOf(bytes));
      if (bytes) return bytes;
    }
    return undefined;
  }

  /** The absolute path of the file that `readFile` would read. */
  locate(path: string): string | undefined {
    return this.placesOf(path).find((place) => statIfAny(place)?.isFile());
  }

  ghostscript(args: string[], input: Uint8Array): Promise<Uint8Array | undefined> {
    return this.interpreter.run(args, input);
  }

  /** A drawing's text has been decoded, but the name on the disk may still be in Latin-1. */
  private placesOf(path: string): string[] {
    const spellings = new Set([path, asLatin1Name(path)]);
    return Array.from(spellings, (spelling) => absolutePath(this.folder, spelling));
  }
}
