import { platform } from '#platform';
import type { Budget } from '../../budget.ts';
import { FigconvertError } from '../../diagnostics.ts';
import { fingerprint } from '../../fingerprint.ts';
import type { Host } from '../../host.ts';
import { checkLimit } from '../../limits.ts';
import { decode } from '../encodings.ts';
import { define } from './definitions.ts';
import { TexError } from './error.ts';
import { standardMacros } from './labels.ts';
import type { Macros } from './macros.ts';
import { isQuantityCommand } from './quantities.ts';
import { isCommand } from './text-mode.ts';
import { TokenReader } from './token-reader.ts';
import { type Token, tokenize } from './tokens.ts';

const { dirname, extname, isAbsolute, join, normalize, parse } = platform.paths;

const MAX_NAME_TOKENS = 255;
const INPUTS = ['\\input', '\\include', '\\InputIfFileExists'];
const PACKAGE_LOADERS = ['\\usepackage', '\\RequirePackage', '\\RequirePackageWithOptions'];

export interface MacroSources {
  readonly host: Host;
  readonly budget: Budget;
  /** A paper may input the very figure that is being written. */
  readonly outputName?: string | undefined;
}

/** A file that is being read. */
interface Origin {
  readonly path: string;
  /** The file that the user named. LaTeX would run in its folder. */
  readonly root: string;
  readonly depth: number;
}

/** Takes the definitions from LaTeX files and from those that they input, and passes over the rest. */
export class MacroReader {
  /** The names given to \input for which there is no file. They may well belong to TeX itself. */
  readonly notFound = new Set<string>();
  private readonly visited = new Set<string>();
  private readonly fingerprints = new Set<string>();
  private isInDocument = false;

  constructor(
    private readonly sources: MacroSources,
    private readonly macros = standardMacros(),
  ) {}

  /** Unless they are `needed`, the files only have to be there. */
  async read(files: readonly string[], needed: boolean): Promise<Macros> {
    for (const path of files) {
      const bytes = await this.sources.host.readFile?.(path);
      if (!bytes) throw new FigconvertError(`cannot read the macros in ${path}`);
      this.isInDocument = false;
      if (needed) await this.readBytes(bytes, { path, root: path, depth: 0 });
    }
    // A journal's style redefines \small and its like, in terms that only LaTeX knows.
    this.macros.restoreBuiltIns((name) => isCommand(name) || isQuantityCommand(name));
    return this.macros;
  }

  private async readBytes(bytes: Uint8Array, origin: Origin): Promise<void> {
    const { budget } = this.sources;
    checkLimit('includeDepth', origin.depth, {
      file: origin.path,
      hint: 'does a file input itself?',
    });
    this.visited.add(normalize(origin.path));
    // A link can give one file many names, and it is input only once.
    const print = fingerprint(bytes);
    if (!this.fingerprints.has(print)) budget.addInput(bytes.length);
    this.fingerprints.add(print);
    budget.spend('macroBytes', bytes.length);
    await this.readSource(decode(bytes).text.replace(/\r\n?/g, '\n'), origin);
  }

  private async readSource(source: string, origin: Origin): Promise<void> {
    const input = new TokenReader(tokenize(source));
    // What a paper inputs within an environment or an argument is a figure or a table.
    const open = { environments: 0, groups: 0 };
    for (let token = input.take(); token !== undefined; token = input.take()) {
      try {
        if (token === '{') open.groups++;
        else if (token === '}') open.groups--;
        else if (token === '\\begin' || token === '\\end') {
          if (input.word() === 'document') this.isInDocument = token === '\\begin';
          else if (open.groups === 0) open.environments += token === '\\begin' ? 1 : -1;
        } else if (PACKAGE_LOADERS.includes(token)) {
          input.optional();
          for (const name of input.word().split(',')) {
            await this.follow([`${name.trim()}.sty`], origin);
          }
        } else if (INPUTS.includes(token)) {
          const name = input.fileName();
          const isInset = open.environments > 0 || (this.isInDocument && open.groups > 0);
          if (!isInset) await this.followInput(name, origin);
        } else define(token, input, this.macros);
      } catch (error) {
        // A definition beyond us matters only if a label uses it, and is reported then.
        if (!(error instanceof TexError)) throw error;
      }
    }
  }

  private async followInput(tokens: readonly Token[], origin: Origin): Promise<void> {
    // A folder is often given by a macro.
    const name = tokens
      .slice(0, MAX_NAME_TOKENS)
      .flatMap((token) => this.macros.get(token)?.body.slice(0, MAX_NAME_TOKENS) ?? token)
      .join('')
      .replaceAll('"', '')
      .trim();
    const { outputName } = this.sources;
    if (this.isInDocument && outputName && parse(name).name === parse(outputName).name) return;
    const names = extname(name) === '.tex' ? [name] : [`${name}.tex`, name];
    if (!(await this.follow(names, origin))) this.notFound.add(name);
  }

  /** Reads the first of these files that there is. */
  private async follow(names: readonly string[], { path, root, depth }: Origin): Promise<boolean> {
    for (const folder of new Set([dirname(root), dirname(path)])) {
      for (const name of names) {
        const place = isAbsolute(name) ? normalize(name) : join(folder, name);
        if (this.visited.has(place)) return true;
        this.sources.budget.spend('includes', 1);
        const bytes = await this.sources.host.readFile?.(place);
        if (!bytes) continue;
        await this.readBytes(bytes, { path: place, root, depth: depth + 1 });
        return true;
      }
    }
    return false;
  }
}
