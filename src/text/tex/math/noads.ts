// A formula as TeX sees it before it is laid out. The TeXbook's appendix G has the terms.

import type { RgbColor } from '../../../model/color.ts';
import type { Strike } from '../strikes.ts';

export type AtomClass = 'ord' | 'op' | 'bin' | 'rel' | 'open' | 'close' | 'punct' | 'inner';

/** Display, text, script and scriptscript style. */
export const LEVEL = { display: 0, text: 1, script: 2, scriptScript: 3 } as const;

export type MathList = readonly Noad[];

export type Noad = Atom | Space | Styled;

export interface Atom {
  readonly kind: 'atom';
  readonly class: AtomClass;
  readonly nucleus: Nucleus;
  readonly sup?: MathList | undefined;
  readonly sub?: MathList | undefined;
  /** When an operator has its scripts above and below it. */
  readonly limits?: 'always' | 'display' | undefined;
}

/** The sum of a fixed length and one that goes with the size. */
export interface Length {
  readonly points?: number;
  readonly mu?: number;
}

export interface Space extends Length {
  readonly kind: 'space';
}

/** No group: its atoms are spaced as those of the list around it. */
export interface Styled {
  readonly kind: 'styled';
  readonly list: MathList;
  readonly level?: number | undefined;
  readonly color?: RgbColor | undefined;
}

export interface Character {
  readonly kind: 'character';
  readonly character: string;
  /** MathJax's name for the alphabet. */
  readonly variant: string;
}

export interface Fraction {
  readonly kind: 'fraction';
  readonly numerator: MathList;
  readonly denominator: MathList;
  /** Undefined for the font's own. */
  readonly thickness?: Length | undefined;
  readonly left?: string;
  readonly right?: string;
}

export interface Radical {
  readonly kind: 'radical';
  readonly body: MathList;
  readonly degree?: MathList;
}

export interface Accent {
  readonly kind: 'accent';
  readonly body: MathList;
  readonly accent: string;
  readonly isWide: boolean;
}

/** A line, an arrow or a brace as wide as its body. */
export interface Spanned {
  readonly kind: 'spanned';
  readonly body: MathList;
  readonly mark: string;
  readonly side: 'over' | 'under';
}

/** An arrow that is long enough for its labels, which are the atom's limits. */
export interface LongArrow {
  readonly kind: 'long arrow';
  readonly arrow: string;
  readonly labels: readonly MathList[];
}

/** There is one more delimiter than there are parts. An empty one leaves a little space. */
export interface Fenced {
  readonly kind: 'fenced';
  readonly delimiters: readonly string[];
  readonly parts: readonly MathList[];
}

/** A side of a box: a length, and how much of the side that it had before. */
export interface Resizing extends Length {
  readonly share: number;
}

/** A box that is moved or given other sides. */
export interface Padded {
  readonly kind: 'padded';
  readonly body: MathList;
  readonly width?: Resizing | undefined;
  readonly height?: Resizing | undefined;
  readonly depth?: Resizing | undefined;
  /** Its share is of the width. */
  readonly right?: Resizing | undefined;
  readonly up?: Length | undefined;
}

export type TableKind = 'array' | 'matrix' | 'cases' | 'alignment' | 'small matrix' | 'stack';

export interface Table {
  readonly kind: 'table';
  readonly type: TableKind;
  readonly rows: readonly (readonly MathList[])[];
  /** LaTeX's letter for each column. */
  readonly sides: readonly string[];
  /** Before each column, and after the last: whether the space is left out, as by `@{}`. */
  readonly isTight: readonly boolean[];
  /** In points, after each row, as from `\\[2pt]`. */
  readonly skips: readonly number[];
  /** Before each column or row, and after the last. */
  readonly columnRules: readonly boolean[];
  readonly rowRules: readonly boolean[];
  /** LaTeX's letter for the row that is on the baseline. */
  readonly position?: 't' | 'b' | undefined;
}

export type Nucleus =
  | Character
  | Fraction
  | Radical
  | Accent
  | Spanned
  | LongArrow
  | Fenced
  | Padded
  | Table
  | { readonly kind: 'group' | 'phantom' | 'centered'; readonly body: MathList }
  | {
      readonly kind: 'slanted fraction';
      readonly numerator: MathList;
      readonly denominator: MathList;
    }
  /** `times` is 1 for \big and 2.5 for \Bigg. */
  | { readonly kind: 'big'; readonly delimiter: string; readonly times: number }
  | {
      readonly kind: 'struck';
      readonly body: MathList;
      readonly strikes: readonly Strike[];
      readonly hasHead: boolean;
    }
  /** One of the formula's texts. A box keeps its size within a script. */
  | { readonly kind: 'text'; readonly index: number; readonly isBox: boolean };

export const atom = (nucleus: Nucleus, atomClass: AtomClass = 'ord'): Atom => ({
  kind: 'atom',
  class: atomClass,
  nucleus,
});

export const muSpace = (mu: number): Space => ({ kind: 'space', mu });

/** The nucleus of a list that is one ordinary atom without scripts. */
export function soleNucleus([first, ...rest]: MathList): Nucleus | undefined {
  if (first?.kind !== 'atom' || rest.length > 0) return undefined;
  return first.class === 'ord' && !first.sup && !first.sub ? first.nucleus : undefined;
}

/** As in TeX, braces around one ordinary atom do nothing. */
export const group = (body: MathList): Nucleus => soleNucleus(body) ?? { kind: 'group', body };

/** An atom of any class that is only a character. */
export function soleCharacter([first, ...rest]: MathList): Character | undefined {
  if (first?.kind !== 'atom' || rest.length > 0 || first.sup || first.sub) return undefined;
  return first.nucleus.kind === 'character' ? first.nucleus : undefined;
}
