import { dirname } from 'node:path';
import { readDrawing, renderFigure } from '../convert.ts';
import { type Diagnostic, FigconvertError } from '../diagnostics.ts';
import type { ReadSettings } from '../readers/options.ts';
import type { Target } from './arguments.ts';
import { deliver } from './deliver.ts';
import { readInputBytes } from './files.ts';
import { isUpToDate } from './freshness.ts';
import { LocalHost } from './host.ts';
import { diagnosticOf } from './messages.ts';

export interface Destination extends Target {
  /** Undefined for standard output. */
  readonly path: string | undefined;
  /** The gallery shows it. It is rendered even if it is up to date, for the sake of its warnings. */
  readonly preview?: boolean;
}

/** What all jobs of one command share. */
export interface JobSettings {
  readonly reading: ReadSettings;
  readonly strict: boolean;
  /** Outputs that are newer than their sources are left alone. */
  readonly update: boolean;
  readonly makeFolders: boolean;
  readonly date: Date | undefined;
}

/** One drawing, and all that is to be made of it. */
export interface Job {
  /** Undefined for standard input. */
  readonly input: string | undefined;
  /** In a batch: its path within the folder that the user named. */
  readonly name?: string;
  readonly destinations: readonly Destination[];
  readonly settings: JobSettings;
}

export interface Outcome {
  readonly diagnostics: Diagnostic[];
  /** The paths of the outputs and companions that were written. */
  readonly written: string[];
  /** The paths of the outputs that needed no writing. */
  readonly upToDate: string[];
  /** The pictures and other files that the conversion asked for, whether they exist or not. */
  readonly dependencies: string[];
}

const STANDARD_INPUT_NAME = '<stdin>';

export const hasFailed = ({ diagnostics }: Outcome): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

export const hasWarning = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'warning');

/** Reads the drawing once and writes each output. Failures are among the diagnostics; it never throws. */
export function runJob(job: Job): Promise<Outcome> {
  return new JobRun(job).complete();
}

class JobRun {
  private readonly job: Job;
  private readonly host: LocalHost;
  private readonly diagnostics: Diagnostic[] = [];
  private readonly written: string[] = [];
  private readonly upToDate: string[] = [];

  constructor(job: Job) {
    this.job = job;
    this.host = new LocalHost(dirname(job.input ?? '.'));
  }

  async complete(): Promise<Outcome> {
    const { job, host, written, upToDate } = this;
    await this.recordingFailure(async () => {
      const bytes = readInputBytes(job.input);
      const reading = await readDrawing(bytes, job.settings.reading, {
        fileName: job.input,
        host,
        date: job.settings.date,
      });
      this.diagnostics.push(...reading.diagnostics);
      const readingWarns = hasWarning(reading.diagnostics);
      for (const destination of job.destinations) {
        await this.recordingFailure(() => this.make(destination, reading, readingWarns));
      }
    });
    const diagnostics = tidy(this.diagnostics, job.input);
    return { diagnostics, written, upToDate, dependencies: [...host.filesSought] };
  }

  private async make(
    destination: Destination,
    reading: Parameters<typeof renderFigure>[0],
    warned: boolean,
  ): Promise<void> {
    const { job, host } = this;
    const { strict, update, makeFolders, date } = job.settings;
    const { language, values, path, preview } = destination;
    const isCurrent =
      update &&
      path !== undefined &&
      (await isUpToDate(destination, job.input, reading.figure, host));
    if (isCurrent) this.upToDate.push(path);
    if (isCurrent && !preview) return;

    const surroundings = { fileName: job.input, outputName: path, host, date };
    const rendering = await renderFigure(reading, language, values, surroundings);
    this.diagnostics.push(...rendering.diagnostics);
    if (strict && (warned || hasWarning(rendering.diagnostics))) {
      throw new FigconvertError('nothing is written, because --strict treats warnings as errors', {
        file: job.input,
      });
    }
    if (isCurrent) return;
    const delivery = { path, input: job.input, filesRead: host.filesRead, makeFolders };
    this.written.push(...deliver(rendering, delivery));
  }

  private async recordingFailure(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.diagnostics.push(diagnosticOf(error, this.job.input));
    }
  }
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
