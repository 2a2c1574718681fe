import { type DiagnosticDetails, FigconvertError } from './diagnostics.ts';

/** Far above real use. They turn a runaway input into a quick refusal. */
export const LIMITS = {
  fileBytes: { max: 256 * 1024 * 1024, what: 'bytes in one file' },
  nesting: { max: 500, what: 'levels of nested groups' },
  objects: { max: 2_000_000, what: 'objects' },
  points: { max: 10_000_000, what: 'points' },
  pages: { max: 1000, what: 'pages' },
  dashes: { max: 2_000_000, what: 'dashes to draw one by one' },
  patternLines: { max: 1_000_000, what: 'pattern lines to draw one by one' },
  cuttingSteps: { max: 100_000_000, what: 'steps to cut shapes apart' },
  gridLines: { max: 100_000, what: 'grid lines' },
  includeDepth: { max: 32, what: 'levels of included files' },
  includes: { max: 10_000, what: 'included files' },
  includedBytes: { max: 64 * 1024 * 1024, what: 'bytes of included files' },
  macroDepth: { max: 200, what: 'levels of macros that use macros' },
  scriptTokens: { max: 2_000_000, what: 'words and marks in a script, with its macros expanded' },
  scriptLines: { max: 500_000, what: 'lines of a script, with its loops unrolled' },
  labels: { max: 5000, what: 'different labels in a script' },
  ticks: { max: 10_000, what: 'ticks on an axis' },
  lineLength: { max: 100_000, what: 'characters in one line of a script' },
  sheetParts: { max: 5000, what: 'vertices, edges, faces and labels in one step' },
  foldingWork: { max: 20_000_000, what: 'statements times the parts on the sheet' },
} as const;

/** The largest length or coordinate in a figure, in bp: about 3.5 km. */
export const MAX_LENGTH = 1e7;
export const MAX_MAGNIFICATION = 1e4;
export const MIN_MAGNIFICATION = 1e-4;

export function checkLimit(
  limit: keyof typeof LIMITS,
  amount: number,
  details?: DiagnosticDetails,
): void {
  const { max, what } = LIMITS[limit];
  if (amount <= max) return;
  throw new FigconvertError(`more than the limit of ${max.toLocaleString('en')} ${what}`, details);
}
