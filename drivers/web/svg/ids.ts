import { OWN_ID_START } from './canvas.ts';

/** In characters, before a number that makes it unique. */
const LONGEST_NAME = 40;
const BEYOND_ASCII = /[^ -~]/;

/**
 * The words of a line, joined by hyphens: a name that XML takes as an id, and CSS without escapes.
 * Undefined if the line has no word.
 */
export function nameFrom(line: string): string | undefined {
  const joined = wordsIn(line)?.join('-');
  if (joined === undefined) return undefined;
  const name = shortened(joined).replace(/-$/, '');
  return startsLegally(name) && !name.startsWith(OWN_ID_START) ? name : `_${name}`;
}

function wordsIn(line: string): string[] | null {
  if (!BEYOND_ASCII.test(line)) return line.match(/\w+/g);
  // XML allows all letters but ª, µ and º, which this form replaces.
  return line.normalize('NFKC').match(/[\p{L}\p{Nd}_][\p{L}\p{M}\p{Nd}_]*/gu);
}

/** Beyond ASCII, even digits may come first. */
const startsLegally = (name: string): boolean => !/^\d/.test(name);

function shortened(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  return Array.from(name).slice(0, LONGEST_NAME).join('');
}
