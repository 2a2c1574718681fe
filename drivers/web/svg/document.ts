import type { Budget } from '../../../src/budget.ts';
import { fingerprintOfParts } from '../../../src/fingerprint.ts';
import { MITER_LIMIT } from '../../../src/geometry/bounds.ts';
import { type Box, boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import type { PaperName } from '../../../src/model/paper.ts';
import { type Layer, layersOf } from '../../../src/scene/layers.ts';
import type { Mark, Page, Scene } from '../../../src/scene/scene.ts';
import { ByteWriter, decoded, writeLines } from '../../shared/byte-writer.ts';
import { formatNumber, formatNumbers } from '../../shared/numbers.ts';
import { sheetSize } from '../../shared/paper.ts';
import { xmlComments } from '../shared/xml.ts';
import { Canvas, Definitions, ID_PREFIX } from './canvas.ts';
import { encodeImages, writeImage } from './image.ts';
import { Shapes } from './shape.ts';
import { labelledGroup, Texts } from './text.ts';

const NAMESPACES = [
  'xmlns="http://www.w3.org/2000/svg"',
  'xmlns:xlink="http://www.w3.org/1999/xlink"',
  'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"',
].join(' ');
// Text is measured without kerning and ligatures, as every other language draws it.
const TEXT_STYLE = 'font-kerning:none;font-variant-ligatures:none';
const DEFAULTS = `fill="none" fill-rule="evenodd" stroke-miterlimit="${MITER_LIMIT}" style="${TEXT_STYLE}"`;

export async function writeSvg(
  scene: Scene,
  { textAsOutlines, paper }: { textAsOutlines: boolean; paper?: PaperName },
  budget: Budget,
): Promise<ByteWriter> {
  const [page] = scene.pages;
  const canvas = new Canvas(page.height);
  const definitions = new Definitions();
  const shapes = new Shapes(canvas, definitions);
  const texts = new Texts(canvas, shapes, budget);
  const images = await encodeImages(page.marks);
  const { out } = canvas;
  const writeMark = (mark: Mark): void => {
    if (mark.comments) out.lines(xmlComments(mark.comments));
    if (mark.clip) out.write`<g clip-path="url(#${clipId(mark.clip, page, definitions)})">`;
    if (mark.kind === 'path') shapes.write(mark);
    else if (mark.kind === 'text') texts.write(mark, textAsOutlines);
    else writeImage(mark, images.get(mark.image) ?? '', canvas, definitions);
    out.text(mark.clip ? '</g>\n' : '\n');
  };
  for (const layer of layersOf(page.marks)) writeLayer(layer, writeMark, out);

  const { width, height } = paper ? sheetSize(scene, { paper }) : page;
  const viewBox = formatNumbers([0, 0, page.width, page.height]);
  const size = `width="${formatNumber(width)}pt" height="${formatNumber(height)}pt" viewBox="${viewBox}"`;
  return withOwnIds(
    writeLines([
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<svg ${NAMESPACES}\n  ${size}\n  ${DEFAULTS}>`,
      ...xmlComments(scene.comments),
      ...(definitions.out.length > 0 ? ['<defs>', definitions.out, '</defs>'] : []),
      out,
      '</svg>',
    ]),
  );
}

function writeLayer(
  { depth, marks }: Layer,
  writeMark: (mark: Mark) => void,
  out: ByteWriter,
): void {
  const name = depth === undefined ? 'background' : `depth ${depth}`;
  out.write`<g id="${ID_PREFIX}${name.replace(' ', '')}" inkscape:groupmode="layer" inkscape:label="${name}">\n`;
  marks.forEach((mark, index) => {
    // The marks of a typeset label form a group, which a screen reader announces by its source.
    const { label, source } = mark;
    if (label !== undefined && marks[index - 1]?.source !== source) {
      out.lines([labelledGroup(label)]);
    }
    writeMark(mark);
    if (label !== undefined && marks[index + 1]?.source !== source) out.text('</g>\n');
  });
  out.text('</g>\n');
}

function clipId(clip: Box, { height }: Page, definitions: Definitions): string {
  const key = formatNumbers([clip.minX, height - clip.maxY, boxWidth(clip), boxHeight(clip)]);
  return definitions.idOf(key, 'clip', (id) => {
    const canvas = new Canvas(height);
    canvas.out.write`<clipPath id="${id}"><rect`;
    return canvas.box(clip).text('/></clipPath>');
  });
}

/** Ids come from the content, so those of two figures in one web page differ. */
function withOwnIds(document: ByteWriter): ByteWriter {
  // The fingerprint is that of the text. For ASCII the bytes give the same, several times faster.
  const parts = document.parts().map((part) => {
    const text = decoded(part);
    return text.length === part.length ? part : text;
  });
  const prefix = `fig-${fingerprintOfParts(parts)}-`;
  const placeholder = ID_PREFIX.charCodeAt(0);
  const out = new ByteWriter();
  for (let rest of document.parts()) {
    for (let at = rest.indexOf(placeholder); at >= 0; at = rest.indexOf(placeholder)) {
      out.bytes(rest.subarray(0, at)).text(prefix);
      rest = rest.subarray(at + 1);
    }
    out.bytes(rest);
  }
  return out;
}
