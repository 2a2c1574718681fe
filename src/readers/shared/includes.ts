import { platform } from '#platform';
import { FigconvertError, type Place, quote } from '../../diagnostics.ts';
import { fingerprint } from '../../fingerprint.ts';
import { checkLimit } from '../../limits.ts';
import type { ReadContext } from '../reader.ts';
import { decodeSource, openSource } from '../source.ts';

const { dirname, isAbsolute, join, relative, resolve, sep } = platform.paths;

const MAX_QUOTED_PATH = 200;

export interface IncludedFile {
  /** For messages: where it lies, seen from where the user named the drawing. */
  readonly fileName: string | undefined;
  readonly text: string;
  /** 1 for a file that the drawing itself includes, and 0 for the drawing. */
  readonly depth: number;
}

/** Reads the files that one script includes: from its folder or below, or from the include path. */
export class Includes {
  private readonly folder: string;
  private readonly allowedFolders: readonly string[];
  private readonly fingerprints = new Set<string>();

  constructor(private readonly context: ReadContext) {
    this.folder = dirname(context.fileName ?? '.');
    const extra = context.options.includePath ?? [];
    this.allowedFolders = ['.', ...extra].map((path) => resolve(this.folder, path));
  }

  /** `place` is where the script asks for the file, and `parent` the included file that it stands in. */
  async read(name: string, place: Place, parent?: IncludedFile): Promise<IncludedFile> {
    const file = await this.find(name, place, parent);
    if (file) return file;
    const quoted = quote(name, MAX_QUOTED_PATH);
    throw new FigconvertError(
      this.candidatesFor(name, parent).length > 0
        ? `cannot find the included file ${quoted}`
        : `the included file ${quoted} lies outside the drawing's folder`,
      { ...place, hint: 'put it beside the drawing, or name its folder with --include-path DIR' },
    );
  }

  async find(name: string, place: Place, parent?: IncludedFile): Promise<IncludedFile | undefined> {
    const depth = (parent?.depth ?? 0) + 1;
    checkLimit('includeDepth', depth, { ...place, hint: 'does a file include itself?' });
    const { host, options, budget } = this.context;

    for (const path of this.candidatesFor(name, parent)) {
      const inFolder = isWithin(resolve(this.folder), path);
      const hostPath = inFolder ? relative(this.folder, path).replaceAll(sep, '/') : path;
      budget.spend('includes', 1, place);
      const bytes = await host.readFile?.(hostPath);
      if (!bytes) continue;
      // A file is input only once, however often it is included.
      const print = fingerprint(bytes);
      if (!this.fingerprints.has(print)) budget.addInput(bytes.length);
      this.fingerprints.add(print);
      const { text } = await decodeSource(await openSource(bytes, budget), options.encoding);
      budget.spend('scriptCharacters', text.length, place);
      return { fileName: inFolder ? join(this.folder, hostPath) : path, text, depth };
    }
    return undefined;
  }

  private candidatesFor(name: string, parent: IncludedFile | undefined): string[] {
    const portableName = name.replaceAll('\\', '/');
    const starts = [
      ...(parent?.fileName ? [dirname(parent.fileName)] : []),
      ...this.allowedFolders,
    ];
    const paths = new Set(starts.map((start) => resolve(start, portableName)));
    return [...paths].filter((path) =>
      this.allowedFolders.some((folder) => isWithin(folder, path)),
    );
  }
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
