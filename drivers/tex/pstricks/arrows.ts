import type { Arrowhead } from '../../../src/model/style.ts';
import { BARB } from '../../../src/scene/queries.ts';
import type { Arrows } from '../../../src/scene/scene.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { inBp } from '../shared/units.ts';

/** A stick head is a dart that is cut in almost to its tip. */
const STICK_INSET = 0.8;

const headOf = ({ start, end }: Arrows): Arrowhead | undefined => (end ?? start)?.head;

/** Only pstricks-add has hollow heads. */
export function isHollow(arrows: Arrows): boolean {
  const head = headOf(arrows);
  return head !== undefined && !head.filled && head.shape !== 'stick';
}

/** PSTricks has one size for both ends of a line. */
export function arrowOptions(arrows: Arrows, withSizes: boolean): string[] {
  const ends = `arrows=${arrows.start ? '<' : ''}-${arrows.end ? '>' : ''}`;
  const head = headOf(arrows);
  if (!withSizes || !head) return [ends];

  const barb = head.shape === 'indented' ? BARB.indented : 1;
  const width = Math.abs(head.width) + head.lineWidth;
  return [
    ends,
    `arrowsize=${inBp(width)} 0`,
    `arrowlength=${formatNumber((barb * head.length + head.lineWidth) / width)}`,
    `arrowinset=${formatNumber(head.shape === 'stick' ? STICK_INSET : 1 - 1 / barb)}`,
    ...(isHollow(arrows) ? ['ArrowFill=false'] : []),
  ];
}
