import type { Arguments } from '../arguments.ts';
import type { Header, Step, View } from '../diagram.ts';
import type { Labels } from '../labels.ts';
import type { Sheet } from '../sheet.ts';

type Run<Subject> = (args: Arguments, subject: Subject) => void;

/** `usage` shows its arguments, for a hint. */
export const operator = <Subject>(usage: string, run: Run<Subject>) => ({ usage, run });

export type Operator<Subject> = ReturnType<typeof operator<Subject>>;

/** By their names, without the backslash. */
export type Operators<Subject> = Readonly<Record<string, Operator<Subject>>>;

/** What holds from one step to the next. */
export interface BetweenSteps {
  sheet: Sheet;
  readonly view: View;
  /** The vertex on which each step is centred. */
  centerVertex?: string;
  /** The step that shows the sign of a turn. Undefined before the first. */
  lastStep?: { turnedOver: boolean; rotated: number };
}

export interface InStep {
  readonly step: Step;
  readonly sheet: Sheet;
  readonly view: View;
  readonly header: Header;
  readonly labels: Labels;
  /** The scale between steps, for which shifts are given. */
  readonly baseScale: number;
}
