import { FigconvertError, quote } from '../../diagnostics.ts';

const DEPTH_LIST = /^([+-]?)(\d+(?::\d+)?(?:,\d+(?::\d+)?)*),?$/;

/** Whether a depth is kept by a list such as `+10,40:60` or `-5`. */
export function depthFilter(list: string | undefined): (depth: number) => boolean {
  if (list === undefined) return () => true;
  const [, sign, items] = DEPTH_LIST.exec(list.replace(/\s/g, '')) ?? [];
  if (!items) {
    throw new FigconvertError(`--depths takes a list of depths, not ${quote(list)}`, {
      hint: 'write +10,40:60 to keep those depths, or -10,40:60 to drop them',
    });
  }
  const ranges = items.split(',').map((item) => item.split(':').map(Number));
  const isListed = (depth: number): boolean =>
    ranges.some((ends) => depth >= Math.min(...ends) && depth <= Math.max(...ends));
  return sign === '-' ? (depth) => !isListed(depth) : isListed;
}
