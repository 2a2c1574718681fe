// Turns MathJax's letters, numbers and operators into TeX's atoms.

import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import { NOT } from '../math/fonts.ts';
import {
  atom,
  type Atom,
  type AtomClass,
  type MathList,
  muSpace,
  type Noad,
  type Space,
} from '../math/noads.ts';
import { attribute, CLASSES, lengthIn, property, textOf } from './nodes.ts';

/** TeX gives each of these one class, and MathML's dictionary another. */
const OWN_CLASSES = new Map<string, AtomClass>([
  ['.', 'ord'],
  ['/', 'ord'],
  ['!', 'close'],
  ['?', 'close'],
]);
/** In mu. */
const BLANKS: Readonly<Record<string, number>> = { ' ': 6, '\u00a0': 6, '\u2006': 3, '\u2009': 3 };
const INVISIBLE = /^[\u2061-\u2064]$/;
/** The other negations are among the AMS's symbols. */
const BUILT_WITH_NOT = '≠≢≉≄⊄⊅∌';
/** Symbols that are several of another, by that and the count. */
const PRIMES: Readonly<Record<string, number>> = { '″': 2, '‴': 3, '⁗': 4 };
const DOTS: Readonly<Record<string, string>> = { '…': '.', '⋯': '⋅' };
const INTEGRALS: Readonly<Record<string, number>> = { '∬': 2, '∭': 3, '⨌': 4 };
/** In mu: amsmath's kern between the signs. The thin space between operators remains. */
const INTEGRAL_KERN = -6;
/** MathJax's sizes of \big and of \Bigg in ems, and amsmath's. */
const BIG = { from: 1.2, to: 2.47, times: [1, 1.5, 2, 2.5] };
/** MathJax keeps these among the AMS's symbols, but they are TeX's own. */
const PRIME = /[′″‴⁗]/;

const characterAtom = (character: string, variant: string, atomClass?: AtomClass): Atom =>
  atom({ kind: 'character', character, variant }, atomClass);

const repeated = (count: number, noad: Noad): Noad[] => Array<Noad>(count).fill(noad);

function atomsFor(character: string, variant: string, atomClass: AtomClass): MathList {
  const [blank, primes, dot, integrals] = [
    BLANKS[character],
    PRIMES[character],
    DOTS[character],
    INTEGRALS[character],
  ];
  if (INVISIBLE.test(character)) return [];
  if (blank) return [muSpace(blank)];
  if (primes) return repeated(primes, characterAtom('′', variant));
  if (dot) {
    return [
      atom({ kind: 'group', body: repeated(3, characterAtom(dot, variant, 'punct')) }, 'inner'),
    ];
  }
  if (integrals) {
    const sign = characterAtom('∫', variant, 'op');
    return Array.from({ length: integrals }, () => [muSpace(INTEGRAL_KERN), sign])
      .flat()
      .slice(1);
  }
  const parts = BUILT_WITH_NOT.includes(character)
    ? withMarksFirst(character.normalize('NFD'))
    : character;
  return Array.from(parts, (part) => characterAtom(part, variant, atomClass));
}

/** `\not` comes before what it strikes through, and Unicode's mark after it. */
const withMarksFirst = (text: string): string => text.replace(/(.)\u0338/gu, `${NOT}$1`);

export function readToken(node: MmlNode): MathList {
  const text = withMarksFirst(textOf(node));
  // An empty group, as at the start of an alignment's cell.
  if (text === '' && node.isKind('mi')) return [atom({ kind: 'group', body: [] })];
  const statedClass = CLASSES[node.texClass] ?? 'ord';
  const atomClass = (property(node, 'texClass') === '' && OWN_CLASSES.get(text)) || statedClass;
  const least = Number.parseFloat(attribute(node, 'minsize'));
  if (node.isKind('mo') && node.attributes.hasExplicit('minsize')) {
    const step = Math.round(((least - BIG.from) / (BIG.to - BIG.from)) * (BIG.times.length - 1));
    return [atom({ kind: 'big', delimiter: text, times: BIG.times[step] ?? 1 }, atomClass)];
  }

  const isOtherForm = node.getProperty('variantForm') === true && !PRIME.test(text);
  const variant = isOtherForm ? '-tex-variant' : attribute(node, 'mathvariant');
  const characters = Array.from(text);
  if (atomClass !== 'op' || !/[a-z]/i.test(text)) {
    return characters.flatMap((character) => atomsFor(character, variant, atomClass));
  }
  const body = characters.flatMap((character) => atomsFor(character, variant, 'ord'));
  if (!node.attributes.hasExplicit('lspace')) return [atom({ kind: 'group', body }, 'op')];
  // As in \bmod, it brings its own spaces.
  const space = (side: string): Space => ({ kind: 'space', ...lengthIn(attribute(node, side)) });
  return [space('lspace'), atom({ kind: 'group', body }), space('rspace')];
}
