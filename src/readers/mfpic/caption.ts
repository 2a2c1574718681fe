import { type Box, boxCenter, boxWidth, Extent } from '../../geometry/box.ts';
import { BP_PER_PT } from '../../model/units.ts';
import { braced, tokenize } from '../../text/tex/tokens.ts';
import { DEPTH } from '../shared/tex/context.ts';
import { linesOf, measure } from './lettering.ts';
import type { Caption, Mfpic } from './state.ts';

/** In bp: MetaPost's numbers are coarse enough that what lies a hair beyond a whole bp may not. */
const ROUNDING_ERROR = 1e-4;

/** As a PostScript file states its box. */
function inWholePoints({ minX, minY, maxX, maxY }: Box): Box {
  const down = (value: number): number => Math.floor(value + ROUNDING_ERROR);
  return { minX: down(minX), minY: down(minY), maxX: -down(-maxX), maxY: -down(-maxY) };
}

/** Centred under all else: on one line if it fits, and otherwise as a paragraph. */
export async function addCaption(
  { text, widest, lineWidth, place }: Caption,
  frame: Box,
  mfpic: Mfpic,
): Promise<void> {
  const { settings, picture } = mfpic;
  const room = new Extent();
  room.addBox(settings.hasTrueBox ? inWholePoints(picture.canvas.inkBox ?? frame) : frame);
  room.addBox(picture.canvas.labelExtent.box);
  // TeX sets it in any case, and nothing follows it.
  settings.hasMetapostLabels = false;
  const width = boxWidth(room) / BP_PER_PT;
  const lines = linesOf(text);
  const isParagraph = lines.length > 1 || text.includes('\\centerline');
  let label = isParagraph ? undefined : await measure(text, mfpic);
  if (!label || label.width > widest * width) {
    const ragged = settings.hasRaggedCaptions ? ['\\raggedright'] : [];
    const shape = settings.centersCaptions ? ['\\centering'] : ragged;
    // LaTeX's own \\ cannot follow a \centerline.
    const paragraphs = lines.flatMap((line, index) => (index > 0 ? ['\\par', ...line] : line));
    const box = tokenize(`\\parbox[t]{${(lineWidth * width).toFixed(2)}pt}`);
    label = await measure([...box, ...braced([...shape, ...paragraphs])], mfpic);
  }
  const { content, ...lettering } = label.text;
  const y = room.minY - mfpic.length('mfpiccaptionskip') - label.height * BP_PER_PT;
  picture.canvas.add({
    kind: 'label',
    content,
    position: { x: boxCenter(room).x, y },
    lettering: { ...lettering, align: 'center', depth: DEPTH.labels, line: place.line },
  });
}
