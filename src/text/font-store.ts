import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { POSTSCRIPT_FONTS } from '../model/fonts.ts';
import type { Face } from './face.ts';
import { faceFromTables, type MetricsTable, type OutlineTable } from './font-tables.ts';

// Both this file and the bundles lie two folders below the package's root.
const TABLES = join(import.meta.dirname, '..', '..', 'dist', 'fonts');

/** Faces never change, so conversions can share them. */
const loaded = new Map<string, Face>();

function readTable(name: string): unknown {
  return JSON.parse(readFileSync(join(TABLES, `${name}.json`), 'utf8'));
}

/** One of the faces that the build has prepared, such as a standard PostScript font. */
export function bundledFace(name: string): Face {
  let face = loaded.get(name);
  if (!face) {
    face = faceFromTables(
      readTable(`${name}.metrics`) as MetricsTable,
      () => readTable(`${name}.outlines`) as OutlineTable,
      POSTSCRIPT_FONTS.find((font) => font === name),
    );
    loaded.set(name, face);
  }
  return face;
}
