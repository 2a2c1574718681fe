import { formatByName } from '../../readers/recognize.ts';
import { dirname } from 'node:path';
import type { Rendering } from '../../convert.ts';
import { fingerprint } from '../../fingerprint.ts';
import { memoize } from '../../memoize.ts';
import type { Draft } from '../draft.ts';
import { digestOf, digestOfFile, holds, statIfAny } from '../files.ts';
import type { Destination, Conversion, Outcome } from '../conversion.ts';
import { absolutePath } from '../paths.ts';
import { writeOutput } from '../streams.ts';
import type { Guard } from './guard.ts';
import type { Ledger, Provenance } from './ledger.ts';
import { companionPath, type Plan } from './plan.ts';
import { makeFolder, type OutputFile, writeFiles } from './write.ts';

export interface Product {
  readonly destination: Destination;
  readonly rendering: Rendering;
}

interface Parcel extends Product {
  /** Undefined for standard output. */
  readonly output: OutputFile | undefined;
  readonly companions: readonly OutputFile[];
}

/** Puts a run's outputs on the disk, and knows which of them are there already. */
export class Delivery {
  private readonly makeFolderOnce = memoize(makeFolder);

  /** `build` tells programs apart. */
  constructor(
    private readonly plan: Plan,
    private readonly guard: Guard,
    private readonly ledger: Ledger,
    private readonly build: string,
  ) {}

  /** How the output came about, if the ledger vouches that it is up to date. */
  provenanceIfCurrent(conversion: Conversion, destination: Destination): Provenance | undefined {
    const { path } = destination;
    if (path === undefined) return undefined;
    const { provenance } = this.ledger.entryOf(this.plan.identities.of(path)) ?? {};
    if (!provenance || !isNewerThan(path, provenance.sources)) return undefined;
    if (provenance.recipe !== this.recipeOf(conversion, destination)) return undefined;
    const files = Object.entries({ ...provenance.sources, ...provenance.companions });
    return files.every(([file, digest]) => digestOfFile(file) === digest) ? provenance : undefined;
  }

  /** Writes all of the products and their companions, or throws and writes none. */
  async deliver(
    conversion: Conversion,
    products: readonly Product[],
    { sources, imports }: Draft,
  ): Promise<Pick<Outcome, 'written' | 'upToDate'>> {
    const parcels = products.map((product) => this.pack(conversion, product));
    const outputs = parcels.flatMap(({ output }) => output ?? []);
    // Companions go first, so that an output never names a file that is not there.
    const files = [...parcels.flatMap(({ companions }) => companions), ...outputs];
    const toStream = parcels.find(({ output }) => !output);

    if (toStream) this.guard.checkSources(undefined, conversion, imports);
    for (const file of files) {
      this.guard.checkSources(file.path, conversion, imports);
      const isDrawing = conversion.destinations.some(
        ({ path, guarded }) => guarded && path === file.path,
      );
      await this.guard.checkOwner(file, isDrawing);
    }

    const isCurrent =
      conversion.settings.update &&
      outputs.every(({ path }) => isNewerThan(path, sources)) &&
      files.every(({ path, content }) => holds(path, content));
    if (!isCurrent) {
      if (conversion.settings.makeFolders) {
        for (const { path } of files) this.makeFolderOnce(dirname(path));
      }
      await writeFiles(files);
      if (toStream) writeOutput(toStream.rendering.output);
    }
    for (const parcel of parcels) this.record(conversion, parcel, sources);
    return isCurrent
      ? { written: [], upToDate: outputs.map(({ path }) => path) }
      : { written: files.map(({ path }) => path), upToDate: [] };
  }

  private pack(conversion: Conversion, { destination, rendering }: Product): Parcel {
    const { path } = destination;
    const companions = rendering.companions
      .map(({ name, content }) => ({ path: companionPath(name, destination), content }))
      .filter((companion) => this.plan.claimCompanion(companion, conversion, destination));
    const output = path === undefined ? undefined : { path, content: rendering.output };
    return { destination, rendering, output, companions };
  }

  /** Stands for all that an output depends on, other than files. */
  private recipeOf({ input, settings }: Conversion, destination: Destination): string {
    const { language, values, path } = destination;
    // Scripts can print the year. Fig cannot, and the first look at the time zone is slow.
    const year = formatByName(input ?? '') === 'fig' ? undefined : new Date().getFullYear();
    // Outputs name files by the paths that the user gave.
    const ingredients = [this.build, language, values, settings.date, year, input, path];
    return fingerprint(JSON.stringify(ingredients));
  }

  private record(conversion: Conversion, parcel: Parcel, sources: Draft['sources']): void {
    const { destination, rendering, output } = parcel;
    const companions: Draft['sources'] = {};
    for (const { path, content } of parcel.companions) {
      const digest = digestOf(content);
      companions[absolutePath(path)] = digest;
      this.ledger.record(this.plan.identities.of(path), { digest });
    }
    if (!output || !statIfAny(output.path)?.isFile()) return;

    // A warning must be given again, or may have gone with its cause, such as a missing program.
    const isClean = rendering.diagnostics.length === 0;
    const recipe = this.recipeOf(conversion, destination);
    this.ledger.record(this.plan.identities.of(output.path), {
      digest: digestOf(output.content),
      provenance: isClean ? { recipe, sources, companions } : undefined,
    });
  }
}

/** An output that is right, but older than its drawing, would have make call us again and again. */
function isNewerThan(path: string, sources: Provenance['sources']): boolean {
  const writtenAt = statIfAny(path)?.mtimeMs ?? -Infinity;
  return Object.keys(sources).every((source) => (statIfAny(source)?.mtimeMs ?? 0) < writtenAt);
}
