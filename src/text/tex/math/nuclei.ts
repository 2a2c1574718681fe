import { assemble, type TexBox } from '../boxes.ts';
import { struck } from '../strikes.ts';
import { accentBox } from './accents.ts';
import { bigDelimiter, radicalBox } from './delimiters.ts';
import { fractionBox, slantedFraction } from './fractions.ts';
import type { Character, Fenced, Nucleus, Padded, Resizing } from './noads.ts';
import type { Setting } from './setting.ts';
import { longArrowBox, spannedBox } from './spans.ts';
import { tableBox } from './tables.ts';

/** The other two kinds need to know their list. */
export function nucleusBox(
  nucleus: Exclude<Nucleus, Character | Fenced>,
  setting: Setting,
): TexBox {
  const { formula, color } = setting;
  switch (nucleus.kind) {
    case 'group':
      return setting.box(nucleus.body);
    case 'phantom':
      return { ...setting.box(nucleus.body), items: [] };
    case 'centered':
      return setting.onAxis(setting.box(nucleus.body));
    case 'struck':
      return struck(setting.box(nucleus.body), nucleus.strikes, color, nucleus.hasHead);
    case 'text':
      return formula.text(nucleus.index, nucleus.isBox ? formula.sizes[0] : setting.size, color);
    case 'padded':
      return paddedBox(nucleus, setting);
    case 'fraction':
      return fractionBox(nucleus, setting);
    case 'slanted fraction':
      return slantedFraction(nucleus.numerator, nucleus.denominator, setting);
    case 'radical':
      return radicalBox(nucleus, setting);
    case 'big':
      return bigDelimiter(nucleus.delimiter, nucleus.times, setting);
    case 'accent':
      return accentBox(nucleus, setting);
    case 'spanned':
      return spannedBox(nucleus, setting);
    case 'long arrow':
      return longArrowBox(nucleus, setting);
    case 'table':
      return tableBox(nucleus, setting);
  }
}

function paddedBox(
  { body, width, height, depth, right, up = {} }: Padded,
  setting: Setting,
): TexBox {
  const box = setting.box(body);
  const resized = (side: number, change: Resizing | undefined): number =>
    change ? change.share * side + setting.length(change) : side;
  const x = right ? resized(box.width, right) : 0;
  return {
    ...assemble(resized(box.width, width), [{ box, x, y: setting.length(up) }]),
    height: Math.max(resized(box.height, height), 0),
    depth: Math.max(resized(box.depth, depth), 0),
  };
}
