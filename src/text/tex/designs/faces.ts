// The faces of Computer Modern at each size: the 10 pt outlines, fitted to the widths of TeX's design.

import { boxAround, boxCorners } from '../../../geometry/box.ts';
import { type Matrix, transformPoint } from '../../../geometry/matrix.ts';
import { EMPTY_PATH } from '../../../geometry/path.ts';
import type { Point } from '../../../geometry/point.ts';
import { Memo, memoize } from '../../../memoize.ts';
import { EM, type Face, type Glyph } from '../../face.ts';
import { bundledDesigns, bundledFace } from '../../font-store.ts';
import { type Design, DRAWN_SIZE, readFamily } from './design.ts';

export interface DesignedFace extends Face {
  readonly design: Design;
}

const familyNamed = memoize((family: string) => readFamily(bundledDesigns(family)));
const faces = new Memo<DesignedFace>();

/** `drawnAs` is the family that has the outlines. */
export function designedFace(family: string, size: number, drawnAs = family): DesignedFace {
  const design = familyNamed(family)(size);
  const drawn = bundledFace(drawnAs);
  const name = `${family.toUpperCase()}${design.size === DRAWN_SIZE ? '' : design.size}`;
  return faces.get([design], () => fitted(name, drawn, design));
}

/** In ems, if the design has a say in it. */
export function widthIn(design: Design, character: string): number | undefined {
  if (character === ' ' || character === '\u00a0') return design.parameter('space');
  if (character === '…') {
    const stop = design.character('.');
    return stop && 3 * (stop.width + design.parameter('spaceStretch'));
  }
  // An accent takes no room.
  return (
    design.character(character.normalize('NFD').charAt(0))?.width ?? design.borrowedWidth(character)
  );
}

function fitted(name: string, drawn: Face, design: Design): DesignedFace {
  const fit = memoize(
    (character: string): { original: Glyph; advance: number; matrix: Matrix } | undefined => {
      const original = drawn.glyph(character);
      if (!original) return undefined;
      const width =
        widthIn(design, character) ?? (original.advance / EM) * design.parameter('quad');
      const advance = Math.round(width * EM);
      return { original, advance, matrix: design.fitting(original.advance, advance) };
    },
  );
  return {
    name,
    design,
    glyph: memoize((character: string) => {
      const found = fit(character);
      if (!found) return undefined;
      const { original, advance, matrix } = found;
      const corners = original.box ? boxCorners(original.box) : [];
      const box = boxAround(corners.map((corner) => fittedPoint(matrix, corner)));
      return { ...original, advance, box };
    }),
    outline: memoize(({ character }: Glyph) => {
      const found = fit(character);
      if (!found) return EMPTY_PATH;
      return drawn.outline(found.original).mapped((point) => fittedPoint(found.matrix, point));
    }),
  };
}

/** Embedded fonts have whole units. */
function fittedPoint(matrix: Matrix, point: Point): Point {
  return { x: Math.round(transformPoint(matrix, point).x), y: point.y };
}
