import { driverNamed, DRIVERS, type TABLE } from '../drivers/index.ts';
import { Budget } from './budget.ts';
import {
  optionsFor,
  readDrawing,
  renderFigure,
  type Rendering,
  type Surroundings,
} from './convert.ts';
import type { Diagnostic } from './diagnostics.ts';
import { type Figure, sizeAsFile } from './model/figure.ts';
import { validateFigure } from './model/validate.ts';
import { checkOptions } from './options/check.ts';
import type { OptionValues } from './options/declare.ts';
import { readOptions, type ReadSettings } from './readers/options.ts';
import type { sceneOptions } from './scene/options.ts';

export type { Rendering } from './convert.ts';
export { type Diagnostic, FigconvertError } from './diagnostics.ts';
export type { Box } from './geometry/box.ts';
export type { Point } from './geometry/point.ts';
export type { Host } from './host.ts';
export type { Color } from './model/color.ts';
export type {
  Arc,
  Curve,
  Ellipse,
  Figure,
  FigureObject,
  Group,
  Page,
  Picture,
  Polyline,
  Rectangle,
  Spline,
  Text,
} from './model/figure.ts';
export type { Font } from './model/fonts.ts';
export type { Arrowhead, Fill, Stroke } from './model/style.ts';

type KnownDriver = (typeof TABLE)[number];

type OwnOptions<Name extends string, Driver = KnownDriver> = Driver extends KnownDriver
  ? Name extends Driver['names'][number]
    ? OptionValues<Driver['options']>
    : never
  : never;

export type ReadOptions = ReadSettings & Surroundings;

/** The general options, and those of the language where its name is known to the compiler. */
export type ConvertOptions<Name extends string = string> = { language: Name } & ReadOptions &
  OptionValues<typeof sceneOptions> &
  ([OwnOptions<Name>] extends [never] ? Record<string, unknown> : OwnOptions<Name>);

export interface Language {
  name: string;
  aliases: string[];
  description: string;
  suffixes: string[];
}

/** The output languages. */
export function languages(): Language[] {
  return DRIVERS.map(({ names: [name, ...aliases], description, suffixes }) => ({
    name,
    aliases,
    description,
    suffixes: [...suffixes],
  }));
}

/** Reads a drawing in any input language. Rejects with a FigconvertError if it is broken. */
export async function read(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<{ figure: Figure; diagnostics: Diagnostic[] }> {
  const values = declaredValues(options);
  checkOptions(values, readOptions);
  const { figure, diagnostics } = await readDrawing(input, values, options);
  return { figure, diagnostics };
}

/** Writes a figure in an output language. Rejects with a FigconvertError if it is not valid. */
export async function render<Name extends string>(
  figure: Figure,
  options: ConvertOptions<Name>,
): Promise<Rendering> {
  const drawing = { figure: validateFigure(figure), budget: new Budget(sizeAsFile(figure)) };
  return renderFigure(drawing, driverNamed(options.language), declaredValues(options), options);
}

/** Reads a drawing and writes it in an output language. */
export async function convert<Name extends string>(
  input: Uint8Array | string,
  options: ConvertOptions<Name>,
): Promise<Rendering> {
  const values = declaredValues(options);
  const driver = driverNamed(options.language);
  checkOptions(values, optionsFor(driver));
  const reading = await readDrawing(input, values, options);
  const rendering = await renderFigure(reading, driver, values, options);
  return { ...rendering, diagnostics: [...reading.diagnostics, ...rendering.diagnostics] };
}

function declaredValues(options: Surroundings & { language?: string }): Record<string, unknown> {
  const { language, fileName, outputName, host, date, ...values } = options;
  return values;
}
