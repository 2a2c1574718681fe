// Lines, arrows and braces that are as wide as what they stand over or under.

import { assemble, type Placed, type TexBox, toWidth, transformItems, widest } from '../boxes.ts';
import { pieceBox, symbolBox } from './glyphs.ts';
import { LEVEL, type LongArrow, type Spanned } from './noads.ts';
import type { Setting } from './setting.ts';

export const LINE_MARK = '―';
/** In thicknesses of a rule: between a line and its body. One more is left free beyond it. */
const LINE_GAP = 3;
/** In points: on either side of a brace. */
const BRACE_GAP = 3;
/** In amsmath's unit: between an arrow and the body above it. */
const ARROW_GAP = 1.3;
/** In mu: by how much the two ends of the shortest arrow overlap, and the room around a label. */
const ARROW_OVERLAP = 14;
const LABEL_ROOM = 14;
/** In ems: the shaft of Computer Modern's arrows, and how far from the ends of a glyph ours starts. */
const SHAFT = { thickness: 0.04, inset: 0.2 };

/** The glyphs at the left and the right end. */
const ARROWS: Readonly<Record<string, readonly [string, string]>> = {
  '→': ['−', '→'],
  '←': ['←', '−'],
  '↔': ['←', '→'],
};

/** The tips of braces, by the way in which each bends from the line. */
const TIP = { downLeft: '\ue150', downRight: '\ue151', upLeft: '\ue152', upRight: '\ue153' };
/** The two tips of each arc, from the left. */
const BRACES: Readonly<Record<string, readonly (readonly [string, string])[]>> = {
  '⏞': [
    [TIP.downLeft, TIP.upRight],
    [TIP.upLeft, TIP.downRight],
  ],
  '⏟': [
    [TIP.upLeft, TIP.downRight],
    [TIP.downLeft, TIP.upRight],
  ],
  '⏜': [[TIP.downLeft, TIP.downRight]],
  '⏝': [[TIP.upLeft, TIP.upRight]],
};

/** At least `least` points long. */
function arrowBox(arrow: string, least: number, setting: Setting): TexBox {
  const ends = ARROWS[arrow];
  if (!ends) return widened(symbolBox(arrow, setting), least);
  const [left, right] = [symbolBox(ends[0], setting), symbolBox(ends[1], setting)];
  const width = Math.max(least, left.width + right.width - setting.length({ mu: ARROW_OVERLAP }));
  const [inset, thickness] = [SHAFT.inset * setting.size, SHAFT.thickness * setting.size];
  const { items } = assemble(width, [
    { box: left },
    {
      box: setting.line(width - 2 * inset, thickness),
      x: inset,
      y: setting.symbols('axis') - thickness / 2,
    },
    { box: right, x: width - right.width },
  ]);
  return { width, height: symbolBox(arrow, setting).height, depth: 0, items };
}

function widened(box: TexBox, least: number): TexBox {
  if (box.width >= least || box.width === 0) return box;
  return {
    ...box,
    width: least,
    items: transformItems(box.items, [least / box.width, 0, 0, 1, 0, 0]),
  };
}

/** Its tips are of the text's size, even in a script. */
function braceBox(
  arcs: readonly (readonly [string, string])[],
  least: number,
  setting: Setting,
): TexBox {
  const tip = (character: string): TexBox => pieceBox(character, setting.at(LEVEL.text));
  const { width: tipWidth, height } = tip(TIP.downLeft);
  const arcWidth = Math.max(least / arcs.length, 2 * tipWidth);
  const parts = arcs.flatMap(([left, right], index): Placed[] => [
    { box: tip(left), x: index * arcWidth },
    { box: setting.line(arcWidth - 2 * tipWidth, height), x: index * arcWidth + tipWidth },
    { box: tip(right), x: (index + 1) * arcWidth - tipWidth },
  ]);
  return assemble(arcs.length * arcWidth, parts);
}

/** The mark, and the room between it and the body and on its other side. */
function markAndRoom({ mark, side }: Spanned, width: number, setting: Setting) {
  const rule = setting.extension('rule');
  if (mark === LINE_MARK) {
    return { box: setting.line(width), inside: LINE_GAP * rule, outside: rule };
  }
  const arcs = BRACES[mark];
  if (arcs) return { box: braceBox(arcs, width, setting), inside: BRACE_GAP, outside: BRACE_GAP };
  const inside = side === 'under' ? ARROW_GAP * setting.amsUnit : 0;
  return { box: arrowBox(mark, width, setting), inside, outside: 0 };
}

export function spannedBox(spanned: Spanned, setting: Setting): TexBox {
  const isOver = spanned.side === 'over';
  const body = (isOver && spanned.mark === LINE_MARK ? setting.cramped() : setting).box(
    spanned.body,
  );
  const { box, inside, outside } = markAndRoom(spanned, body.width, setting);
  const mark = isOver
    ? { box: { ...box, height: box.height + outside }, y: body.height + inside + box.depth }
    : { box: { ...box, depth: box.depth + outside }, y: -body.depth - inside - box.height };
  return assemble(box.width, [{ box: toWidth(body, box.width, 'c') }, mark]);
}

export function longArrowBox({ arrow, labels }: LongArrow, setting: Setting): TexBox {
  const script = setting.at(LEVEL.script);
  const least =
    widest(labels.map((label) => script.box(label))) + script.length({ mu: LABEL_ROOM });
  return arrowBox(arrow, least, setting.at(LEVEL.text));
}
