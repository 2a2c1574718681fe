import type { Budget } from '../src/budget.ts';
import type { Reporter } from '../src/diagnostics.ts';
import { baseName } from '../src/file-names.ts';
import type { Host } from '../src/host.ts';
import type { Figure } from '../src/model/figure.ts';
import type { OptionTable, OptionValues } from '../src/options/declare.ts';
import type { Capabilities } from '../src/scene/capabilities.ts';
import type { SceneSettings } from '../src/scene/options.ts';
import type { Scene } from '../src/scene/scene.ts';
import type { ByteWriter } from './shared/byte-writer.ts';

/** A string is written as UTF-8. */
export type Output = ByteWriter | Uint8Array | string;

export interface DriverContext {
  readonly report: Reporter;
  readonly host: Host;
  readonly budget: Budget;
  /** The drawing's path as the user gave it. Undefined for standard input. */
  readonly fileName: string | undefined;
  /** The output's path as the user gave it. Undefined for standard output. */
  readonly outputName: string | undefined;
  /** Set only where the user wants a date in the output. */
  readonly date: Date | undefined;
  /** The value of the general option `encoding`. */
  readonly encoding: string | undefined;
  /** Adds a file that belongs in the output's folder. `name` has no folder, unless an option gave one. */
  addCompanion(name: string, content: Output): void;
}

export interface OtherHalf {
  readonly language: string;
  /** Both names are without a folder. */
  fileName(outputName: string): string;
}

interface Declaration<Name extends string, Table extends OptionTable> {
  /** The language's name, then any other names for it. */
  readonly names: readonly [Name, ...Name[]];
  /** A few words for the list of languages. */
  readonly description: string;
  /** With the dot. The first is given to new files; the first language to list one is chosen by it. */
  readonly suffixes: readonly [string, ...string[]];
  /** Its letters take precedence over those of the general options. */
  readonly options: Table;
  /** The output is not text. */
  readonly binary?: boolean;
  /** For a half of a pair. Its option `pair` makes the other half a companion. */
  readonly otherHalf?: OtherHalf;
}

export type Adjustment = SceneSettings & { capabilities?: Partial<Capabilities> };

/** A language that draws. */
export interface Driver<
  Name extends string = string,
  Table extends OptionTable = OptionTable,
> extends Declaration<Name, Table> {
  readonly capabilities: Capabilities;
  /** Where the driver's own options change the scene. */
  adjust?(options: OptionValues<Table> & SceneSettings): Adjustment;
  write(
    scene: Scene,
    options: OptionValues<Table> & SceneSettings,
    context: DriverContext,
  ): Output | Promise<Output>;
}

/** A language that keeps what the author drew, and so needs no scene. */
export interface FigureDriver<
  Name extends string = string,
  Table extends OptionTable = OptionTable,
> extends Declaration<Name, Table> {
  writeFigure(
    figure: Figure,
    options: OptionValues<Table>,
    context: DriverContext,
  ): Output | Promise<Output>;
}

export type AnyDriver = Driver | FigureDriver;

export function defineDriver<const Name extends string, const Table extends OptionTable>(
  driver: Driver<Name, Table>,
): Driver<Name, Table> {
  return driver;
}

export function defineFigureDriver<const Name extends string, const Table extends OptionTable>(
  driver: FigureDriver<Name, Table>,
): FigureDriver<Name, Table> {
  return driver;
}

/** The output's name, or else the drawing's, without folder and suffix. */
export function outputStem({ outputName, fileName }: DriverContext): string | undefined {
  return baseName(outputName ?? fileName ?? '').replace(/\.[^.]*$/, '') || undefined;
}
