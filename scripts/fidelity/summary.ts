// The scores, and what is printed at the end of a run.

import type { Language } from './consumers.ts';
import type { Result } from './results.ts';

/** For each language; verdicts.tsv has the rest. */
const MAX_LISTED_FAULTS = 20;
const LANGUAGE_COLUMN = 9;

export interface Score extends Record<Result['kind'], number> {
  readonly language: Language;
  /** Of the drawings that have a reference, those that are the same. */
  readonly percent: number;
  /** The failures, then the differences. */
  readonly faults: readonly Result[];
}

export function scoreLanguage(language: Language, results: readonly Result[]): Score {
  const ofKind = (kind: Result['kind']) =>
    results.filter((result) => result.language === language && result.kind === kind);
  const same = ofKind('same').length;
  const faults = [...ofKind('fails'), ...ofKind('differs')];
  return {
    language,
    same,
    differs: ofKind('differs').length,
    fails: ofKind('fails').length,
    skipped: ofKind('skipped').length,
    percent: same === 0 ? 0 : (100 * same) / (same + faults.length),
    faults,
  };
}

/** A run in which nothing agreed proves nothing, whatever the minimum. */
export function meetsMinimum({ same, percent }: Score, minPercent: number): boolean {
  return same > 0 && percent >= minPercent;
}

function faultLines({ language, faults }: Score): string[] {
  const lines = faults
    .slice(0, MAX_LISTED_FAULTS)
    .map(({ kind, drawing, detail = '' }) => `${language} ${kind}: ${drawing}: ${detail}`);
  const unlisted = faults.length - lines.length;
  return unlisted > 0 ? [...lines, `${language}: ${unlisted} more in verdicts.tsv`] : lines;
}

function countLine({ language, same, differs, fails, skipped }: Score): string {
  const counts = `same ${same}  differs ${differs}  fails ${fails}  skipped ${skipped}`;
  return `${language.padEnd(LANGUAGE_COLUMN)} ${counts}`;
}

export function formatSummary(scores: readonly Score[]): string {
  const percents = scores.map(({ language, percent }) => `${language} ${percent.toFixed(1)}%`);
  return [
    ...scores.flatMap(faultLines),
    ...scores.map(countLine),
    `same picture: ${percents.join(', ')}`,
  ].join('\n');
}
