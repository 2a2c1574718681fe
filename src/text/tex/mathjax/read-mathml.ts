// Turns the tree that MathJax has parsed into TeX's list. No link, script or style is taken from it.

import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import type { RgbColor } from '../../../model/color.ts';
import {
  atom,
  type Fraction,
  group,
  LEVEL,
  type MathList,
  type Noad,
  type Nucleus,
} from '../math/noads.ts';
import type { Strike } from '../strikes.ts';
import {
  attribute,
  childrenOf,
  CLASSES,
  lengthIn,
  ownAttribute,
  resizingIn,
  textOf,
} from './nodes.ts';
import { readLimits, readScripts, readSideScripts } from './read-scripts.ts';
import { readTable } from './read-table.ts';
import { readToken } from './read-tokens.ts';

/** The property of a space that stands for one of the formula's texts, and that of one for a box. */
export const TEXT_INDEX = 'textIndex';
export const IS_BOX = 'isBox';

const STRIKES: Readonly<Record<string, Strike>> = {
  updiagonalstrike: 'up',
  downdiagonalstrike: 'down',
};

export function readMathMl(node: MmlNode | undefined): MathList {
  if (!node) return [];
  const [first, second] = node.childNodes;
  switch (node.kind) {
    case 'mi':
    case 'mn':
    case 'mo':
    case 'mtext':
      return readToken(node);
    case 'mspace':
      return [readSpace(node)];
    case 'TeXAtom':
      return readGroup(node);
    case 'mrow':
      return readRow(node);
    case 'mstyle':
      return [readStyle(node)];
    case 'msub':
    case 'msup':
    case 'msubsup':
      return readScripts(node, readMathMl);
    case 'munder':
    case 'mover':
    case 'munderover':
      return readLimits(node, readMathMl);
    case 'mmultiscripts':
      return readSideScripts(node, readMathMl);
    case 'mfrac':
      return [
        atom(
          attribute(node, 'bevelled') === 'true'
            ? { ...fractionOf(node), kind: 'slanted fraction' }
            : fractionOf(node),
        ),
      ];
    case 'msqrt':
      return [atom({ kind: 'radical', body: contentsOf(node) })];
    case 'mroot':
      return [atom({ kind: 'radical', body: readMathMl(first), degree: readMathMl(second) })];
    case 'mphantom':
      return [atom({ kind: 'phantom', body: contentsOf(node) })];
    case 'mpadded':
      return [atom(paddingOf(node))];
    case 'menclose':
      return [atom(enclosureOf(node))];
    case 'mtable':
      return [atom(readTable(node, readMathMl))];
    default:
      return contentsOf(node);
  }
}

const contentsOf = ({ childNodes }: MmlNode): MathList => childNodes.flatMap(readMathMl);

function readSpace(node: MmlNode): Noad {
  const index = node.getProperty(TEXT_INDEX);
  if (typeof index === 'number') {
    return atom({ kind: 'text', index, isBox: node.getProperty(IS_BOX) === true });
  }
  return { kind: 'space', ...lengthIn(attribute(node, 'width')) };
}

function readGroup(node: MmlNode): MathList {
  const body = contentsOf(node);
  const atomClass = CLASSES[node.texClass];
  if (!atomClass) return body;
  // As in \mathrel{x}, a single character is the nucleus itself.
  return [atom(group(body), atomClass)];
}

/** A row with fences is from \left and \right, or is a fraction such as \binom. */
function readRow(node: MmlNode): MathList {
  const [left, right] = [node.getProperty('open'), node.getProperty('close')];
  if (typeof left !== 'string' || typeof right !== 'string') return contentsOf(node);
  const fraction = node.childNodes.find((child) => child.getProperty('withDelims'));
  if (fraction) return [atom({ ...fractionOf(fraction), left, right })];

  const isFence = (child: MmlNode | undefined): boolean => child?.isKind('mo') === true;
  const { childNodes } = node;
  const inner = childNodes.slice(
    isFence(childNodes[0]) ? 1 : 0,
    isFence(childNodes.at(-1)) ? -1 : undefined,
  );
  const delimiters = [left];
  const parts: Noad[][] = [[]];
  for (const child of inner) {
    if (isMiddle(child)) {
      delimiters.push(textOf(child));
      parts.push([]);
    } else parts.at(-1)?.push(...readMathMl(child));
  }
  return [atom({ kind: 'fenced', delimiters: [...delimiters, right], parts }, 'inner')];
}

const isMiddle = (node: MmlNode): boolean =>
  node.isKind('mo') && node.attributes.getExplicit('stretchy') === true;

function readStyle(node: MmlNode): Noad {
  const color = ownAttribute(node, 'mathcolor').toLowerCase();
  // MathJax puts the script style around a small matrix, and amsmath only into its cells.
  const isSmallMatrix = childrenOf(node).some((child) => child.getProperty('smallmatrix'));
  const setsLevel = !isSmallMatrix && node.attributes.hasOneOf(['displaystyle', 'scriptlevel']);
  const scriptLevel = Math.min(
    LEVEL.text + Number(attribute(node, 'scriptlevel')),
    LEVEL.scriptScript,
  );
  const level = attribute(node, 'displaystyle') === 'true' ? LEVEL.display : scriptLevel;
  return {
    kind: 'styled',
    list: contentsOf(node),
    level: setsLevel ? level : undefined,
    color: /^#[\da-f]{6}$/.test(color) ? (color as RgbColor) : undefined,
  };
}

function fractionOf(node: MmlNode): Fraction {
  const [numerator, denominator] = node.childNodes;
  const hasThickness = node.attributes.hasExplicit('linethickness');
  return {
    kind: 'fraction',
    numerator: readMathMl(numerator),
    denominator: readMathMl(denominator),
    thickness: hasThickness ? lengthIn(attribute(node, 'linethickness')) : undefined,
  };
}

function paddingOf(node: MmlNode): Nucleus {
  const body = contentsOf(node);
  if (node.getProperty('vbox') === 'center') return { kind: 'centered', body };
  const stated = (name: string) => resizingIn(ownAttribute(node, name));
  const shift = stated('lspace');
  return {
    kind: 'padded',
    body,
    width: stated('width'),
    height: stated('height'),
    depth: stated('depth'),
    right: shift && { ...shift, share: Math.min(shift.share, 0) },
    up: stated('voffset'),
  };
}

function enclosureOf(node: MmlNode): Nucleus {
  const notations = attribute(node, 'notation').split(' ');
  const [child] = childrenOf(node);
  const strikes = notations.flatMap((notation) => STRIKES[notation] ?? []);
  if (strikes.length > 0) {
    return {
      kind: 'struck',
      body: contentsOf(node),
      strikes,
      hasHead: notations.includes('northeastarrow'),
    };
  }
  // The rules around an array come as an enclosure, unless they are on all sides.
  if (child?.isKind('mtable')) return readTable(child, readMathMl, notations);
  return group(contentsOf(node));
}
