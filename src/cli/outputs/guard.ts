import { fstatSync, type Stats } from 'node:fs';
import {
  isTexName,
  looksLikeDocument,
  looksLikeFig2devs,
  looksLikeOurs,
} from '../../batch/tex-files.ts';
import { FigconvertError } from '../../diagnostics.ts';
import type { Conversion } from '../conversion.ts';
import { holds, inodeOf, readPlainFile, statIfAny } from '../files.ts';
import { STANDARD_INPUT, STANDARD_OUTPUT } from '../streams.ts';
import type { Ledger } from './ledger.ts';
import { alsoAnInput, type Plan } from './plan.ts';
import type { OutputFile } from './write.ts';

/** Gives the absolute paths of the files that each drawing of the run uses. */
type Survey = () => Promise<ReadonlyMap<Conversion, readonly string[]>>;

/** Keeps a run from overwriting the user's drawings and documents, and the files that they import. */
export class Guard {
  private importers: Promise<Map<string, Conversion>> | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly ledger: Ledger,
    private readonly survey: Survey,
  ) {}

  /**
   * Gives a check that throws if a file is the conversion's own drawing or import. An undefined path is
   * standard output.
   */
  sourceCheck({ input }: Conversion, imports: readonly string[]): (path?: string) => void {
    let sources: Set<string | undefined> | undefined;
    return (path) => {
      const existing = inodeOf(statOrStream(path, STANDARD_OUTPUT));
      if (existing === undefined) return;
      sources ??= new Set(
        [statOrStream(input, STANDARD_INPUT), ...imports.map(statIfAny)].map(inodeOf),
      );
      if (sources.has(existing)) throw alsoAnInput(path ?? 'standard output');
    };
  }

  /** Throws if the file is not ours, and is a drawing, another drawing's import or the user's TeX. */
  async checkOwner({ path, content }: OutputFile, conversion: Conversion): Promise<void> {
    const isDrawing = conversion.destinations.some(
      (destination) => destination.guarded && destination.path === path,
    );
    const hasOthers = this.plan.conversions.length > 1;
    if (!isDrawing && !hasOthers && !isTexName(path)) return;
    const identity = this.plan.identities.of(path);
    const stats = statIfAny(path);
    if (!stats?.isFile() || holds(path, content, stats) || this.ledger.entryOf(identity)) return;
    if (isDrawing) throw refusal(path, 'is a drawing of its own');

    // Reading every drawing of the run takes time, so it waits until a file is at stake.
    const importers = hasOthers ? await (this.importers ??= this.findImporters()) : undefined;
    const importer = importers?.get(identity);
    if (importer) throw refusal(path, `is imported by ${importer.input ?? ''}`);
    if (isTexName(path)) this.checkTex(path, conversion);
  }

  private checkTex(path: string, { input = '', name }: Conversion): void {
    const bytes = readPlainFile(path);
    if (!bytes?.length) return;
    const isFromTex = isTexName(input);
    if (looksLikeOurs(bytes)) {
      // A document's pictures are converted to be worked on. A Fig file's output has always been replaced.
      const isEdited = isFromTex && this.ledger.knows(this.plan.identities.of(path));
      if (isEdited) throw refusal(path, 'has been changed since it was written');
      return;
    }
    // A batch makes up the name, and `*.tex` may have. A Makefile means it.
    const mayReplace = !isFromTex && (name === undefined || looksLikeFig2devs(bytes));
    if (!mayReplace || looksLikeDocument(bytes)) throw refusal(path, 'looks like your own TeX');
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

const refusal = (path: string, reason: string): FigconvertError =>
  new FigconvertError(`${path} ${reason}, and is not overwritten`, {
    hint: 'if it is an old output, delete it; otherwise give the output another name or folder',
  });

const statOrStream = (path: string | undefined, descriptor: number): Stats | undefined =>
  path === undefined ? fstatSync(descriptor) : statIfAny(path);
