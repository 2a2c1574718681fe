// What a driver may ask about marks, beyond their bounds, glyphs and layers.

import { boxHeight, boxWidth } from '../geometry/box.ts';
import type { Matrix } from '../geometry/matrix.ts';
import type { ImageMark, Mark, PathMark } from './scene.ts';

export { applyClip } from './fallbacks/clipping.ts';
export { BARB, needsNeck, setback } from './marks/arrows/heads.ts';
export { backwards } from './marks/arrows/marks.ts';
export { outlineOnPage } from './marks/outlines.ts';
export { cellPath, patternLines, patternTile } from './marks/patterns.ts';
export { backdrop } from './page/layout.ts';
export { centeredOnMeetingPoint, meetingPointOf } from './page/pair.ts';
export { selectPages } from './select/pages.ts';

export const imagesAmong = (marks: readonly Mark[]): ImageMark[] =>
  marks.filter((mark) => mark.kind === 'image');

/** Leaves out the heads of those shafts to which a driver gives its language's own tips. */
export function withoutHeads(
  marks: readonly Mark[],
  hasTips: (shaft: PathMark) => boolean,
): Mark[] {
  let tipped: PathMark | undefined;
  return marks.filter((mark) => {
    if (mark.kind !== 'path') return true;
    if (mark.role === 'arrowhead') return tipped === undefined || tipped.source !== mark.source;
    if (mark.arrows && hasTips(mark)) tipped = mark;
    return true;
  });
}

/** The image's width and height on the page, before it is turned. */
export function uprightSize({ box, angle }: ImageMark): { width: number; height: number } {
  const [across, up] = [boxWidth(box), boxHeight(box)];
  return angle % 180 === 0 ? { width: across, height: up } : { width: up, height: across };
}

const QUARTER_TURN_COSINES = { 0: 1, 90: 0, 180: -1, 270: 0 } as const;
const QUARTER_TURN_SINES = { 0: 0, 90: 1, 180: 0, 270: -1 } as const;

/** From the unit square, with the image upright in it and y up, to the page. */
export function imageMatrix(mark: ImageMark): Matrix {
  const { box, angle, mirrored } = mark;
  const { width, height } = uprightSize(mark);
  const cos = QUARTER_TURN_COSINES[angle];
  const sin = QUARTER_TURN_SINES[angle];
  const across = mirrored ? -width : width;
  const [a, b, c, d] = [across * cos, across * sin, -height * sin, height * cos];
  return [a, b, c, d, (box.minX + box.maxX - a - c) / 2, (box.minY + box.maxY - b - d) / 2];
}
