// What the readers of MathJax's nodes share.

import { AbstractMmlTokenNode, type MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import type { Property } from '@mathjax/src/js/core/Tree/Node.js';
import type { AtomClass, Length, MathList, Resizing } from '../math/noads.ts';
import { MU_PER_QUAD } from '../math/setting.ts';
import { POINTS_PER_UNIT } from '../tex-units.ts';

export type Read = (node: MmlNode | undefined) => MathList;

/** By MathJax's number for each. */
export const CLASSES: readonly AtomClass[] = [
  'ord',
  'op',
  'bin',
  'rel',
  'open',
  'close',
  'punct',
  'inner',
];

/** MathJax's types leave out that an attribute or a property may be missing. */
const asText = (value: Property | undefined): string => String(value ?? '');

/** Each of these is empty where the node has none. */
export const attribute = (node: MmlNode, name: string): string => asText(node.attributes.get(name));

/** Neither inherited nor a default. */
export const ownAttribute = (node: MmlNode, name: string): string =>
  asText(node.attributes.getExplicit(name));

export const property = (node: MmlNode, name: string): string => asText(node.getProperty(name));

export const textOf = (node: MmlNode | undefined): string =>
  node instanceof AbstractMmlTokenNode ? node.getText() : '';

/** Through the row that MathJax puts around them. */
export function childrenOf({ childNodes }: MmlNode): MmlNode[] {
  const [first] = childNodes;
  return first?.isInferred && childNodes.length === 1 ? first.childNodes : childNodes;
}

const LENGTH = /^([-+]?)([\d.]+)([a-z]*)$/;
const MU_PER_EX = 7.75;
const POINTS_PER_PIXEL = 0.4;

/** MathJax spells mu as ems. Real ems have been turned into points before it saw them. */
export function lengthIn(text: string): Length {
  const [, sign = '', digits = '0', unit = ''] = LENGTH.exec(text) ?? [];
  const amount = Number(sign + digits);
  if (unit === 'em') return { mu: amount * MU_PER_QUAD };
  if (unit === 'ex') return { mu: amount * MU_PER_EX };
  return { points: amount * (unit === 'px' ? POINTS_PER_PIXEL : (POINTS_PER_UNIT[unit] ?? 0)) };
}

/** A length with a sign is added to the side, and one such as `-1width` is a multiple of it. */
export function resizingIn(text: string): Resizing | undefined {
  if (text === '') return undefined;
  if (text.endsWith('width')) return { share: Number.parseFloat(text) };
  return { ...lengthIn(text), share: /^[-+]/.test(text) ? 1 : 0 };
}
