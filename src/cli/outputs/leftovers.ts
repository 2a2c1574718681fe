import { numberedPath } from '../../batch/series.ts';
import type { Diagnostic } from '../../diagnostics.ts';
import type { Conversion, Destination } from '../conversion.ts';
import { statIfAny } from '../files.ts';
import type { Ledger } from './ledger.ts';
import type { Plan } from './plan.ts';

/** The files in which an earlier run seems to have put pictures that the document has no more. */
export function findLeftovers(
  { path, series }: Destination,
  outputs: readonly string[],
  plan: Plan,
  ledger: Ledger,
): string[] {
  if (!series || path === undefined) return [];
  const isStray = (file: string): boolean =>
    statIfAny(file) !== undefined && !plan.isInput(file) && plan.makerOf(file) === undefined;
  const isNumbered = outputs.includes(numberedPath(series, 1));

  const leftovers: string[] = [];
  if (!outputs.includes(path) && ledger.entryOf(plan.identities.of(path))) leftovers.push(path);
  let number = isNumbered ? outputs.length + 1 : 1;
  for (; isStray(numberedPath(series, number)); number++) {
    leftovers.push(numberedPath(series, number));
  }
  return leftovers;
}

/** They are not deleted: a picture often leaves the document because its output has taken its place. */
export function leftoverWarning(
  [first = '', ...others]: readonly string[],
  { input, settings }: Conversion,
): Diagnostic {
  const files = others.length > 0 ? `${first} to ${others.at(-1) ?? ''} are` : `${first} is`;
  const message = `${files} not made from this document any more`;
  const hint = 'delete or rename what an earlier run has left';
  return { severity: settings.strict ? 'error' : 'warning', message, hint, file: input };
}
