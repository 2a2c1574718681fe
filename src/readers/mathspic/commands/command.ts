import type { Reporter } from '../../../diagnostics.ts';
import type { Cursor } from '../cursor.ts';
import type { Expressions } from '../expression.ts';
import type { Names } from '../names.ts';
import type { Plotter } from '../pictex/plotter.ts';

/** What a command works with. The cursor stands after the command's name. */
export interface Scope {
  readonly cursor: Cursor;
  readonly read: Expressions;
  readonly names: Names;
  readonly plotter: Plotter;
  readonly report: Reporter;
}

type Run = (scope: Scope) => void | Promise<void>;

/** `usage` shows its arguments, for a hint. */
export const command = (usage: string, run: Run) => ({ usage, run });

export type Command = ReturnType<typeof command>;

/** By their names, which are matched in any case. */
export type Commands = Readonly<Record<string, Command>>;
