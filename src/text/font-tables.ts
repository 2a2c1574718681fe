import { itemAt } from '../geometry/list.ts';
import { type Path, PathBuilder } from '../geometry/path.ts';
import type { Point } from '../geometry/point.ts';
import { memoize } from '../memoize.ts';
import type { PostScriptFont } from '../model/fonts.ts';
import type { Face, Glyph } from './face.ts';

/** A face as the build stores it. Parsing an OpenType file would take longer than a conversion. */
export interface MetricsTable {
  name: string;
  /** One UTF-16 unit for each glyph. */
  characters: string;
  /** For each glyph: its name, its advance and, if it has ink, minX, minY, maxX and maxY. */
  glyphs: string[];
}

/** For each glyph, subpaths between `;`, their segments between `,` and numbers between blanks. */
export type OutlineTable = string[];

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

/** Unpacks glyphs as they are asked for, and loads the outlines only if one is drawn. */
export function faceFromTables(
  metrics: MetricsTable,
  loadOutlines: () => OutlineTable,
  standardName?: PostScriptFont,
): Face {
  const glyphs = new Map<string, Glyph>();
  let outlineTable: OutlineTable | undefined;
  return {
    name: metrics.name,
    standardName,
    glyph(character) {
      let glyph = glyphs.get(character);
      if (!glyph) {
        const index = character.length === 1 ? metrics.characters.indexOf(character) : -1;
        if (index < 0) return undefined;
        glyph = unpackGlyph(character, itemAt(metrics.glyphs, index));
        glyphs.set(character, glyph);
      }
      return glyph;
    },
    outline: memoize(({ character }: Glyph) => {
      outlineTable ??= loadOutlines();
      return unpackOutline(itemAt(outlineTable, metrics.characters.indexOf(character)));
    }),
  };
}
