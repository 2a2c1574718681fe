// Superscripts and subscripts, beside their nucleus or as its limits.

import { assemble, type Placed, type TexBox, widest } from '../boxes.ts';
import type { Atom } from './noads.ts';
import type { Setting } from './setting.ts';
import { AFTER_SCRIPT } from '../designs/sizes.ts';

/** In x-heights: the lowest that a superscript may reach, and the highest that a subscript may. */
const SUP_BOTTOM = 1 / 4;
const SUB_TOP = 4 / 5;
/** In thicknesses of a rule: the least room between the two. */
const SCRIPT_GAP = 4;

/** A nucleus that has been set. */
export interface Base {
  /** Without the italic correction. */
  readonly box: TexBox;
  readonly italic?: number;
  /** A character's scripts keep their usual places, whatever its size. */
  readonly isCharacter?: boolean;
}

function scriptBoxes({ sup, sub }: Atom, setting: Setting) {
  const script = setting.superscript();
  return { above: sup && script.box(sup), below: sub && script.cramped().box(sub) };
}

export function withScripts(
  { box, italic = 0, isCharacter }: Base,
  atom: Atom,
  setting: Setting,
): TexBox {
  if (!atom.sup && !atom.sub) return italic === 0 ? box : { ...box, width: box.width + italic };
  const { above, below } = scriptBoxes(atom, setting);
  const script = setting.superscript();
  const xHeight = setting.symbols('xHeight');
  let up = isCharacter ? 0 : box.height - script.symbols('supDrop');
  let down = isCharacter ? 0 : box.depth + script.symbols('subDrop');

  if (above) {
    const usual = setting.isCramped ? 'sup3' : setting.isDisplay ? 'sup1' : 'sup2';
    up = Math.max(up, setting.symbols(usual), above.depth + SUP_BOTTOM * xHeight);
  }
  if (below && !above) {
    down = Math.max(down, setting.symbols('sub1'), below.height - SUB_TOP * xHeight);
  }
  if (below && above) {
    down = Math.max(down, setting.symbols('sub2'));
    const lack =
      SCRIPT_GAP * setting.extension('rule') - (up - above.depth - (below.height - down));
    if (lack > 0) {
      const lift = Math.max(SUB_TOP * xHeight - (up - above.depth), 0);
      up += lift;
      down += lack - lift;
    }
  }

  const scripts = [
    ...(above ? [{ box: above, x: box.width + italic, y: up }] : []),
    ...(below ? [{ box: below, x: box.width, y: -down }] : []),
  ];
  const width = Math.max(...scripts.map(({ box: { width: own }, x }) => x + own)) + AFTER_SCRIPT;
  return assemble(width, [{ box }, ...scripts]);
}

export function withLimits({ box, italic = 0 }: Base, atom: Atom, setting: Setting): TexBox {
  const { above, below } = scriptBoxes(atom, setting);
  const middle = { ...box, width: box.width + italic };
  const width = widest([middle, above, below].flatMap((each) => each ?? []));
  const centered = (part: TexBox, shift = 0, y = 0): Placed => ({
    box: part,
    x: (width - part.width) / 2 + shift,
    y,
  });
  const margin = setting.extension('limitMargin');

  const parts = [centered(middle)];
  if (above) {
    const rise = Math.max(
      setting.extension('aboveGap') + above.depth,
      setting.extension('aboveRise'),
    );
    parts.push(
      centered({ ...above, height: above.height + margin }, italic / 2, box.height + rise),
    );
  }
  if (below) {
    const drop = Math.max(
      setting.extension('belowGap') + below.height,
      setting.extension('belowDrop'),
    );
    parts.push(centered({ ...below, depth: below.depth + margin }, -italic / 2, -box.depth - drop));
  }
  return assemble(width, parts);
}
