import { fingerprintOfParts } from '../../../src/fingerprint.ts';
import { MITER_LIMIT } from '../../../src/geometry/bounds.ts';
import type { PaperName } from '../../../src/model/paper.ts';
import { layersOf } from '../../../src/scene/layers.ts';
import type { Scene } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { ByteWriter, decoded, writeLines } from '../../shared/byte-writer.ts';
import { formatNumber, formatNumbers } from '../../shared/numbers.ts';
import { sheetSize } from '../../shared/paper.ts';
import { escapeXml, xmlComments } from '../shared/xml.ts';
import { Body } from './body.ts';
import { Canvas, Definitions, ID_PREFIX, OWN_ID_START } from './canvas.ts';
import { encodeImages } from './image.ts';
import { Shapes } from './shape.ts';
import { Inheritance, INITIAL_STYLE, type Style } from './style.ts';
import { type TextMode, Texts } from './text.ts';
import { titleOf } from './title.ts';

const NAMESPACES = [
  'xmlns="http://www.w3.org/2000/svg"',
  'xmlns:xlink="http://www.w3.org/1999/xlink"',
  'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"',
].join(' ');
// Text is measured without kerning and ligatures, as every other language draws it.
const TEXT_STYLE = 'font-kerning:none;font-variant-ligatures:none';
/** An embedded face is as bold and as slanted as it should be, and its widths must not be rounded. */
const EMBEDDED_TEXT_STYLE = `${TEXT_STYLE};font-synthesis:none;text-rendering:geometricPrecision`;
/** The root states these, unless most elements want something else. */
const USUAL_STYLE: Style = { fill: 'none', 'fill-rule': 'evenodd' };

export async function writeSvg(
  scene: Scene,
  { text, paper }: { text: TextMode; paper?: PaperName },
  { budget, fileName }: DriverContext,
): Promise<ByteWriter> {
  const [page] = scene.pages;
  const fonts =
    text === 'embedded'
      ? await (await import('./embedded-fonts.ts')).embedFonts(page.marks)
      : undefined;
  const canvas = new Canvas(page.height);
  const definitions = new Definitions();
  if (fonts?.rules.length) definitions.out.lines(['<style>', ...fonts.rules, '</style>']);
  const shapes = new Shapes(canvas, definitions);
  const texts = new Texts(canvas, shapes, { mode: text, families: fonts?.families }, budget);
  const images = await encodeImages(page.marks);
  const body = new Body({ canvas, definitions, shapes, texts, images });

  const shared = body.sharedStyle(
    page.marks,
    new Inheritance({ ...INITIAL_STYLE, ...USUAL_STYLE }),
  );
  const root = new Inheritance(INITIAL_STYLE).handDown({ ...USUAL_STYLE, ...shared });
  for (const layer of layersOf(page.marks)) body.writeLayer(layer, root.inner);

  const { width, height } = paper ? sheetSize(scene, { paper }) : page;
  const viewBox = formatNumbers([0, 0, page.width, page.height]);
  const size = `width="${formatNumber(width)}pt" height="${formatNumber(height)}pt" viewBox="${viewBox}"`;
  const style = `stroke-miterlimit="${MITER_LIMIT}" style="${fonts ? EMBEDDED_TEXT_STYLE : TEXT_STYLE}"`;
  const title = titleOf(scene.comments, fileName);
  return withOwnIds(
    writeLines([
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<svg ${NAMESPACES}\n  ${size}\n ${root.attributes}\n  ${style}>`,
      ...(title === undefined ? [] : [`<title>${escapeXml(title)}</title>`]),
      ...xmlComments(scene.comments),
      ...(definitions.out.length > 0 ? ['<defs>', definitions.out, '</defs>'] : []),
      canvas.out,
      '</svg>',
    ]),
  );
}

/** Ids come from the content, so those of two figures in one web page differ. */
function withOwnIds(document: ByteWriter): ByteWriter {
  // The fingerprint is that of the text. For ASCII the bytes give the same, several times faster.
  const parts = document.parts().map((part) => {
    const text = decoded(part);
    return text.length === part.length ? part : text;
  });
  const prefix = `${OWN_ID_START}${fingerprintOfParts(parts)}-`;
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
