import { CONSTANTS } from './constants.ts';
import type { Value } from './values.ts';

/** A function of the user's. */
export interface Definition {
  readonly parameters: readonly string[];
  readonly body: readonly string[];
}

/** A variable's name has its suffixes after dots: `X[1]` and `X1` are both `X.1`. */
export const elementName = (array: string, index: number | string): string => `${array}.${index}`;

/** Metafont's names in one group, over those of the groups around it. */
export class Variables {
  private readonly own = new Map<string, Value | Definition | undefined>();

  constructor(readonly outer?: Variables) {}

  get(name: string): Value | Definition | undefined {
    return this.own.get(name) ?? (this.outer ? this.outer.get(name) : CONSTANTS.get(name));
  }

  set(name: string, meaning: Value | Definition | undefined): void {
    this.own.set(name, meaning);
  }

  /** In the group that made the name local, or else outside all groups. */
  assign(name: string, meaning: Value): void {
    if (this.outer && !this.own.has(name)) this.outer.assign(name, meaning);
    else this.own.set(name, meaning);
  }
}

export const isDefinition = (meaning: Value | Definition | undefined): meaning is Definition =>
  typeof meaning === 'object' && 'parameters' in meaning;
