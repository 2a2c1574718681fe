// The glyphs of MathJax's Computer Modern, which are those of the 10 pt designs.

import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js';
import { pathBounds } from '../../../geometry/bounds.ts';
import { memoize } from '../../../memoize.ts';
import type { DrawnGlyph, GlyphSource } from '../math/fonts.ts';
import { parsePathData } from './path-data.ts';

/** `p` is the path, `ic` the italic correction, and `smp` the code that stands for this one. */
type Data = readonly [
  height: number,
  depth: number,
  width: number,
  { p?: string; ic?: number; smp?: number }?,
];

export function mathJaxGlyphs(): GlyphSource {
  const font = new MathJaxTexFont();

  function read(variant: string, character: string): DrawnGlyph | undefined {
    const lookUp = (code = 0) => font.getChar(variant, code) as Data | null | undefined;
    const direct = lookUp(character.codePointAt(0));
    // Most variants keep their letters among Unicode's mathematical alphabets.
    const data = direct?.[3]?.smp ? lookUp(direct[3].smp) : direct;
    if (!data) return undefined;
    const [height, depth, width, { p: pathData, ic: italic = 0 } = {}] = data;
    const path = pathData ? parsePathData(`M${pathData}`) : undefined;
    const box = path && pathBounds(path);
    return { width, height, depth, italic, outline: box && { path, box } };
  }

  const glyphsOf = memoize((variant: string) =>
    memoize((character: string) => read(variant, character)),
  );
  return (variant, character) => glyphsOf(variant)(character);
}
