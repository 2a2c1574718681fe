import { DRIVERS } from '../../drivers/index.ts';
import type { OptionTable } from '../../src/options/declare.ts';

export interface OptionGroup {
  readonly languages: string[];
  readonly options: OptionTable;
}

/** The languages' own options. Languages that have exactly the same ones share a group. */
export function optionGroups(): OptionGroup[] {
  const groups = new Map<string, OptionGroup>();
  for (const { names, options } of DRIVERS) {
    if (Object.keys(options).length === 0) continue;
    const key = JSON.stringify(options);
    const group = groups.get(key) ?? { languages: [], options };
    group.languages.push(names[0]);
    groups.set(key, group);
  }
  return [...groups.values()];
}
