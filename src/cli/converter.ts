import { type Diagnostic, FigconvertError } from '../diagnostics.ts';
import { appendAll } from '../geometry/list.ts';
import type { Conversion, Destination, Outcome } from './conversion.ts';
import { type Draft, type Drafter, emptyDraft } from './draft.ts';
import { readInputBytes, statIfAny } from './files.ts';
import { cacheFolder } from './launch/code-cache.ts';
import { diagnosticOf } from './messages.ts';
import { Delivery, type Product, type Receipt } from './outputs/deliver.ts';
import { Guard } from './outputs/guard.ts';
import { Ledger } from './outputs/ledger.ts';
import { type Plan, setOf } from './outputs/plan.ts';

const STANDARD_INPUT_NAME = '<stdin>';

/** Takes a plan's drawings to the disk. Failures are among an outcome's diagnostics. */
export class Converter {
  readonly ledger = new Ledger(cacheFolder(process.env));
  private readonly delivery: Delivery;

  /** `build` tells this program from other versions. `width` conversions may be under way at once. */
  constructor(
    readonly plan: Plan,
    private readonly drafter: Drafter,
    build: string,
    private readonly width = 1,
    private readonly signal?: AbortSignal,
  ) {
    const guard = new Guard(plan, this.ledger, () => this.importsOf(plan.conversions));
    this.delivery = new Delivery(plan, guard, this.ledger, build);
  }

  isInterrupted(): boolean {
    return this.signal?.aborted ?? false;
  }

  async forEach(
    conversions: readonly Conversion[],
    work: (conversion: Conversion) => Promise<void>,
  ): Promise<void> {
    const queue = conversions.values();
    const workThrough = async (): Promise<void> => {
      for (const conversion of queue) if (!this.isInterrupted()) await work(conversion);
    };
    await Promise.all(Array.from({ length: this.width }, workThrough));
  }

  /** Renders what needs to be. Gives the absolute paths that it asked for, and a way to write it. */
  async prepare(conversion: Conversion) {
    const wanted: Destination[] = [];
    const receipt: Receipt = { diagnostics: [], written: [], upToDate: [], outputs: new Map() };
    const sources: string[] = [];
    for (const destination of conversion.destinations) {
      const itsSources =
        conversion.settings.update &&
        this.delivery.acceptIfCurrent(conversion, destination, receipt);
      if (itsSources) appendAll(sources, itsSources);
      else wanted.push(destination);
    }

    const draft = wanted.length > 0 ? await this.draft(conversion, wanted) : emptyDraft();
    const dependencies = [...new Set([...sources, ...Object.keys(draft.sources)])];
    const finish = async (): Promise<Outcome> => {
      for (const products of wholeSets(wanted, draft)) {
        await this.delivery.deliver(conversion, products, draft, receipt);
      }
      const diagnostics = tidy([...draft.diagnostics, ...receipt.diagnostics], conversion.input);
      return { ...receipt, diagnostics, dependencies };
    };
    return { dependencies, finish };
  }

  private async draft(conversion: Conversion, wanted: readonly Destination[]): Promise<Draft> {
    try {
      return await this.drafter({ conversion, bytes: readInputBytes(conversion.input), wanted });
    } catch (error) {
      return emptyDraft(diagnosticOf(error, conversion.input));
    }
  }

  private async importsOf(conversions: readonly Conversion[]): Promise<Map<Conversion, string[]>> {
    const imports = new Map<Conversion, string[]>();
    await this.forEach(conversions, async (conversion) => {
      // A pipe cannot be read twice.
      if (conversion.input === undefined || !statIfAny(conversion.input)?.isFile()) return;
      imports.set(conversion, (await this.draft(conversion, [])).imports);
    });
    if (this.isInterrupted()) throw new FigconvertError('interrupted');
    return imports;
  }
}

/** The outputs that are written together. Where one half of a pair has failed, the other is left out. */
function wholeSets(wanted: readonly Destination[], { results }: Draft): Product[][] {
  const products = new Map(
    wanted.map((destination, index) => {
      const result = results[index];
      return [destination, result && { destination, ...result }];
    }),
  );
  return Array.from(new Set(wanted.map(setOf)), (set) =>
    wanted.filter((destination) => setOf(destination) === set).map((half) => products.get(half)),
  ).filter((set): set is Product[] => !set.includes(undefined));
}

/** Each language repeats what the scene has to say, and the user need hear it only once. */
function tidy(diagnostics: readonly Diagnostic[], fileName: string | undefined): Diagnostic[] {
  const distinct = new Map(
    diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]),
  );
  return Array.from(distinct.values(), (diagnostic) =>
    diagnostic.line === undefined
      ? diagnostic
      : { ...diagnostic, file: diagnostic.file ?? fileName ?? STANDARD_INPUT_NAME },
  );
}
