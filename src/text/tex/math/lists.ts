// Lays a list out by TeX's rules, with TeX's metrics for the size.

import { gap, type TexBox } from '../boxes.ts';
import { accentBox } from './accents.ts';
import { coverFor, delimiterBox } from './delimiters.ts';
import { chooseFont } from './fonts.ts';
import { characterBox, largeBox, withItalic } from './glyphs.ts';
import {
  type Atom,
  type AtomClass,
  type Character,
  type Fenced,
  type MathList,
  soleCharacter,
  type Space,
} from './noads.ts';
import { nucleusBox } from './nuclei.ts';
import { type Base, withLimits, withScripts } from './scripts.ts';
import type { Setting } from './setting.ts';
import { classAmid, type SetNoad, spaced } from './spacing.ts';

export const layOut = (list: MathList, setting: Setting): TexBox => spaced(setNoads(list, setting));

function flattened(list: MathList, setting: Setting): { noad: Atom | Space; setting: Setting }[] {
  return list.flatMap((noad) => {
    if (noad.kind !== 'styled') return [{ noad, setting }];
    const sized = noad.level === undefined ? setting : setting.at(noad.level);
    return flattened(noad.list, noad.color ? sized.colored(noad.color) : sized);
  });
}

function setNoads(list: MathList, outer: Setting): SetNoad[] {
  const noads = flattened(list, outer);
  const classes = noads.flatMap(({ noad }) => (noad.kind === 'atom' ? noad.class : []));
  let atomsDone = 0;
  let before: AtomClass | undefined;
  return noads.map(({ noad, setting }, index) => {
    if (noad.kind === 'space') return { box: gap(setting.length(noad)), setting };
    before = classAmid(noad.class, before, classes[++atomsDone]);
    const next = noads[index + 1];
    // A change of style or colour parts two characters, as a space does.
    const neighbor =
      before === 'ord' && next?.setting === setting && next.noad.kind === 'atom'
        ? next.noad
        : undefined;
    return { box: atomBox(noad, setting, neighbor), class: before, setting };
  });
}

/** `next` is the atom that an ordinary one may be kerned with. */
function atomBox(atom: Atom, setting: Setting, next: Atom | undefined): TexBox {
  const { nucleus, sup, sub, limits } = atom;
  const hasScripts = sup !== undefined || sub !== undefined;
  if (nucleus.kind === 'accent' && hasScripts && soleCharacter(nucleus.body)) {
    return accentBox(nucleus, setting, { sup, sub });
  }
  if (nucleus.kind === 'character' && !hasScripts && next?.nucleus.kind === 'character') {
    return kernedBox(nucleus, next.nucleus, setting);
  }
  const hasLimits = limits === 'always' || (limits === 'display' && setting.isDisplay);
  return (hasLimits ? withLimits : withScripts)(baseOf(atom, setting), atom, setting);
}

function baseOf({ nucleus, class: atomClass }: Atom, setting: Setting): Base {
  if (nucleus.kind === 'fenced') return { box: fencedBox(nucleus, setting) };
  if (nucleus.kind !== 'character') return { box: nucleusBox(nucleus, setting) };
  if (atomClass !== 'op') {
    const box = characterBox(nucleus, setting);
    return { box, italic: box.italic, isCharacter: true };
  }
  const box =
    largeBox(nucleus.character, setting.isDisplay ? 2 : 1, setting) ??
    characterBox(nucleus, setting);
  return { box: setting.onAxis(box), italic: box.italic };
}

/** Within a word of a text font, which is one that has a blank, a letter gets no italic correction. */
function kernedBox(character: Character, next: Character, setting: Setting): TexBox {
  const box = characterBox(character, setting);
  const { family, key } = chooseFont(character, setting.formula.isBold);
  const following = chooseFont(next, setting.formula.isBold);
  if (!family || family !== following.family) return withItalic(box);
  const design = setting.design(family);
  const italic = design.parameter('space') === 0 ? box.italic : 0;
  return { ...box, width: box.width + italic + design.kern(key, following.key) * setting.size };
}

function fencedBox({ delimiters, parts }: Fenced, setting: Setting): TexBox {
  const contents = parts.map((part) => setNoads(part, setting));
  const axis = setting.symbols('axis');
  const reach = contents
    .flat()
    .reduce((most, { box }) => Math.max(most, box.height - axis, box.depth + axis), axis);
  return spaced(
    delimiters.flatMap((delimiter, index): SetNoad[] => {
      const box = delimiterBox(delimiter, coverFor(reach), setting);
      // A \middle closes what is before it, and opens what follows.
      return [
        { box, class: index === 0 ? 'open' : 'close', setting },
        { box: gap(0), class: 'open', setting },
        ...(contents[index] ?? []),
      ];
    }),
  );
}
