// What the page asks of its worker, and what it gets.

import { type Diagnostic, FigconvertError, messageOf } from '../diagnostics.ts';
import type { Argument } from '../options/values.ts';
import type { Files } from './workspace.ts';

export interface Order {
  readonly language: string;
  readonly arguments: readonly Argument[];
  /** What was typed on the page: edited drawings, and the macros. They hide the files of their names. */
  readonly typed: Files;
}

export interface DrawingOrder extends Order {
  readonly path: string;
  /** The one to show, counted from 1. Past the end, it is the last. */
  readonly page: number;
}

export interface FolderOrder extends Order {
  /** The folders and the loose drawings, as a command line names them. */
  readonly places: readonly string[];
  readonly outDir: string;
}

/** Whatever could not be made is missing, and the diagnostics say why. */
export interface DrawingResult {
  readonly path: string;
  readonly language: string;
  readonly command: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Left out for an edited drawing, too. */
  readonly source?: SourceText | undefined;
  readonly contents?: Contents | undefined;
  readonly picture?: Picture | undefined;
  readonly output?: Output | undefined;
}

export interface SourceText {
  readonly text: string;
  /** The file's own bytes are not UTF-8, so an edited copy has to say that it is. */
  readonly needsMark: boolean;
}

export interface Contents {
  readonly depths: readonly number[];
  readonly pageCount: number;
  /** The pages are the pictures of a document, which a batch makes into a file each. */
  readonly isDocument: boolean;
  /** The one that is shown. */
  readonly page: number;
}

export interface Picture {
  readonly image: Blob;
  /** In bp. */
  readonly width: number;
  readonly height: number;
}

export interface Output {
  /** Its type is set if a browser can show it. */
  readonly file: File;
  /** Unless it is binary, or too long to show. */
  readonly text: string | undefined;
  readonly companions: readonly string[];
  /** The file, or a zip of it and its companions. */
  readonly download: File;
}

export interface FolderResult {
  readonly language: string;
  /** Unless no drawing could be converted. */
  readonly zip: File | undefined;
  readonly outcomes: readonly { path: string; diagnostics: readonly Diagnostic[] }[];
}

export interface Jobs {
  drawing: { order: DrawingOrder; result: DrawingResult };
  folder: { order: FolderOrder; result: FolderResult };
}

export interface Request<Kind extends keyof Jobs = keyof Jobs> {
  readonly kind: Kind;
  readonly order: Jobs[Kind]['order'];
  /** Left out where they are those of the last request. */
  readonly files: Files | undefined;
}

export type Reply<Kind extends keyof Jobs = keyof Jobs> =
  | { readonly done: number }
  | { readonly result: Jobs[Kind]['result'] }
  | { readonly failure: string };

/** Anything but a FigconvertError is a fault of ours, or of the connection that our code comes by. */
export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof FigconvertError) return error.diagnostic;
  return {
    severity: 'error',
    message: `internal error: ${messageOf(error)}`,
    hint: 'load the page again; if that does not help, please report this with the drawing',
  };
}
