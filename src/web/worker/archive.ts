import { platform } from '#platform';
import { Zip, ZipDeflate } from 'fflate';
import type { Rendering } from '../../convert.ts';
import { FigconvertError } from '../../diagnostics.ts';
import { fingerprint } from '../../fingerprint.ts';
import { fileOf } from './files.ts';

const { dirname, relative, resolve } = platform.paths;

/** A zip file counts its entries in 16 bits. */
const MAX_ENTRIES = 0xffff;

interface Entry {
  readonly path: string;
  readonly content: Uint8Array;
  readonly maker: string;
  readonly print: string;
}

/** A zip of outputs with their companions, where the command would write them. */
export class Archive {
  private readonly pieces: Uint8Array[] = [];
  private readonly entries = new Map<string, Pick<Entry, 'maker' | 'print'>>();
  private readonly zip = new Zip((error, piece) => {
    if (error) throw error;
    this.pieces.push(piece);
  });

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  /** Adds all of a rendering or nothing. `maker` names its drawing in messages. */
  add({ output, companions }: Rendering, outputPath: string, maker: string): void {
    const entryAt = (place: string, content: Uint8Array): Entry => ({
      path: relative('.', place),
      content,
      maker,
      print: fingerprint(content),
    });
    const fresh = [
      entryAt(outputPath, output),
      ...companions.map(({ name, content }) =>
        entryAt(resolve(dirname(outputPath), name), content),
      ),
    ].filter((entry) => this.isNew(entry));
    if (this.entries.size + fresh.length > MAX_ENTRIES) {
      throw new FigconvertError(`a zip file holds at most ${MAX_ENTRIES} files`, {
        hint: 'convert the folder in parts, or with the command',
      });
    }
    for (const { path, content, print } of fresh) {
      this.entries.set(path, { maker, print });
      const file = new ZipDeflate(path);
      this.zip.add(file);
      file.push(content, true);
    }
  }

  finish(name: string): File {
    this.zip.end();
    return fileOf(this.pieces, name, 'application/zip');
  }

  private isNew({ path, maker, print }: Entry): boolean {
    if (path.startsWith('../')) {
      throw new FigconvertError(`${path} would lie outside the zip file`, {
        hint: 'name a folder within that of the output',
      });
    }
    const earlier = this.entries.get(path);
    if (!earlier) return true;
    if (earlier.print === print) return false;
    throw new FigconvertError(`${earlier.maker} and ${maker} would both be written to ${path}`, {
      hint: 'rename one',
    });
  }
}
