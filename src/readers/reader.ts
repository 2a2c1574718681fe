import type { Budget } from '../budget.ts';
import type { Reporter } from '../diagnostics.ts';
import type { Host } from '../host.ts';
import type { Figure } from '../model/figure.ts';
import type { ReadSettings } from './options.ts';
import type { Source } from './source.ts';

export interface ReadContext {
  readonly options: ReadSettings & {
    /** The scene's option. Where it is given with the drawing, TeX documents heed it too. */
    readonly macros?: readonly string[] | undefined;
    /** Only find the pictures of a TeX document, and leave their pages empty. */
    readonly skim?: boolean;
  };
  readonly report: Reporter;
  readonly host: Host;
  readonly budget: Budget;
  /** The drawing's path as the user gave it. Undefined for standard input. */
  readonly fileName: string | undefined;
  /** What a script means by today, if not the clock's date. */
  readonly date?: Date;
}

export interface Reading {
  readonly figure: Figure;
  /** The language and its version, such as "Fig 3.2". */
  readonly format: string;
  readonly encoding: string;
  /** Its pages are the pictures of a TeX document, each a drawing of its own. */
  readonly isDocument?: boolean;
}

/** An input language. */
export interface Reader {
  readonly name: string;
  /** With the dot, in lower case. */
  readonly suffixes: readonly string[];
  /** Whether the file is unmistakably in this language. */
  recognizes(source: Source): boolean;
  /** Set for a package of TeX. False for a file of macros, which `recognizes` may take. */
  readonly showsPictures?: (source: Source) => boolean;
  read(source: Source, context: ReadContext): Promise<Reading>;
}
