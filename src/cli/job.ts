import { fstatSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { readDrawing, renderFigure, type Rendering } from '../convert.ts';
import { type Diagnostic, FigconvertError } from '../diagnostics.ts';
import type { ReadSettings } from '../readers/options.ts';
import type { Target } from './arguments.ts';
import { isSameFile, readInputFile, statIfAny, writeOutputFile } from './files.ts';
import { LocalHost } from './host.ts';
import { diagnosticOf } from './messages.ts';
import { readToEnd, STANDARD_INPUT, STANDARD_OUTPUT, writeOutput } from './streams.ts';
import { attempt } from './system-errors.ts';

export interface Destination extends Target {
  /** Undefined for standard output. */
  readonly path: string | undefined;
}

/** One drawing, and all that is to be made of it. */
export interface Job {
  /** Undefined for standard input. */
  readonly input: string | undefined;
  readonly destinations: readonly Destination[];
  readonly reading: ReadSettings;
  readonly strict: boolean;
  readonly date: Date | undefined;
}

export interface Outcome {
  readonly diagnostics: Diagnostic[];
  /** The paths of the outputs and companions that were written. */
  readonly written: string[];
  /** The pictures and other files that the conversion read. */
  readonly dependencies: string[];
}

const STANDARD_INPUT_NAME = '<stdin>';

export const hasFailed = ({ diagnostics }: Pick<Outcome, 'diagnostics'>): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

export function readInputBytes(input: string | undefined): Uint8Array {
  return input === undefined
    ? attempt('read standard input', () => readToEnd(STANDARD_INPUT))
    : readInputFile(input);
}

/** Reads the drawing once and writes each output. Failures are among the diagnostics; it never throws. */
export async function runJob(job: Job): Promise<Outcome> {
  const { input: fileName, date } = job;
  const host = new LocalHost(dirname(fileName ?? '.'));
  const diagnostics: Diagnostic[] = [];
  const written: string[] = [];
  const recordFailure = (error: unknown): void =>
    void diagnostics.push(diagnosticOf(error, fileName));

  try {
    const reading = await readDrawing(readInputBytes(fileName), job.reading, { fileName, host });
    diagnostics.push(...reading.diagnostics);
    for (const { language, values, path } of job.destinations) {
      try {
        const rendering = await renderFigure(reading.figure, language, values, {
          fileName,
          outputName: path,
          host,
          date,
        });
        diagnostics.push(...rendering.diagnostics);
        if (job.strict) {
          refuseWarnings([...reading.diagnostics, ...rendering.diagnostics], fileName);
        }
        written.push(...deliver(rendering, path, sourcesOf(fileName, host)));
      } catch (error) {
        recordFailure(error);
      }
    }
  } catch (error) {
    recordFailure(error);
  }
  return { diagnostics: tidy(diagnostics, fileName), written, dependencies: [...host.filesRead] };
}

function refuseWarnings(diagnostics: readonly Diagnostic[], file: string | undefined): void {
  if (!diagnostics.some(({ severity }) => severity === 'warning')) return;
  throw new FigconvertError('nothing is written, because --strict treats warnings as errors', {
    file,
  });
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

function sourcesOf(input: string | undefined, host: LocalHost): (Stats | undefined)[] {
  const drawing = input === undefined ? fstatSync(STANDARD_INPUT) : statIfAny(input);
  return [drawing, ...Array.from(host.filesRead, statIfAny)];
}

/** Companions go first, so that an output never names a file that is not there. */
function deliver(
  { output, companions }: Rendering,
  path: string | undefined,
  sources: readonly (Stats | undefined)[],
): string[] {
  const files = companions.map(({ name, content }) => ({
    path: join(dirname(path ?? '.'), name),
    content,
  }));
  if (path !== undefined) files.push({ path, content: output });

  const refuseOverwriting = (name: string, stats: Stats | undefined): void => {
    if (!sources.some((source) => isSameFile(source, stats))) return;
    throw new FigconvertError(`${name} is also an input, and is not overwritten`, {
      hint: 'give the output another name',
    });
  };
  for (const file of files) refuseOverwriting(file.path, statIfAny(file.path));
  if (path === undefined) refuseOverwriting('standard output', fstatSync(STANDARD_OUTPUT));

  for (const file of files) writeOutputFile(file.path, file.content);
  if (path === undefined) writeOutput(output);
  return files.map((file) => file.path);
}
