// Makes text faces of MathJax's Computer Modern, so that a label of plain words need not load it.

import { pathBounds } from '../../src/geometry/bounds.ts';
import { EMPTY_PATH, joinPaths, type Path } from '../../src/geometry/path.ts';
import { EM, type Face, type Glyph } from '../../src/text/face.ts';
import type { DrawnGlyph } from '../../src/text/tex/math/fonts.ts';
import { mathJaxGlyphs } from '../../src/text/tex/mathjax/outlines.ts';

/** Each face's variant in MathJax, the width of its blank, and how far it slants. */
const VARIANTS = {
  cmr: ['normal', 333, 0],
  cmti: ['-tex-mathit', 358, 0.25],
  cmbx: ['bold', 383, 0],
  cmbxti: ['bold-italic', 414, 0.25],
  cmss: ['sans-serif', 333, 0],
  cmssi: ['sans-serif-italic', 333, 0.21],
  cmssbx: ['bold-sans-serif', 367, 0],
  cmtt: ['monospace', 525, 0],
} as const;

/** These faces are upright ones, slanted. */
const SLANTED = { cmsl: 'cmr', cmbxsl: 'cmbx', cmsltt: 'cmtt' } as const;
const SLANT = 1 / 6;

const OWN_CHARACTERS = /^[!-~–—‘’“”ıȷ†‡§]$/;
const BLANKS = ' \u00a0';
/** By combining mark: the accent as a character of its own, at the height for a small letter. */
const SPACING_ACCENTS = new Map(
  Array.from('\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030c', (mark, index) => [
    mark,
    'ˋˊˆ˜ˉ˘˙¨˚ˇ'.charAt(index),
  ]),
);
const X_HEIGHT = 431;

interface Shape {
  readonly advance: number;
  readonly path: Path;
}

type Shapes = (character: string) => Shape | undefined;
type Variant = (typeof VARIANTS)[keyof typeof VARIANTS];

export function documentFaces(): Map<string, Face> {
  const glyphs = mathJaxGlyphs();
  const shapesOf = ([variant, blank, slant]: Variant): Shapes => {
    const own: Shapes = (character) => asShape(glyphs(variant, character));
    return (character) => {
      if (BLANKS.includes(character)) return { advance: blank, path: EMPTY_PATH };
      if (character === '…') return ellipsis(own('.'), variant === 'monospace' ? 0 : blank / 2);
      return OWN_CHARACTERS.test(character) ? own(character) : accented(character, own, slant);
    };
  };
  const faces = [
    ...Object.entries(VARIANTS).map(([name, variant]) => [name, shapesOf(variant)] as const),
    ...Object.entries(SLANTED).map(
      ([name, upright]) => [name, slanted(shapesOf(VARIANTS[upright]))] as const,
    ),
  ];
  return new Map(faces.map(([name, shapes]) => [name, faceOf(name.toUpperCase(), shapes)]));
}

function slanted(upright: Shapes): Shapes {
  return (character) => {
    const shape = upright(character);
    return shape && { ...shape, path: shape.path.mapped(({ x, y }) => ({ x: x + SLANT * y, y })) };
  };
}

/** LaTeX's is three full stops, each with a space after it. */
function ellipsis(stop: Shape | undefined, space: number): Shape | undefined {
  if (!stop) return undefined;
  const step = Math.round(stop.advance + space);
  const path = joinPaths([0, step, 2 * step].map((x) => stop.path.moved({ x, y: 0 })));
  return { advance: 3 * step, path };
}

const asShape = (glyph: DrawnGlyph | undefined): Shape | undefined =>
  glyph?.outline && { advance: Math.round(glyph.width * EM), path: glyph.outline.path };

/** As TeX's \accent does it: centred, and raised by what the letter has above the x-height. */
function accented(character: string, own: Shapes, slant: number): Shape | undefined {
  const [, base, mark = ''] = /^([a-z])(\p{M})$/iu.exec(character.normalize('NFD')) ?? [];
  const spacing = SPACING_ACCENTS.get(mark);
  const [letter, accent] = base && spacing ? [own(base === 'i' ? 'ı' : base), own(spacing)] : [];
  if (!letter || !accent) return undefined;
  const dy = Math.max((pathBounds(letter.path)?.maxY ?? 0) - X_HEIGHT, 0);
  const dx = (letter.advance - accent.advance) / 2 + slant * dy;
  const moved = accent.path.moved({ x: dx, y: dy });
  return { advance: letter.advance, path: joinPaths([letter.path, moved]) };
}

function faceOf(name: string, shapeOf: Shapes): Face {
  const outline = ({ character }: Pick<Glyph, 'character'>): Path =>
    (shapeOf(character)?.path ?? EMPTY_PATH).mapped(({ x, y }) => ({
      x: Math.round(x),
      y: Math.round(y),
    }));
  return {
    name,
    outline,
    glyph(character) {
      const advance = shapeOf(character)?.advance;
      if (advance === undefined) return undefined;
      const digits = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      return { character, name: `uni${digits}`, advance, box: pathBounds(outline({ character })) };
    },
  };
}
