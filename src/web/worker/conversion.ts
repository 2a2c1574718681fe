import { platform } from '#platform';
import type { AnyDriver } from '../../../drivers/driver.ts';
import { optionsFor, readDrawing, renderFigure, type Rendering } from '../../convert.ts';
import type { Diagnostic } from '../../diagnostics.ts';
import { type Argument, valuesOf } from '../../options/values.ts';
import { readOptions } from '../../readers/options.ts';
import type { ReadContext } from '../../readers/reader.ts';
import { isLanguageFor } from '../../readers/recognize.ts';
import { sceneOptions } from '../../scene/options.ts';
import { diagnosticOf } from '../jobs.ts';
import type { Disk } from './disk.ts';

export type Reading = Awaited<ReturnType<typeof readDrawing>>;

/** The steps from one drawing to its outputs. A step that fails gives undefined, and a diagnostic. */
export class Conversion {
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    readonly path: string,
    private readonly disk: Disk,
  ) {}

  read(given: readonly Argument[]): Promise<Reading | undefined> {
    return this.attempt(async () => {
      const values = readingOptions(given);
      const reading = await readDrawing(await this.disk.read(this.path), values, this.surroundings);
      this.diagnostics.push(...reading.diagnostics);
      return reading;
    });
  }

  render(
    reading: Reading,
    driver: AnyDriver,
    given: readonly Argument[],
    outputName?: string,
  ): Promise<Rendering | undefined> {
    return this.attempt(async () => {
      const where = { outputName, ...this.surroundings };
      const rendering = await renderFigure(reading, driver, valuesFor(driver, given), where);
      this.diagnostics.push(...rendering.diagnostics);
      return rendering;
    });
  }

  async attempt<T>(step: () => Promise<T> | T): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      this.diagnostics.push(diagnosticOf(error));
      return undefined;
    }
  }

  get surroundings() {
    return { fileName: this.path, host: this.disk.hostFor(this.path) };
  }
}

export const readingOptions = (given: readonly Argument[]): ReadContext['options'] =>
  valuesOf({ ...readOptions, macros: sceneOptions.macros }, given, platform.paths.resolve);

export const argumentsForFile = (path: string, given: readonly Argument[]): Argument[] =>
  given.filter(({ key, value }) => key !== 'from' || isLanguageFor(path, value));

export const valuesFor = (driver: AnyDriver, given: readonly Argument[]) =>
  valuesOf(optionsFor(driver), given, platform.paths.resolve);
