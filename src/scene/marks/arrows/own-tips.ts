import type { Mark, PathMark } from '../../scene.ts';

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
