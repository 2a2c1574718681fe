import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoize } from '../memoize.ts';
import { POSTSCRIPT_FONTS } from '../model/fonts.ts';
import type { Face } from './face.ts';
import { faceFromTables } from './font-tables.ts';

// Both this file and the bundles lie two folders below the package's root.
const TABLES = join(import.meta.dirname, '..', '..', 'dist', 'fonts');

const readTable = (name: string): string => readFileSync(join(TABLES, `${name}.txt`), 'utf8');

/** One of the faces that the build has prepared. They never change, so conversions can share them. */
export const bundledFace = memoize((name: string): Face =>
  faceFromTables(
    readTable(`${name}.metrics`),
    () => readTable(`${name}.outlines`),
    POSTSCRIPT_FONTS.find((font) => font === name),
  ),
);
