// Reads what MathJax puts beside, over or under a base: scripts, limits, accents and braces.

import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import {
  atom,
  type Atom,
  group,
  LEVEL,
  type MathList,
  muSpace,
  type Nucleus,
} from '../math/noads.ts';
import { LINE_MARK } from '../math/spans.ts';
import { attribute, childrenOf, property, type Read, textOf } from './nodes.ts';

type Scripts = Pick<Atom, 'sup' | 'sub' | 'limits'>;

/** By MathJax's character for an accent: that of the glyph. */
const ACCENTS: Readonly<Record<string, string>> = {
  '^': 'ˆ',
  '~': '˜',
  '´': 'ˊ',
  '`': 'ˋ',
  '→': '\u20d7',
};
const WIDE_ACCENTS = '^~';
/** In mu: amsmath moves the label of a long arrow away from its head. */
const OFF_THE_HEAD = 3;

/** Scripts belong to the last atom, as to the 0 of 10^2. */
function attached(base: MathList, scripts: Scripts): MathList {
  const last = base.at(-1);
  if (last?.kind !== 'atom' || last.sup || last.sub) return [{ ...atom(group(base)), ...scripts }];
  return [...base.slice(0, -1), { ...last, ...scripts }];
}

/** The nodes below and above the base, of which a node has one or both. */
function partsOf(node: MmlNode): Record<'base' | 'below' | 'above', MmlNode | undefined> {
  const [base, first, second] = node.childNodes;
  const isAbove = node.kind === 'msup' || node.kind === 'mover';
  return isAbove ? { base, below: undefined, above: first } : { base, below: first, above: second };
}

export function readScripts(node: MmlNode, read: Read): MathList {
  const { base, below, above } = partsOf(node);
  return attached(read(base), { sub: below && read(below), sup: above && read(above) });
}

export function readLimits(node: MmlNode, read: Read): MathList {
  const { base, below, above } = partsOf(node);
  const mark = above ?? below;
  if (!base || !mark) return read(base);
  if (isMark(mark)) return [atom(marked(read(base), mark, above ? 'over' : 'under'))];
  if (base.isEmbellished && mark.isKind('mpadded') && node.getProperty('subsupOK')) {
    return [longArrow(textOf(base.coreMO()), below, above, read)];
  }

  const body = read(base);
  const scripts = { sub: below && read(below), sup: above && read(above) };
  const [first] = body;
  if (first?.kind === 'atom' && first.class === 'op' && body.length === 1) {
    const moves = property(base, 'movablelimits') || attribute(base, 'movablelimits');
    return attached(body, { ...scripts, limits: moves === 'true' ? 'display' : 'always' });
  }
  // As with \overset, a relation or a binary operator stays one.
  const keepsClass =
    first?.kind === 'atom' && body.length === 1 && ['rel', 'bin'].includes(first.class);
  const stack: Atom = { ...atom({ kind: 'group', body }, 'op'), ...scripts, limits: 'always' };
  return [atom({ kind: 'group', body: [stack] }, keepsClass ? first.class : 'ord')];
}

const isMark = (node: MmlNode): boolean =>
  node.isKind('mo') &&
  // So MathJax notes what \overset has put there.
  node.attributes.getExplicit('accent') !== false &&
  (property(node, 'mathaccent') !== '' || textOf(node) === LINE_MARK);

function marked(body: MathList, mark: MmlNode, side: 'over' | 'under'): Nucleus {
  const text = textOf(mark);
  const stretches = attribute(mark, 'stretchy') === 'true';
  const isAccent =
    side === 'over' &&
    text !== LINE_MARK &&
    (mark.getProperty('mathaccent') === true || !stretches);
  if (!isAccent) return { kind: 'spanned', body, mark: text, side };
  return {
    kind: 'accent',
    body,
    accent: ACCENTS[text] ?? text,
    isWide: stretches && WIDE_ACCENTS.includes(text),
  };
}

function longArrow(
  arrow: string,
  below: MmlNode | undefined,
  above: MmlNode | undefined,
  read: Read,
): Atom {
  // MathJax pads each label, and ends it with a strut.
  const [sub, sup] = [below, above].map(
    (label) => label && childrenOf(label).slice(0, -1).flatMap(read),
  );
  const shifted = (label: MathList | undefined): MathList | undefined => {
    if (!label?.length) return undefined;
    return arrow === '←' ? [muSpace(OFF_THE_HEAD), ...label] : [...label, muSpace(OFF_THE_HEAD)];
  };
  const nucleus: Nucleus = { kind: 'long arrow', arrow, labels: [sub ?? [], sup ?? []] };
  return { ...atom(nucleus, 'op'), sub: shifted(sub), sup: shifted(sup), limits: 'always' };
}

/** As from \sideset: the scripts on the left hang on an empty box as tall as the base. */
export function readSideScripts(node: MmlNode, read: Read): MathList {
  const [base, ...scripts] = node.childNodes;
  const split = scripts.findIndex((script) => script.isKind('mprescripts'));
  const scriptsIn = (pair: readonly MmlNode[]): Scripts => {
    const [sub, sup] = pair.map((script) => (script.isKind('none') ? undefined : read(script)));
    return { sub, sup };
  };
  const body = [
    atom({ kind: 'group', body: [{ kind: 'styled', list: read(base), level: LEVEL.display }] }),
  ];
  if (split < 0) return attached(body, scriptsIn(scripts));
  const strut = atom({
    kind: 'padded',
    body: [atom({ kind: 'phantom', body })],
    width: { share: 0 },
  });
  return [
    { ...strut, ...scriptsIn(scripts.slice(split + 1)) },
    atom({ kind: 'group', body: attached(body, scriptsIn(scripts.slice(0, split))) }),
  ];
}
