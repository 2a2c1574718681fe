import type { Units } from './units.ts';

/** Width and height in bp, upright. The B series is the Japanese one, as in xfig. */
export const PAPER_SIZES = {
  Letter: [612, 792],
  Legal: [612, 1008],
  Tabloid: [792, 1224],
  Ledger: [792, 1224],
  A: [612, 792],
  B: [792, 1224],
  C: [1224, 1584],
  D: [1584, 2448],
  E: [2448, 3168],
  A0: [2383, 3370],
  A1: [1684, 2383],
  A2: [1190, 1684],
  A3: [842, 1190],
  A4: [595, 842],
  A5: [420, 595],
  A6: [297, 420],
  A7: [210, 297],
  A8: [148, 210],
  A9: [105, 148],
  B0: [2920, 4127],
  B1: [2064, 2920],
  B2: [1460, 2064],
  B3: [1032, 1460],
  B4: [729, 1032],
  B5: [516, 729],
  B6: [363, 516],
  B7: [258, 363],
  B8: [181, 258],
  B9: [127, 181],
  B10: [91, 127],
} as const;

export type PaperName = keyof typeof PAPER_SIZES;

export const PAPER_NAMES = Object.keys(PAPER_SIZES) as PaperName[];

const BY_LOWER_CASE = new Map(PAPER_NAMES.map((name) => [name.toLowerCase(), name]));

export const findPaper = (name: string): PaperName | undefined =>
  BY_LOWER_CASE.get(name.toLowerCase());

/** How the author wants the figure printed. Only outputs on whole pages use it. */
export interface Paper {
  size: PaperName;
  landscape: boolean;
  /** Otherwise the figure's origin is on the top left corner of the paper. */
  centered: boolean;
  /** Whether a figure that exceeds the paper is tiled over several sheets. */
  tiled: boolean;
}

export function defaultPaper(units: Units): Paper {
  return {
    size: units === 'metric' ? 'A4' : 'Letter',
    landscape: false,
    centered: true,
    tiled: false,
  };
}
