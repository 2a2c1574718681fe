import { type DiagnosticDetails, FigconvertError } from './diagnostics.ts';

/** On the size and shape of an input, far above real use. What is made of it is left to the Budget. */
export const LIMITS = {
  fileBytes: { max: 256 * 1024 * 1024, what: 'bytes in one file' },
  /** The longest string of V8. */
  outputLength: { max: 2 ** 29 - 24, what: 'characters in an output that is text' },
  objects: { max: 500_000, what: 'objects' },
  points: { max: 5_000_000, what: 'points' },
  // A page is a picture, and one textbook has over 1,600.
  pages: { max: 10_000, what: 'pages' },
  nesting: { max: 500, what: 'levels of nested groups' },
  includeDepth: { max: 32, what: 'levels of included files' },
  macroDepth: { max: 200, what: 'levels of macros that use macros' },
  lineLength: { max: 100_000, what: 'characters in one line of a script' },
  sheetParts: { max: 5000, what: 'vertices, edges, faces and labels in one step' },
} as const;

/** The largest length or coordinate in a figure, in bp: about 3.5 km. */
export const MAX_LENGTH = 1e7;
export const MAX_MAGNIFICATION = 1e4;
export const MIN_MAGNIFICATION = 1e-4;

type Limit = keyof typeof LIMITS;

export function checkLimit(limit: Limit, amount: number, details?: DiagnosticDetails): void {
  if (!(amount <= LIMITS[limit].max)) throw limitError(limit, details);
}

export function limitError(limit: Limit, details?: DiagnosticDetails): FigconvertError {
  const { max, what } = LIMITS[limit];
  return new FigconvertError(`more than the limit of ${max.toLocaleString('en')} ${what}`, details);
}
