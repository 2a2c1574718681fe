// The wording that the help, the manual page and the reference share.

import type { Option } from '../options/declare.ts';

export const USAGE = [
  'figconvert [-L language] [options] [in [out]]',
  'figconvert -L language,... [options] --out-dir DIR FILE|FOLDER...',
];

/** What stands for an option's value in a synopsis. Empty for a flag. */
export function placeholder(option: Option): string {
  if (option.type === 'flag') return '';
  return option.type === 'choice' ? (option.value ?? option.choices.join('|')) : option.value;
}

export function helpOf(option: Option): string {
  if (option.type !== 'flag' || !option.dummyArgument) return option.help;
  return `${option.help} (-${option.letter ?? ''} takes a dummy argument)`;
}
