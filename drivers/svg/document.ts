import type { Budget } from '../../src/budget.ts';
import { fingerprint } from '../../src/fingerprint.ts';
import { MITER_LIMIT } from '../../src/geometry/bounds.ts';
import { itemAt } from '../../src/geometry/list.ts';
import type { Image } from '../../src/images/image.ts';
import type { PaperName } from '../../src/model/paper.ts';
import { layersOf } from '../../src/scene/layers.ts';
import { sheetSize } from '../../src/scene/paper.ts';
import type { Mark, Scene } from '../../src/scene/scene.ts';
import { formatNumber, formatNumbers } from '../numbers.ts';
import { Canvas, ID_PREFIX } from './canvas.ts';
import { encodeImages, imageElement } from './image.ts';
import { boxAttributes, pathElements } from './shape.ts';
import { textElements } from './text.ts';
import { escapeXml, xmlComments } from './xml.ts';

const NAMESPACES = [
  'xmlns="http://www.w3.org/2000/svg"',
  'xmlns:xlink="http://www.w3.org/1999/xlink"',
  'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"',
].join(' ');
// Text is measured without kerning and ligatures, as every other language draws it.
const TEXT_STYLE = 'font-kerning:none;font-variant-ligatures:none';
const DEFAULTS = `fill="none" fill-rule="evenodd" stroke-miterlimit="${MITER_LIMIT}" style="${TEXT_STYLE}"`;

interface Job {
  readonly canvas: Canvas;
  readonly images: ReadonlyMap<Image, string>;
  readonly textAsOutlines: boolean;
  readonly budget: Budget;
}

export async function writeSvg(
  scene: Scene,
  { textAsOutlines, paper }: { textAsOutlines: boolean; paper?: PaperName },
  budget: Budget,
): Promise<string> {
  const [page] = scene.pages;
  const canvas = new Canvas(page.height);
  const job: Job = { canvas, images: await encodeImages(page.marks), textAsOutlines, budget };
  const layers = layersOf(page.marks).map(({ depth, marks }) => {
    const label = depth === undefined ? 'background' : `depth ${depth}`;
    const group = `<g id="${ID_PREFIX}${label.replace(' ', '')}" inkscape:groupmode="layer" inkscape:label="${label}">`;
    return [
      group,
      ...marks.map((mark, index) => inLabel(markElements(mark, job), marks, index)),
      '</g>',
    ].join('\n');
  });

  const { width, height } = paper ? sheetSize(scene, { paper }) : page;
  const viewBox = formatNumbers([0, 0, page.width, page.height]);
  const size = `width="${formatNumber(width)}pt" height="${formatNumber(height)}pt" viewBox="${viewBox}"`;
  const definitions =
    canvas.definitions.length > 0 ? ['<defs>', ...canvas.definitions, '</defs>'] : [];
  const document = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg ${NAMESPACES}\n  ${size}\n  ${DEFAULTS}>`,
    ...xmlComments(scene.comments),
    ...definitions,
    ...layers,
    '</svg>\n',
  ].join('\n');

  // Ids come from the content, so those of two figures in one web page differ.
  return document.replaceAll(ID_PREFIX, `fig-${fingerprint(document)}-`);
}

/** The marks of a typeset label form a group, which a screen reader announces by its source. */
function inLabel(elements: string, marks: readonly Mark[], index: number): string {
  const { label, source } = itemAt(marks, index);
  if (label === undefined) return elements;
  const start =
    marks[index - 1]?.source === source ? '' : `<g role="img" aria-label="${escapeXml(label)}">\n`;
  return start + elements + (marks[index + 1]?.source === source ? '' : '\n</g>');
}

function markElements(mark: Mark, job: Job): string {
  const { canvas } = job;
  let elements = bareElements(mark, job);
  if (mark.clip) {
    const rectangle = `<rect${boxAttributes(mark.clip, canvas)}/>`;
    const id = canvas.define(
      rectangle,
      'clip',
      (newId) => `<clipPath id="${newId}">${rectangle}</clipPath>`,
    );
    elements = `<g clip-path="url(#${id})">${elements}</g>`;
  }
  return mark.comments ? [...xmlComments(mark.comments), elements].join('\n') : elements;
}

function bareElements(mark: Mark, { canvas, images, textAsOutlines, budget }: Job): string {
  switch (mark.kind) {
    case 'path':
      return pathElements(mark, canvas);
    case 'text':
      return textElements(mark, textAsOutlines, canvas, budget);
    case 'image':
      return imageElement(mark, images.get(mark.image) ?? '', canvas);
  }
}
