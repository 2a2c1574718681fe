import { longName } from '../options/declare.ts';
import type { Argument } from '../options/values.ts';

const PLAIN_WORD = /^[\w%+,./:=@-]+$/;

const forShell = (word: string): string =>
  PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;

/** For a POSIX shell. */
export function commandLine(
  language: string,
  given: readonly Argument[],
  files: readonly string[],
): string {
  const options = given.flatMap(({ key, value }) =>
    value === undefined ? [longName(key)] : [longName(key), value],
  );
  const endOfOptions = files.some((file) => file.startsWith('-')) ? ['--'] : [];
  return ['figconvert', '-L', language, ...options, ...endOfOptions, ...files]
    .map(forShell)
    .join(' ');
}
