import type { Series } from '../batch/series.ts';
import { type Diagnostic, FigconvertError, hasError } from '../diagnostics.ts';
import type { SceneSettings } from '../scene/options.ts';
import type { Invocation, Target } from './arguments.ts';

const MILLISECONDS_PER_SECOND = 1000;

export interface Destination extends Target {
  /** Undefined for standard output. */
  readonly path: string | undefined;
  /** In a batch: how the files are named that take the place of `path` for several pictures. */
  readonly series?: Series;
  /** The gallery shows it. */
  readonly preview?: boolean;
  /** A drawing lies there, and is replaced only if it is an earlier output. */
  readonly guarded?: boolean;
}

/** One drawing, and all that is to be made of it. */
export interface Conversion {
  /** Undefined for standard input. */
  readonly input: string | undefined;
  /** In a batch: its path within the folder that the user named. */
  readonly name?: string;
  readonly destinations: readonly Destination[];
  readonly settings: ReturnType<typeof runSettings>;
}

export interface Outcome {
  readonly diagnostics: Diagnostic[];
  /** The paths of the outputs and companions that were written. */
  readonly written: string[];
  /** The paths of the outputs that needed no writing. */
  readonly upToDate: string[];
  /** For each destination that has them: the paths of its outputs, written or up to date. */
  readonly outputs: ReadonlyMap<Destination, readonly string[]>;
  /** The pictures and other files that the conversion asked for, whether they exist or not. */
  readonly dependencies: string[];
}

/** What all conversions of one command share. `update` spares outputs that would be the same. */
export function runSettings({ command, reading: given, scene }: Invocation) {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  const date = /^\d{1,11}$/.test(epoch)
    ? new Date(Number(epoch) * MILLISECONDS_PER_SECOND)
    : undefined;
  const { strict = false, update = false, outDir } = command;
  const reading = { ...given, macros: (scene as SceneSettings).macros };
  return { reading, strict, update, makeFolders: outDir !== undefined, date };
}

export const hasFailed = ({ diagnostics }: Outcome): boolean => hasError(diagnostics);

export const strictError = (file: string | undefined): FigconvertError =>
  new FigconvertError('nothing is written, because --strict treats warnings as errors', { file });
