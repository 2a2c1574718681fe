import { itemAt } from '../geometry/list.ts';
import { type Path, PathBuilder } from '../geometry/path.ts';
import type { Point } from '../geometry/point.ts';
import { memoize } from '../memoize.ts';
import type { PostScriptFont } from '../model/fonts.ts';
import type { Face, Glyph } from './face.ts';

export const RANGES = ['ascii', 'latin', 'other'] as const;

/** A face has a table for each kind and range. Most drawings need only ASCII, which is a tenth of it. */
export interface Part {
  readonly kind: 'metrics' | 'outlines';
  readonly range: (typeof RANGES)[number];
}

const LAST_OF_LATIN_EXTENDED_A = '\u017f';

export function rangeOf(character: string): Part['range'] {
  if (character <= '~') return 'ascii';
  return character <= LAST_OF_LATIN_EXTENDED_A ? 'latin' : 'other';
}

export const tableName = (font: string, { kind, range }: Part): string =>
  `${font}.${kind}.${range}`;

/**
 * A face as the build stores it, since parsing even JSON objects would be much of a small conversion. The
 * first line is the face's name. Each other is a character, a blank and what is known of its glyph.
 */
export function packTable(name: string, rows: [character: string, packed: string][]): string {
  return [name, ...rows.map((row) => row.join(' ')), ''].join('\n');
}

/** TeX's metrics of a family follow the glyphs' after an empty line, so one request brings both. */
export const DESIGNS_PART: Part = { kind: 'metrics', range: 'ascii' };

export const withDesigns = (table: string, designs: string): string => `${table}\n${designs}`;

export const designsIn = (table: string): string => table.slice(table.indexOf('\n\n') + 2);

function rowFor(character: string, table: string): string | undefined {
  const key = `\n${character} `;
  const at = table.indexOf(key);
  return at < 0 ? undefined : table.slice(at + key.length, table.indexOf('\n', at + key.length));
}

/** Its name, its advance and, if it has ink, minX, minY, maxX and maxY. */
export function packGlyph({ name, advance, box }: Glyph): string {
  const edges = box ? [box.minX, box.minY, box.maxX, box.maxY].map(Math.round) : [];
  return [name, advance, ...edges].join(' ');
}

function unpackGlyph(character: string, packed: string): Glyph {
  const [name = '', ...numbers] = packed.split(' ');
  const [advance = 0, minX, minY = 0, maxX = 0, maxY = 0] = numbers.map(Number);
  const box = minX === undefined ? undefined : { minX, minY, maxX, maxY };
  return { character, name, advance, box };
}

/** Subpaths between `;`, their segments between `,` and numbers between blanks. */
export function packOutline(path: Path): string {
  const pack = (points: readonly Point[]): string =>
    points.map(({ x, y }) => `${x} ${y}`).join(' ');
  let packed = '';
  path.walk({
    moveTo: (to) => (packed += `;${pack([to])}`),
    lineTo: (to) => (packed += `,${pack([to])}`),
    curveTo: (...points) => (packed += `,${pack(points)}`),
    close: () => undefined,
  });
  return packed.slice(1);
}

function unpackOutline(packed: string): Path {
  const builder = new PathBuilder();
  for (const subpath of packed ? packed.split(';') : []) {
    for (const [index, step] of subpath.split(',').entries()) {
      const numbers = step.split(' ').map(Number);
      const point = (at: number): Point => ({ x: itemAt(numbers, at), y: itemAt(numbers, at + 1) });
      if (index === 0) builder.moveTo(point(0));
      else if (numbers.length === 2) builder.lineTo(point(0));
      else builder.curveTo(point(0), point(2), point(4));
    }
    builder.close();
  }
  return builder.finish();
}

/** Reads tables and unpacks glyphs as they are asked for. */
export function faceFromTables(
  readTable: (part: Part) => string,
  standardName?: PostScriptFont,
): Face {
  const metrics = memoize((range: Part['range']) => readTable({ kind: 'metrics', range }));
  const outlines = memoize((range: Part['range']) => readTable({ kind: 'outlines', range }));
  return {
    name: metrics('ascii').slice(0, metrics('ascii').indexOf('\n')),
    standardName,
    glyph: memoize((character: string) => {
      if (character.length !== 1) return undefined;
      const packed = rowFor(character, metrics(rangeOf(character)));
      return packed === undefined ? undefined : unpackGlyph(character, packed);
    }),
    outline: memoize(({ character }: Glyph) =>
      unpackOutline(rowFor(character, outlines(rangeOf(character))) ?? ''),
    ),
  };
}
