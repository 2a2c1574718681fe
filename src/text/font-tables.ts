import { itemAt } from '../geometry/list.ts';
import { lineTo, type Path, type Segment, type Subpath } from '../geometry/path.ts';
import type { Point } from '../geometry/point.ts';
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
  const pack = (...points: Point[]): string => points.map(({ x, y }) => `${x} ${y}`).join(' ');
  const packSegment = (segment: Segment): string =>
    segment.kind === 'line'
      ? pack(segment.to)
      : pack(segment.control1, segment.control2, segment.to);
  return path.map(({ start, segments }) => [pack(start), ...segments.map(packSegment)]).join(';');
}

function unpackSegment(packed: string): Segment {
  const numbers = packed.split(' ').map(Number);
  const point = (index: number): Point => ({
    x: itemAt(numbers, 2 * index),
    y: itemAt(numbers, 2 * index + 1),
  });
  if (numbers.length === 2) return lineTo(point(0));
  return { kind: 'curve', control1: point(0), control2: point(1), to: point(2) };
}

function unpackSubpath(packed: string): Subpath {
  const segments = packed.split(',').map(unpackSegment);
  return { start: itemAt(segments, 0).to, segments: segments.slice(1), closed: true };
}

/** Unpacks glyphs as they are asked for, and loads the outlines only if one is drawn. */
export function faceFromTables(
  metrics: MetricsTable,
  loadOutlines: () => OutlineTable,
  standardName?: PostScriptFont,
): Face {
  const glyphs = new Map<string, Glyph>();
  const outlines = new Map<Glyph, Path>();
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
    outline(glyph) {
      let outline = outlines.get(glyph);
      if (!outline) {
        outlineTable ??= loadOutlines();
        const packed = itemAt(outlineTable, metrics.characters.indexOf(glyph.character));
        outline = packed ? packed.split(';').map(unpackSubpath) : [];
        outlines.set(glyph, outline);
      }
      return outline;
    },
  };
}
