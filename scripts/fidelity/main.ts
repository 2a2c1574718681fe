// Answers one question: does a user who converts a real drawing see the right picture?

import { messageOf } from '../../src/diagnostics.ts';
import { missingTools, type Language } from './consumers.ts';
import { chooseDrawings } from './drawings.ts';
import { parseOptions, USAGE, type Options } from './options.ts';
import { performAll } from './pool.ts';
import { isInstalled } from './programs.ts';
import { PDF_PROGRAMS } from './rasterize.ts';
import { findFig2dev } from './reference.ts';
import { clearResults, saveResult, type Result } from './results.ts';
import { formatSummary, meetsMinimum, scoreLanguage } from './summary.ts';

const EXIT_BELOW_MINIMUM = 1;
const EXIT_CANNOT_RUN = 2;
/** fig2dev makes its PDF with Ghostscript. */
const REFERENCE_PROGRAMS = ['gs', ...PDF_PROGRAMS];

/** A missing tool would otherwise pass for a fault of every drawing. */
function requireTools(languages: readonly Language[]): void {
  const missing = new Set([
    ...REFERENCE_PROGRAMS.filter((program) => !isInstalled(program)),
    ...languages.flatMap(missingTools),
  ]);
  if (missing.size > 0) throw new Error(`not installed: ${[...missing].join(', ')}`);
}

async function judgeAll(drawings: readonly string[], options: Options): Promise<Result[]> {
  const { languages, command, out, jobs } = options;
  const fig2dev = findFig2dev();
  const tasks = drawings.map((drawing) => ({ drawing, languages, command, fig2dev, out }));
  for (const language of languages) clearResults(out, language);

  const allResults: Result[] = [];
  await performAll(tasks, jobs, (results) => {
    for (const result of results) saveResult(out, result);
    allResults.push(...results);
  });
  return allResults;
}

async function main(options: Options): Promise<void> {
  if (options.help) {
    console.log(USAGE);
    return;
  }
  requireTools(options.languages);
  const drawings = chooseDrawings(options);
  if (drawings.length === 0) throw new Error('there are no drawings to judge');

  const results = await judgeAll(drawings, options);
  const scores = options.languages.map((language) => scoreLanguage(language, results));
  console.log(formatSummary(scores));
  if (!scores.every((score) => meetsMinimum(score, options.minPercent))) {
    process.exitCode = EXIT_BELOW_MINIMUM;
  }
}

try {
  await main(parseOptions(process.argv.slice(2)));
} catch (error) {
  console.error(`fidelity: ${messageOf(error)}`);
  process.exitCode = EXIT_CANNOT_RUN;
}
