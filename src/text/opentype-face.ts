import type { Font, Glyph as OpenTypeGlyph, PathCommand } from 'opentype.js';
import { quadraticToCubic } from '../geometry/bezier.ts';
import { pathBounds } from '../geometry/bounds.ts';
import type { Path } from '../geometry/path.ts';
import { ORIGIN, type Point } from '../geometry/point.ts';
import { closedContours, type Segment } from '../geometry/segments.ts';
import { EM, type Face, type Glyph } from './face.ts';

/** Reads an OpenType or TrueType file. Throws whatever opentype.js throws for a damaged one. */
export async function openTypeFace(bytes: Uint8Array): Promise<Face> {
  const { default: opentype } = await import('opentype.js');
  const font = opentype.parse(new Uint8Array(bytes).buffer);
  const glyphs = new Map<string, Glyph>();
  const outlineOf = (character: string): Path => outline(font.charToGlyph(character), font);

  return {
    name: postScriptName(font),
    glyph(character) {
      if (!glyphs.has(character) && font.charToGlyphIndex(character) > 0) {
        const source = font.charToGlyph(character);
        const advance = Math.round(((source.advanceWidth ?? 0) * EM) / font.unitsPerEm);
        const name = glyphName(source, character);
        glyphs.set(character, { character, name, advance, box: pathBounds(outlineOf(character)) });
      }
      return glyphs.get(character);
    },
    outline: (glyph) => outlineOf(glyph.character),
  };
}

const SAFE_NAME = /^[\w.-]{1,63}$/;

function postScriptName(font: Font): string {
  const name = font.getEnglishName('postScriptName') as string | undefined;
  return name && SAFE_NAME.test(name) ? name : 'Fallback';
}

/** A glyph that serves several characters, or has no usable name, is named by its code point. */
function glyphName({ name, unicodes }: OpenTypeGlyph, character: string): string {
  const codePoint = character.codePointAt(0) ?? 0;
  if (name && SAFE_NAME.test(name) && unicodes[0] === codePoint) return name;
  const digits = codePoint.toString(16).toUpperCase().padStart(4, '0');
  return digits.length > 4 ? `u${digits}` : `uni${digits}`;
}

function outline(glyph: OpenTypeGlyph, font: Font): Path {
  const factor = EM / font.unitsPerEm;
  const point = (x: number, y: number): Point => ({ x: x * factor, y: y * factor });
  const contours: Segment[][] = [];
  let from = ORIGIN;
  for (const command of glyph.path.commands) {
    if (command.type === 'Z') continue;
    if (command.type === 'M') contours.push([]);
    else contours.at(-1)?.push(segmentOf(command, from, point));
    from = point(command.x, command.y);
  }
  return closedContours(contours);
}

function segmentOf(
  command: Extract<PathCommand, { type: 'L' | 'Q' | 'C' }>,
  from: Point,
  point: (x: number, y: number) => Point,
): Segment {
  const to = point(command.x, command.y);
  if (command.type === 'L') return [from, to];
  const control = point(command.x1, command.y1);
  if (command.type === 'Q') return quadraticToCubic(from, control, to);
  return [from, control, point(command.x2, command.y2), to];
}
