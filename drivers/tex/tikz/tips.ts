import { itemAt } from '../../../src/geometry/list.ts';
import type { Arrowhead, ArrowShape } from '../../../src/model/style.ts';
import { BARB, needsNeck, setback } from '../../../src/scene/queries.ts';
import { inBp } from '../shared/units.ts';

/**
 * A tip of the arrows.meta library. Its sizes include the stroke and its mitres, where xfig's are
 * those of the bare outline, so each function here undoes what the library will subtract.
 */
interface MetaTip {
  readonly name: string;
  readonly length: number;
  readonly width: number;
  readonly inset?: number;
  readonly lineWidth: number;
  readonly flags: readonly string[];
  /** How far before the line's end the tip's front lies, and how much room the library gives it. */
  readonly front: number;
  readonly room: number;
}

/** In bp: a gap or a shift that nobody could see. */
const NEGLIGIBLE = 0.1;
const NEGLIGIBLE_SHIFT = 0.25;

/** How far a mitre reaches beyond a corner whose sides run `along` the axis for `across` to each side. */
const miter = (lineWidth: number, along: number, across: number): number =>
  ((lineWidth / 2) * Math.hypot(along, across)) / across;

const hollow = ({ filled }: Arrowhead): string[] => (filled ? [] : ['fill=white']);

function plain(
  name: string,
  length: number,
  width: number,
  lineWidth: number,
  flags: string[] = [],
): MetaTip {
  return { name, length, width, lineWidth, flags, front: 0, room: length };
}

function stick(head: Arrowhead): MetaTip {
  const { length, width, lineWidth } = head;
  const reach = miter(lineWidth, length, width / 2);
  return {
    ...plain('Straight Barb', length, width, lineWidth),
    front: setback(head) - reach,
    room: length + reach + lineWidth / 2,
  };
}

/** A triangle, or with `barb` above 1 a dart. Undefined where the library would thin its line. */
function stealth(head: Arrowhead, barb: number): MetaTip | undefined {
  const { lineWidth } = head;
  const across = head.width / 2;
  const [side, notch] = [barb * head.length, (barb - 1) * head.length];
  const notchAngle = Math.atan2(notch, across);
  const halfCorner = (Math.atan2(side, across) - notchAngle) / 2;
  const cornerMiter = lineWidth / 2 / Math.tan(halfCorner);
  const behind = notch === 0 ? lineWidth / 2 : cornerMiter * Math.sin(notchAngle + halfCorner);
  const reach = miter(lineWidth, side, across);

  const length = reach + side + behind;
  const width = head.width + 2 * cornerMiter * Math.cos(notchAngle + halfCorner);
  const inset = notch + behind - miter(lineWidth, notch, across);
  if (lineWidth > (length - inset) / 4) return undefined;
  const tip = {
    ...plain('Triangle', length, width, lineWidth, hollow(head)),
    front: setback(head) - reach,
  };
  return notch === 0 ? tip : { ...tip, name: 'Stealth', inset };
}

function kite(head: Arrowhead, barb: number): MetaTip | undefined {
  const { lineWidth } = head;
  const across = head.width / 2;
  const [nose, tail] = [barb * head.length, (1 - barb) * head.length];
  const reach = miter(lineWidth, nose, across);
  const length = reach + head.length + miter(lineWidth, tail, across);
  // The outer edges are parallel to the outline's, so the two kites are alike.
  const width = (head.width * length) / head.length;
  if (lineWidth > 0.4 * Math.min(length, width)) return undefined;
  return {
    ...plain('Kite', length, width, lineWidth, hollow(head)),
    inset: (1 - barb) * length,
    front: setback(head) - reach,
  };
}

function blunt(name: string, head: Arrowhead, width: number): MetaTip | undefined {
  const { length, lineWidth } = head;
  if (lineWidth > length) return undefined;
  return plain(name, length + lineWidth, width + lineWidth, lineWidth, hollow(head));
}

function halfCircle({ length, lineWidth, filled }: Arrowhead): MetaTip {
  const radius = (length + lineWidth) / 2;
  return plain('Arc Barb', radius, 2 * radius, filled ? radius : lineWidth, ['reversed']);
}

function bracket({ length, width, lineWidth }: Arrowhead, flags: string[]): MetaTip {
  return plain('Bracket', length + lineWidth / 2, width + lineWidth, lineWidth, flags);
}

function reversed(tip: MetaTip | undefined, front: number): MetaTip | undefined {
  return tip && { ...tip, flags: [...tip.flags, 'reversed'], front };
}

/** One side of a tip, whose sharper point reaches further. */
function half(tip: MetaTip | undefined, side: string): MetaTip | undefined {
  if (!tip) return undefined;
  const nose = tip.name === 'Kite' ? tip.length - (tip.inset ?? 0) : tip.length;
  const extra = (nose / tip.width) * tip.lineWidth;
  return { ...tip, flags: [...tip.flags, side], front: tip.front - extra, room: tip.room + extra };
}

type Sides = readonly [right: string, left: string];

/** From the shaft outwards. */
const TIPS: Record<ArrowShape, (head: Arrowhead, sides: Sides) => (MetaTip | undefined)[]> = {
  stick: (head) => [stick(head)],
  triangle: (head) => [stealth(head, 1)],
  indented: (head) => [stealth(head, BARB.indented)],
  pointed: (head) => [kite(head, BARB.pointed)],
  diamond: (head) => [kite(head, BARB.diamond)],
  circle: (head) => [blunt('Circle', head, head.length)],
  'half-circle': (head) => [halfCircle(head)],
  square: (head) => [blunt('Square', head, head.width)],
  'reverse-triangle': (head) => [reversed(stealth(head, 1), 0)],
  split: (head, [right, left]) => [
    stealth({ ...head, filled: false }, BARB.indented),
    half(stealth({ ...head, filled: true }, BARB.indented), head.filled ? right : left),
  ],
  'half-triangle': (head, [right]) => [half(stealth(head, 1), right)],
  'half-indented': (head, [right]) => [half(stealth(head, BARB.indented), right)],
  'half-pointed': (head, [right]) => [half(kite(head, BARB.pointed), right)],
  wye: (head) => [reversed(stick(head), -head.lineWidth / 2)],
  bar: ({ width, lineWidth }) => [plain('Bar', 0, width, lineWidth)],
  fork: (head) => [bracket(head, ['reversed'])],
  'reverse-fork': (head) => [bracket(head, [])],
};

function neck(head: Arrowhead, shaftWidth: number): MetaTip {
  const length = head.length * Math.min(shaftWidth / head.width, 1);
  return { ...plain('Triangle', length, shaftWidth, 0), front: setback(head) };
}

export interface TipSpecification {
  /** For the end of a path, and for its start, where tips are listed from the outside inwards. */
  readonly end: string;
  readonly start: string;
  /** How far before the path's end pgf stops the line. */
  readonly shortening: number;
}

/** How a tip is written. */
export interface Spelling {
  readonly length: (length: number) => string;
  /** In bp: a smaller gap before the tip is left out. */
  readonly negligibleGap: number;
  readonly flags: readonly string[];
}

export const ON_LINE: Spelling = { length: inBp, negligibleGap: NEGLIGIBLE, flags: [] };
/** The tip looks from the last control point, even in a document that loads the library `bending`. */
export const ON_CURVE: Spelling = { ...ON_LINE, flags: ['quick'] };

/** Undefined where the library has no tip that gives the same picture. */
export function tipSpecification(
  arrowhead: Arrowhead,
  shaftWidth: number,
  spelling: Spelling,
): TipSpecification | undefined {
  const head = { ...arrowhead, width: Math.abs(arrowhead.width) };
  const misaligned = Math.abs(shaftWidth - head.lineWidth) / 2 > NEGLIGIBLE_SHIFT;
  if (misaligned && head.shape.startsWith('half-') && head.shape !== 'half-circle') {
    return undefined;
  }

  const tips = TIPS[head.shape](head, arrowhead.width > 0 ? ['right', 'left'] : ['left', 'right']);
  if (!tips.every((tip) => tip !== undefined)) return undefined;
  if (misaligned && needsNeck(head, shaftWidth)) tips.unshift(neck(head, shaftWidth));

  const written = tips.map((tip, index) => {
    const next = tips[index + 1];
    const gapAhead = next ? tip.front - next.front - next.room : tip.front;
    return writeTip(tip, gapAhead, shaftWidth, spelling);
  });
  const inner = itemAt(tips, 0);
  return {
    // The dot makes the line stop at the inner of two tips.
    end: `{${written.join(' . ')}}`,
    start: `{${written.reverse().join(' . ')}}`,
    shortening: inner.front + lineEnd(inner, shaftWidth),
  };
}

/** How far behind a tip's front the library ends the line. */
function lineEnd(tip: MetaTip, shaftWidth: number): number {
  const { name, length, width, inset = 0, lineWidth, room } = tip;
  const isReversed = tip.flags.includes('reversed');
  switch (name) {
    case 'Straight Barb':
      return isReversed ? length + lineWidth / 2 : room - length;
    case 'Bar':
    case 'Bracket':
      return (isReversed ? length : lineWidth / 2) + lineWidth / 4;
    case 'Triangle':
    case 'Stealth':
      if (isReversed) return length - miter(lineWidth, length, width / 2) - lineWidth / 4;
      return room - inset - miter(lineWidth, inset, width / 2) + lineWidth / 4;
    case 'Kite':
      return room - miter(lineWidth, inset, width / 2) - shaftWidth + lineWidth;
    default:
      return length - lineWidth / 2;
  }
}

function writeTip(tip: MetaTip, gapAhead: number, shaftWidth: number, spelling: Spelling): string {
  const options = [
    tip.length > 0 && `length=${spelling.length(tip.length)}`,
    `width=${spelling.length(tip.width)}`,
    tip.inset !== undefined && `inset=${spelling.length(tip.inset)}`,
    tip.lineWidth !== shaftWidth && `line width=${spelling.length(tip.lineWidth)}`,
    ...tip.flags,
    ...spelling.flags,
    Math.abs(gapAhead) > spelling.negligibleGap && `sep=${spelling.length(gapAhead)}`,
  ];
  return `${tip.name}[${options.filter(Boolean).join(', ')}]`;
}
