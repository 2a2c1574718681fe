// The space between the atoms of a list.

import { gap, sideBySide, type TexBox } from '../boxes.ts';
import { type AtomClass, LEVEL } from './noads.ts';
import type { Setting } from './setting.ts';

/** An atom that has been set, or a space, which has no class. */
export interface SetNoad {
  readonly box: TexBox;
  readonly class?: AtomClass;
  readonly setting: Setting;
}

/** In mu. */
const [THIN, MEDIUM, THICK] = [3, 4, 5];

/** By the class on the left, and then by that on the right. Scripts have only some of these. */
const SPACES: Readonly<Record<AtomClass, Partial<Record<AtomClass, number>>>> = {
  ord: { op: THIN, bin: MEDIUM, rel: THICK, inner: THIN },
  op: { ord: THIN, op: THIN, rel: THICK, inner: THIN },
  bin: { ord: MEDIUM, op: MEDIUM, open: MEDIUM, inner: MEDIUM },
  rel: { ord: THICK, op: THICK, open: THICK, inner: THICK },
  open: {},
  close: { op: THIN, bin: MEDIUM, rel: THICK, inner: THIN },
  punct: { ord: THIN, op: THIN, rel: THIN, open: THIN, close: THIN, punct: THIN, inner: THIN },
  inner: { ord: THIN, op: THIN, bin: MEDIUM, rel: THICK, open: THIN, punct: THIN, inner: THIN },
};
const KEPT_IN_SCRIPTS = new Set(['ord op', 'op ord', 'op op', 'close op', 'inner op']);

function spaceBetween(left: AtomClass, right: AtomClass, setting: Setting): number {
  const isDropped = setting.level >= LEVEL.script && !KEPT_IN_SCRIPTS.has(`${left} ${right}`);
  return isDropped ? 0 : setting.length({ mu: SPACES[left][right] ?? 0 });
}

const NO_LEFT_OPERAND = new Set<AtomClass | undefined>([
  undefined,
  'bin',
  'op',
  'rel',
  'open',
  'punct',
]);
const NO_RIGHT_OPERAND = new Set<AtomClass | undefined>([undefined, 'rel', 'close', 'punct']);

/** A binary operator that lacks an operand is ordinary, as the sign in -1 is. */
export const classAmid = (own: AtomClass, before?: AtomClass, after?: AtomClass): AtomClass =>
  own === 'bin' && (NO_LEFT_OPERAND.has(before) || NO_RIGHT_OPERAND.has(after)) ? 'ord' : own;

export function spaced(noads: readonly SetNoad[]): TexBox {
  const boxes: TexBox[] = [];
  let before: AtomClass | undefined;
  for (const { box, class: own, setting } of noads) {
    if (before && own) boxes.push(gap(spaceBetween(before, own, setting)));
    boxes.push(box);
    before = own ?? before;
  }
  return sideBySide(boxes);
}
