import { platform } from '#platform';
import type { AnyDriver, DriverContext, Output } from '../drivers/driver.ts';
import { ByteWriter } from '../drivers/shared/byte-writer.ts';
import { Budget } from './budget.ts';
import { type Diagnostic, FigconvertError, Reporter } from './diagnostics.ts';
import type { Host } from './host.ts';
import { ImageError } from './images/raster.ts';
import { limitError } from './limits.ts';
import { drawablesIn, type Figure } from './model/figure.ts';
import { isLatexFont } from './model/fonts.ts';
import { checkOptions } from './options/check.ts';
import type { OptionTable } from './options/declare.ts';
import { readInput } from './readers/index.ts';
import { readOptions, type ReadSettings } from './readers/options.ts';
import type { ReadContext, Reading } from './readers/reader.ts';
import { buildScene } from './scene/build.ts';
import { sceneOptions } from './scene/options.ts';
import { withFaces } from './text/font-store.ts';

/** Where a conversion takes place. */
export interface Surroundings {
  /** The drawing's path, for messages, titles and links to its pictures. It is never opened. */
  fileName?: string;
  /** The output's path, for naming its companions and linking to them. It is never opened. */
  outputName?: string;
  /** Without it, no picture or other file is read, and no program is run. */
  host?: Host;
  /** Written into formats that can hold a date. Without it they have none. */
  date?: Date;
}

/** A file that belongs in the output's folder, such as a picture that LaTeX can read. */
export interface Companion {
  name: string;
  content: Uint8Array;
}

export interface Rendering {
  output: Uint8Array;
  companions: Companion[];
  diagnostics: Diagnostic[];
}

/** What has been read, with the budget that the reading has left. */
export interface Drawing extends Pick<Reading, 'figure' | 'isDocument'> {
  readonly budget: Pick<Budget, 'copy'>;
}

/** The values of declared options, by their keys. */
export type Values = Readonly<Record<string, unknown>>;

/** Merging a table takes as long as reading a small drawing does. */
const optionTables = new Map<AnyDriver, OptionTable>();

/** Every option that applies on the way to a language. Its own take precedence. */
export function optionsFor(driver: AnyDriver): OptionTable {
  let table = optionTables.get(driver);
  table ??= { ...readOptions, ...('write' in driver ? sceneOptions : {}), ...driver.options };
  optionTables.set(driver, table);
  return table;
}

export function readDrawing(
  input: Uint8Array | string,
  options: ReadContext['options'],
  { fileName, date, host = {} }: Surroundings,
): Promise<Reading & { diagnostics: Diagnostic[]; budget: Budget }> {
  const read = async () => {
    const budget = new Budget(input.length);
    const report = new Reporter(fileName);
    const reading = await readInput(input, { options, report, host, budget, fileName, date });
    return { diagnostics: report.diagnostics, budget, ...reading };
  };
  return inFile(fileName, () => withFaces(read));
}

/** The drawing's budget stays as it is, and so serves for several languages. */
export async function renderFigure(
  { figure, budget }: Drawing,
  driver: AnyDriver,
  values: Values,
  { fileName, outputName, date, host = {} }: Surroundings,
): Promise<Rendering> {
  checkOptions(values, optionsFor(driver));
  const render = async (): Promise<Rendering> => {
    const report = new Reporter(fileName);
    const companions: Companion[] = [];
    const context: DriverContext = {
      report,
      host,
      budget: budget.copy(),
      fileName,
      outputName,
      date,
      encoding: (values as ReadSettings).encoding,
      addCompanion: (name, content) => companions.push({ name, content: toBytes(content) }),
    };
    const output = await runDriver(driver, figure, values, context);
    return { output: toBytes(output), companions, diagnostics: report.diagnostics };
  };
  return inFile(fileName, () => withFaces(render, () => postScriptFontsIn(figure)));
}

const postScriptFontsIn = ({ pages }: Figure): string[] =>
  drawablesIn(pages, 'text').flatMap(({ font }) => (isLatexFont(font) ? [] : font));

async function runDriver(
  driver: AnyDriver,
  figure: Figure,
  values: object,
  context: DriverContext,
): Promise<Output> {
  if ('writeFigure' in driver) return driver.writeFigure(figure, { ...values }, context);

  const { capabilities, ...adjusted } = driver.adjust?.({ ...values }) ?? {};
  const scene = await buildScene(figure, {
    settings: { ...values, ...adjusted },
    capabilities: Object.assign({}, driver.capabilities, capabilities),
    language: driver.names[0],
    outputName: context.outputName,
    host: context.host,
    report: context.report,
    budget: context.budget,
  });
  return driver.write(scene, { ...values }, context);
}

const toBytes = (output: Output): Uint8Array =>
  platform.toResult(output instanceof ByteWriter ? output.finish() : output);

/** Names the drawing in any error that does not name a file itself. */
async function inFile<T>(file: string | undefined, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    // Damage inside a JPEG shows only when a driver asks for its pixels.
    if (error instanceof ImageError) {
      throw new FigconvertError(`an imported picture is damaged: ${error.message}`, { file });
    }
    if (error instanceof RangeError && error.message === 'Invalid string length') {
      throw limitError('outputLength', { file });
    }
    if (error instanceof FigconvertError && file !== undefined) error.diagnostic.file ??= file;
    throw error;
  }
}
