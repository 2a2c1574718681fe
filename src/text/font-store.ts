import { platform } from '#platform';
import { memoize } from '../memoize.ts';
import { POSTSCRIPT_FONTS } from '../model/fonts.ts';
import type { Face } from './face.ts';
import { DESIGNS_PART, designsIn, faceFromTables, type Part, tableName } from './font-tables.ts';

class TableNeeded extends Error {
  constructor(
    readonly font: string,
    readonly part: Part,
  ) {
    super(`the font ${font} is not loaded`);
  }
}

function readTable(font: string, part: Part): string {
  const table = platform.fonts.get(tableName(font, part));
  if (table === undefined) throw new TableNeeded(font, part);
  return table;
}

/** One of the faces that the build has prepared. They never change, so conversions can share them. */
export const bundledFace = memoize((font: string): Face =>
  faceFromTables(
    (part) => readTable(font, part),
    POSTSCRIPT_FONTS.find((name) => name === font),
  ),
);

/** The table of the designs of one of TeX's families. */
export const bundledDesigns = (family: string): string =>
  designsIn(readTable(family, DESIGNS_PART));

/**
 * Runs work that may use bundled faces. A browser has to wait for a table, and only setting the
 * text tells which are needed. So the work starts again when one has been loaded.
 * @param likelyFonts are loaded along with it, which spares each of them a round of its own
 */
export async function withFaces<T>(
  work: () => Promise<T>,
  likelyFonts: () => readonly string[] = () => [],
): Promise<T> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof TableNeeded)) throw error;
      const { font, part } = error;
      const fonts = new Set([font, ...(part.range === 'ascii' ? likelyFonts() : [])]);
      await Promise.all(Array.from(fonts, (name) => platform.fonts.load(tableName(name, part))));
    }
  }
}
