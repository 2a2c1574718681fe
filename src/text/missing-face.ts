import { type Box, boxCorners, growBox } from '../geometry/box.ts';
import { polylines } from '../geometry/path.ts';
import { memoize } from '../memoize.ts';
import { EM, type Face, type Glyph } from './face.ts';

// A whole em wide, which leaves room for an ideograph where the viewer has a font of its own.
const FRAME: Box = { minX: 60, minY: -120, maxX: EM - 60, maxY: 820 };
const FRAME_THICKNESS = 40;
const OUTLINE = polylines(
  [boxCorners(FRAME), boxCorners(growBox(FRAME, -FRAME_THICKNESS)).reverse()],
  true,
);

export interface CompleteFace extends Face {
  glyph(character: string): Glyph;
}

/** A face that shows an empty frame for any character. */
export function missingFace(): CompleteFace {
  return {
    name: 'Missing',
    glyph: memoize((character: string) => {
      const name = `missing${character.codePointAt(0) ?? 0}`;
      return { character, name, advance: EM, box: FRAME };
    }),
    outline: () => OUTLINE,
  };
}
