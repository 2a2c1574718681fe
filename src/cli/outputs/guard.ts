import { fstatSync, type Stats } from 'node:fs';
import { FigconvertError } from '../../diagnostics.ts';
import type { Conversion } from '../conversion.ts';
import { holds, isSameFile, statIfAny } from '../files.ts';
import { STANDARD_INPUT, STANDARD_OUTPUT } from '../streams.ts';
import type { Ledger } from './ledger.ts';
import { alsoAnInput, type Plan } from './plan.ts';
import type { OutputFile } from './write.ts';

/** Gives the absolute paths of the files that each drawing of the run uses. */
type Survey = () => Promise<ReadonlyMap<Conversion, readonly string[]>>;

/** Keeps a run from overwriting the user's drawings, and the files that they import. */
export class Guard {
  private importers: Promise<Map<string, Conversion>> | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly ledger: Ledger,
    private readonly survey: Survey,
  ) {}

  /** Throws if the file is the conversion's own drawing or import. An undefined path is standard output. */
  checkSources(path: string | undefined, { input }: Conversion, imports: readonly string[]): void {
    const existing = statOrStream(path, STANDARD_OUTPUT);
    if (!existing?.isFile()) return;
    const sources = [statOrStream(input, STANDARD_INPUT), ...imports.map(statIfAny)];
    if (sources.some((source) => isSameFile(source, existing))) {
      throw alsoAnInput(path ?? 'standard output');
    }
  }

  /** Throws if the file is not ours, and is a drawing or another drawing's import. */
  async checkOwner({ path, content }: OutputFile, isDrawing: boolean): Promise<void> {
    if (!isDrawing && this.plan.conversions.length === 1) return;
    const identity = this.plan.identities.of(path);
    const stats = statIfAny(path);
    if (!stats?.isFile() || holds(path, content, stats) || this.ledger.entryOf(identity)) return;

    // Reading every drawing of the run takes time, so it waits until a file is at stake.
    const importers = isDrawing ? undefined : await (this.importers ??= this.findImporters());
    const importer = importers?.get(identity);
    if (!isDrawing && !importer) return;
    const what = importer ? `is imported by ${importer.input ?? ''}` : 'is a drawing of its own';
    throw new FigconvertError(`${path} ${what}, and is not overwritten`, {
      hint: 'if it is an old output, delete it; otherwise give the output another name or folder',
    });
  }

  private async findImporters(): Promise<Map<string, Conversion>> {
    const importers = new Map<string, Conversion>();
    const imports = await this.survey();
    for (const conversion of this.plan.conversions.toReversed()) {
      for (const path of imports.get(conversion) ?? []) {
        importers.set(this.plan.identities.of(path), conversion);
      }
    }
    return importers;
  }
}

const statOrStream = (path: string | undefined, descriptor: number): Stats | undefined =>
  path === undefined ? fstatSync(descriptor) : statIfAny(path);
