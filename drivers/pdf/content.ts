import { placement } from '../../src/geometry/matrix.ts';
import { textStart } from '../../src/scene/glyphs.ts';
import { imageMatrix } from '../../src/scene/pictures/marks.ts';
import type { ImageMark, Mark, PathMark, TextMark } from '../../src/scene/scene.ts';
import { formatNumber } from '../numbers.ts';
import {
  clipOperators,
  colorOperands,
  GraphicsState,
  matrixOperands,
  pathOperators,
} from '../print/operators.ts';
import { literalString } from '../print/strings.ts';
import type { Resources } from './resources.ts';

/** The content stream of one page. */
export function pageContent(marks: readonly Mark[], resources: Resources): string {
  const state = new GraphicsState();
  let content = '';
  for (const mark of marks) {
    const operators = markOperators(mark, state, resources);
    if (mark.clip) state.forget();
    content += mark.clip ? `q\n${clipOperators(mark.clip)}${operators}Q\n` : operators;
  }
  return content;
}

function markOperators(mark: Mark, state: GraphicsState, resources: Resources): string {
  switch (mark.kind) {
    case 'path':
      return paintPath(mark, state, resources);
    case 'text':
      return showText(mark, state, resources);
    case 'image':
      return showImage(mark, resources);
  }
}

function paintPath(mark: PathMark, state: GraphicsState, resources: Resources): string {
  const { fill, pattern, pen } = mark;
  const path = pathOperators(mark.path);
  const rule = mark.nonZero ? '' : '*';
  const setup =
    (fill ? state.set('rg', colorOperands(fill)) : '') +
    (pen ? state.set('RG', colorOperands(pen.color)) + state.setPen(pen) : '');
  if (!pattern) return `${setup}${path}${fill ? (pen ? 'B' : 'f') + rule : 'S'}\n`;

  const under = fill ? `${path}f${rule}\n` : '';
  const tiling = `/Pattern cs ${resources.pattern(pattern)} scn\n`;
  return `${setup}${under}q\n${tiling}${path}${pen ? 'B' : 'f'}${rule}\nQ\n`;
}

function showText(mark: TextMark, state: GraphicsState, { fonts }: Resources): string {
  let text = state.set('rg', colorOperands(mark.color));
  text += `BT\n${matrixOperands(placement(textStart(mark), mark.angle), 5)} Tm\n`;
  for (const { font, codes } of mark.line.runs.flatMap((run) => fonts.encode(run))) {
    text += state.set('Tf', `${font} ${formatNumber(mark.size, 3)}`);
    text += `${literalString(codes)}Tj\n`;
  }
  return `${text}ET\n`;
}

function showImage(mark: ImageMark, resources: Resources): string {
  return `q\n${matrixOperands(imageMatrix(mark))} cm\n${resources.picture(mark.image)} Do\nQ\n`;
}
