// Setting a label's text, and finding its place.

import { quote } from '../../diagnostics.ts';
import { type Box, boxCorners } from '../../geometry/box.ts';
import { itemAt } from '../../geometry/list.ts';
import { placement, transformPoint } from '../../geometry/matrix.ts';
import { add, type Point } from '../../geometry/point.ts';
import type { TextAlignment } from '../../model/figure.ts';
import { BP_PER_PT } from '../../model/units.ts';
import { TexError } from '../../text/tex/error.ts';
import {
  braced,
  nestingChange,
  SPACE,
  sourceOf,
  type Token,
  unbraced,
} from '../../text/tex/tokens.ts';
import { DEPTH } from '../shared/tex/context.ts';
import { type Font, normalOf, PLAIN_FONT, selecting, sizeFor } from '../shared/tex/fonts.ts';
import type { Label } from '../shared/tex/labels.ts';
import { isPointInRange } from './metafont/values.ts';
import type { Justification } from './settings.ts';
import type { Mfpic } from './state.ts';

const BACK_TEXT_DEPTH = DEPTH.lines + 5;
/** In points: the least room between two lines. */
const LINE_SKIP = 1;
/** Formulae, and commands with any number or length that follows them. */
const NOT_WORDS = /\$[^$]*\$|\\[a-z]+\s*(\{?-?[\d.]+\s*([a-z]{2})?)?/gi;
const ALIGNMENTS = { l: 'left', c: 'center', r: 'right' } as const;
const SHARES = { left: 0, center: 0.5, right: 1 };
const FILLS = new Map<Token | undefined, TextAlignment>([
  ['\\hfil', 'center'],
  ['\\hfill', 'right'],
]);

interface Line {
  readonly label: Label;
  readonly align: TextAlignment;
  /** Above the last line's baseline, in bp. */
  readonly rise: number;
}

/** One line or more. Its dimensions are in bp, about the last line's baseline. */
export interface Lettering {
  readonly lines: readonly Line[];
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

/** Two letters and an angle. As in mfpic, a letter that is missing or wrong is B or l. */
export function readJustification(source: string, { read, document }: Mfpic): Justification {
  const vertical = (['t', 'c', 'b', 'B'] as const).find((letter) => letter === source[0]);
  const horizontal = (['l', 'c', 'r'] as const).find((letter) => letter === (source[1] ?? 'l'));
  if (!vertical || !horizontal) {
    const hint = 'the first letter is t, c, b or B, and the second l, c or r';
    document.warn(`${quote(source)} is no place for a label`, hint);
  }
  const angle = source.length > 2 ? read.number(source.slice(2)) : 0;
  return { vertical: vertical ?? 'B', horizontal: horizontal ?? 'l', angle };
}

/** What is at the top level of a label, and in no formula or environment, parts its lines. */
export function linesOf(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nestingChange(token) + Number(token === '\\begin') - Number(token === '\\end');
    const line = itemAt(lines, -1);
    if (depth === 0 && (token === '\\\\' || token === '\\cr')) lines.push([]);
    else if (token !== SPACE || line.length > 0) line.push(token);
  }
  return lines;
}

/**
 * mfpic sets a label's words in the font that the picture began with. A switch that stands between
 * its commands only reaches formulae, since TeX sizes those anew.
 */
export function measure(tokens: readonly Token[], mfpic: Mfpic): Promise<Label> {
  const { document, settings, picture } = mfpic;
  const now = document.groups.font;
  if (settings.hasMetapostLabels) {
    const font = settings.metapostHasClass ? normalOf(now) : PLAIN_FONT;
    return document.label(tokens, { ...font, color: mfpic.color('tlabelcolor') });
  }
  const mathVersion = now.declarations.filter((token) => token.endsWith('boldmath')).slice(-1);
  const ofWords = picture.font.declarations.filter((token) => !token.endsWith('boldmath'));
  const font: Font = { ...now, declarations: [...ofWords, ...mathVersion] };
  if (now.size === picture.font.size) return document.label(tokens, font);

  const plain = document.writtenOut(tokens);
  const parts = splitAtDollars(plain);
  const hasWords = /[\p{L}\d]/u.test(sourceOf(plain).replace(NOT_WORDS, ''));
  if (!hasWords || sizeFor(unbraced(plain)[0] ?? '', now)) return document.label(plain, font);
  const resized = parts.flatMap((part, index) =>
    index % 2 === 0 ? part : braced([...selecting(now.size, now.leading), '$', ...part, '$']),
  );
  return document.label(resized, { ...font, size: picture.font.size });
}

/** Text and formulae in turn. A formula ends in the group in which it began. */
function splitAtDollars(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depthInFormula = 0;
  for (const token of tokens) {
    if (parts.length % 2 === 0) depthInFormula += nestingChange(token);
    if (token === '$' && depthInFormula === 0) parts.push([]);
    else itemAt(parts, -1).push(token);
  }
  return parts;
}

export async function typeset(tokens: readonly Token[], mfpic: Mfpic): Promise<Lettering> {
  const { leading } = mfpic.settings.hasMetapostLabels ? PLAIN_FONT : mfpic.document.groups.font;
  const lines: Line[] = [];
  for (const line of linesOf(tokens).reverse()) {
    const align = FILLS.get(line[0]);
    const label = await measure(
      [...mfpic.settings.beforeLabels, ...line.slice(align ? 1 : 0)],
      mfpic,
    );
    const below = lines.at(-1);
    const skip = below ? Math.max(leading, below.label.height + label.depth + LINE_SKIP) : 0;
    lines.push({ label, align: align ?? 'left', rise: (below?.rise ?? 0) + skip * BP_PER_PT });
  }
  const [bottom, top] = [itemAt(lines, 0), itemAt(lines, -1)];
  return {
    lines: lines.toReversed(),
    width: lines.reduce((widest, { label }) => Math.max(widest, label.width), 0) * BP_PER_PT,
    height: top.rise + top.label.height * BP_PER_PT,
    depth: bottom.label.depth * BP_PER_PT,
  };
}

/** Its box, seen from the point that it belongs to, before it is turned. */
export function boxOf(
  { width, height, depth }: Lettering,
  { vertical, horizontal }: Justification,
  apart: number,
): Box {
  const share = SHARES[ALIGNMENTS[horizontal]];
  const minX = -share * width + (1 - 2 * share) * apart;
  const baseline = { t: -height - apart, c: (depth - height) / 2, b: depth + apart, B: 0 }[
    vertical
  ];
  return { minX, maxX: minX + width, minY: baseline - depth, maxY: baseline + height };
}

/** `point` is on the canvas. */
export function placeLettering(
  lettering: Lettering,
  point: Point,
  justification: Justification,
  mfpic: Mfpic,
): void {
  const { settings, document } = mfpic;
  if (justification.angle !== 0 && !settings.hasMetapostLabels) {
    document.warn(
      'the angle of a label is ignored',
      'mfpic turns labels only with the option mplabels',
    );
  }
  const angle = settings.hasMetapostLabels ? justification.angle : 0;
  const frame = placement(add(point, settings.labelOffset), angle);
  const box = boxOf(lettering, justification, settings.pointSeparation);
  const isInOrder = settings.hasMetapostLabels && !settings.overlaysLabels;
  const usualDepth = isInOrder ? DEPTH.lines : DEPTH.labels;
  const depth = settings.isBackText ? BACK_TEXT_DEPTH : usualDepth;
  const canvas = isInOrder ? mfpic.graph.canvas : mfpic.picture.canvas;
  for (const corner of boxCorners(box).map((corner) => transformPoint(frame, corner))) {
    if (!isPointInRange(corner)) throw new TexError('it lies metres away');
    canvas.labelExtent.add(corner);
  }

  for (const { label, rise, align: own } of lettering.lines) {
    const align = lettering.lines.length === 1 ? ALIGNMENTS[justification.horizontal] : own;
    const x = box.minX + SHARES[align] * lettering.width;
    const position = transformPoint(frame, { x, y: box.minY + lettering.depth + rise });
    const { content, ...text } = label.text;
    const turned = angle === 0 ? {} : { angle };
    const look = { ...text, ...turned, align, depth, line: document.place.line };
    canvas.add({ kind: 'label', content, position, lettering: look });
  }
}
