import { dirname } from 'node:path';
import { numberedPath } from '../../batch/series.ts';
import type { Diagnostic } from '../../diagnostics.ts';
import { fingerprint } from '../../fingerprint.ts';
import { appendAll, itemAt } from '../../geometry/list.ts';
import { memoize } from '../../memoize.ts';
import { formatByName } from '../../readers/recognize.ts';
import type { Draft, Result } from '../draft.ts';
import { digestOf, digestOfFile, holds, statIfAny } from '../files.ts';
import type { Destination, Conversion, Outcome } from '../conversion.ts';
import { diagnosticOf } from '../messages.ts';
import { absolutePath } from '../paths.ts';
import { writeOutput } from '../streams.ts';
import type { Guard } from './guard.ts';
import type { Ledger, Provenance } from './ledger.ts';
import { findLeftovers, leftoverWarning } from './leftovers.ts';
import { companionPath, type Plan } from './plan.ts';
import { makeFolder, type OutputFile, writeFiles } from './write.ts';

export interface Product extends Result {
  readonly destination: Destination;
}

/** An output with its companions. */
interface Parcel {
  readonly content: Uint8Array;
  /** Undefined for standard output. */
  readonly output: OutputFile | undefined;
  readonly companions: readonly OutputFile[];
}

/** What has become of a conversion's files so far. */
export interface Receipt extends Pick<Outcome, 'written' | 'upToDate'> {
  readonly diagnostics: Diagnostic[];
  readonly outputs: Map<Destination, readonly string[]>;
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

  /** If the ledger vouches that the outputs are up to date, this enters them and gives their sources. */
  acceptIfCurrent(
    conversion: Conversion,
    destination: Destination,
    receipt: Receipt,
  ): string[] | undefined {
    const { path, series, values } = destination;
    const firstPicture = series && numberedPath(series, Number(values.page ?? 1));
    for (const first of [path, firstPicture].filter((name) => name !== undefined)) {
      const { provenance } = this.ledger.entryOf(this.plan.identities.of(first)) ?? {};
      if (provenance?.recipe !== this.recipeOf(conversion, destination)) continue;
      const { sources, companions, pictures } = provenance;
      const outputs = pictures ?? [first];
      const changedAt = lastChangeOf(sources);
      const isCurrent =
        outputs.every((output) => isNewerThan(output, changedAt)) &&
        Object.entries({ ...sources, ...companions }).every(
          ([file, digest]) => digestOfFile(file) === digest,
        );
      // A file that another drawing now claims gets its error from a new conversion.
      const isFree = (output: string): boolean => this.plan.isFreeFor(destination, output);
      if (!isCurrent || !outputs.every(isFree)) continue;

      for (const output of outputs) this.plan.claimPicture(output, conversion, destination);
      appendAll(receipt.upToDate, outputs);
      receipt.outputs.set(destination, outputs);
      if (pictures) this.reportLeftovers(conversion, destination, receipt);
      return Object.keys(sources);
    }
    return undefined;
  }

  /** Writes the products, which belong together. Of each picture, all files are written or none. */
  async deliver(
    conversion: Conversion,
    products: readonly Product[],
    { sources, imports }: Draft,
    receipt: Receipt,
  ): Promise<void> {
    const checkSources = this.guard.sourceCheck(conversion, imports);
    const changedAt = conversion.settings.update ? lastChangeOf(sources) : undefined;
    const delivered: Parcel[][] = [];
    const { length: pictureCount } = itemAt(products, 0).renderings;
    for (let index = 0; index < pictureCount; index++) {
      try {
        const parcels = this.pack(conversion, products, index);
        for (const { output } of parcels) if (!output) checkSources();
        for (const file of filesOf(parcels)) {
          checkSources(file.path);
          await this.guard.checkOwner(file, conversion);
        }
        await this.write(conversion, parcels, changedAt, receipt);
        delivered.push(parcels);
      } catch (error) {
        receipt.diagnostics.push(diagnosticOf(error, conversion.input));
      }
    }

    const isWhole = delivered.length === pictureCount;
    for (const [index, product] of products.entries()) {
      const { destination, isClean, isWholeDocument } = product;
      const parcels = delivered.map((ofPicture) => itemAt(ofPicture, index));
      const outputs = parcels.flatMap(({ output }) => output?.path ?? []);
      receipt.outputs.set(destination, outputs);
      if (isWhole && isWholeDocument) this.reportLeftovers(conversion, destination, receipt);
      const recipe = this.recipeOf(conversion, destination);
      const pictures = isWholeDocument ? outputs : undefined;
      // A warning must be given again, or may have gone with its cause, such as a missing program.
      this.record(parcels, isWhole && isClean ? { recipe, sources, pictures } : undefined);
    }
  }

  /** The files of one picture. Its outputs are claimed first, since each may be the other's companion. */
  private pack(conversion: Conversion, products: readonly Product[], index: number): Parcel[] {
    for (const { destination, renderings } of products) {
      const { path } = itemAt(renderings, index);
      if (path !== undefined && path !== destination.path) {
        this.plan.claimPicture(path, conversion, destination);
      }
    }
    return products.map(({ destination, renderings }) => {
      const { path, output: content, companions } = itemAt(renderings, index);
      return {
        content,
        output: path === undefined ? undefined : { path, content },
        companions: companions
          .map(({ name, content }) => ({ path: companionPath(name, destination), content }))
          .filter((companion) => this.plan.claimCompanion(companion, conversion, destination)),
      };
    });
  }

  /** With --update, files that are right and were written after `changedAt` are left alone. */
  private async write(
    { settings }: Conversion,
    parcels: readonly Parcel[],
    changedAt: number | undefined,
    receipt: Receipt,
  ): Promise<void> {
    const files = filesOf(parcels);
    const outputs = parcels.flatMap(({ output }) => output?.path ?? []);
    const isCurrent =
      changedAt !== undefined &&
      outputs.every((path) => isNewerThan(path, changedAt)) &&
      files.every(({ path, content }) => holds(path, content));
    if (isCurrent) {
      appendAll(receipt.upToDate, outputs);
      return;
    }

    if (settings.makeFolders) for (const { path } of files) this.makeFolderOnce(dirname(path));
    await writeFiles(files);
    for (const { output, content } of parcels) if (!output) writeOutput(content);
    for (const { path } of files) receipt.written.push(path);
  }

  private reportLeftovers(conversion: Conversion, destination: Destination, receipt: Receipt) {
    const outputs = receipt.outputs.get(destination) ?? [];
    const leftovers = findLeftovers(destination, outputs, this.plan, this.ledger);
    if (leftovers.length > 0) receipt.diagnostics.push(leftoverWarning(leftovers, conversion));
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

  /** The first output has the provenance of all, so that their sources are listed only once. */
  private record(parcels: readonly Parcel[], origin?: Omit<Provenance, 'companions'>): void {
    const first = parcels[0]?.output;
    const companions: Draft['sources'] = {};
    for (const { path, content } of filesOf(parcels).filter((file) => file !== first)) {
      const digest = digestOf(content);
      companions[absolutePath(path)] = digest;
      this.ledger.record(this.plan.identities.of(path), { digest });
    }
    if (!first || !statIfAny(first.path)?.isFile()) return;
    this.ledger.record(this.plan.identities.of(first.path), {
      digest: digestOf(first.content),
      provenance: origin && { ...origin, companions },
    });
  }
}

/** Companions go first, so that an output never names a file that is not there. */
const filesOf = (parcels: readonly Parcel[]): OutputFile[] => [
  ...parcels.flatMap(({ companions }) => companions),
  ...parcels.flatMap(({ output }) => output ?? []),
];

const lastChangeOf = (sources: Provenance['sources']): number =>
  Object.keys(sources).reduce((last, path) => Math.max(last, statIfAny(path)?.mtimeMs ?? 0), 0);

/** An output that is right, but older than its drawing, would have make call us again and again. */
const isNewerThan = (path: string, time: number): boolean =>
  (statIfAny(path)?.mtimeMs ?? -Infinity) > time;
