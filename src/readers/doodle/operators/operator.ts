import type { Arguments } from '../arguments.ts';
import type { Header, Step } from '../diagram.ts';
import type { Labels } from '../labels.ts';
import type { Sheet } from '../sheet.ts';

export interface Operator<Subject, Result = void> {
  /** Its arguments, for a hint. */
  readonly usage: string;
  run(args: Arguments, subject: Subject): Result;
}

/** By their names, without the backslash. */
export type Operators<Subject, Result = void> = Readonly<Record<string, Operator<Subject, Result>>>;

export interface InStep {
  readonly step: Step;
  readonly sheet: Sheet;
  readonly header: Header;
  readonly labels: Labels;
  /** The scale between steps, for which shifts are given. */
  readonly baseScale: number;
}
