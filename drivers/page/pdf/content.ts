import { placement } from '../../../src/geometry/matrix.ts';
import { textStart } from '../../../src/scene/glyphs.ts';
import { imageMatrix } from '../../../src/scene/queries.ts';
import type { ImageMark, Mark, PathMark, TextMark } from '../../../src/scene/scene.ts';
import type { ByteWriter } from '../../shared/byte-writer.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { matrixOperands, Operators } from '../shared/operators.ts';
import { literalString } from '../shared/values.ts';
import type { Resources } from './resources.ts';

const MARKS_PER_PIECE = 500;

/** The content stream of one page, in pieces that are written as they are asked for. */
export function* pageContent(marks: readonly Mark[], resources: Resources): Generator<Uint8Array> {
  const operators = new Operators();
  const paintMark = (mark: Mark): void => {
    if (mark.kind === 'path') paintPath(mark, operators, resources);
    else if (mark.kind === 'text') showText(mark, operators, resources);
    else showImage(mark, operators.out, resources);
  };
  for (let first = 0; first < marks.length; first += MARKS_PER_PIECE) {
    marks.slice(first, first + MARKS_PER_PIECE).forEach((mark) => operators.paint(mark, paintMark));
    yield operators.out.take();
  }
}

function paintPath(mark: PathMark, operators: Operators, resources: Resources): void {
  const { path, fill, pattern, pen } = mark;
  const { out } = operators;
  const rule = mark.nonZero ? '' : '*';
  if (fill) operators.setColor('rg', fill);
  if (pen) {
    operators.setColor('RG', pen.color);
    operators.setPen(pen);
  }
  if (fill ?? !pattern) {
    path.walk(operators);
    if (fill) out.write`${pen && !pattern ? 'B' : 'f'}${rule}\n`;
    else out.text('S\n');
  }
  if (pattern) {
    out.write`q\n/Pattern cs ${resources.pattern(pattern)} scn\n`;
    path.walk(operators);
    out.write`${pen ? 'B' : 'f'}${rule}\nQ\n`;
  }
}

function showText(mark: TextMark, operators: Operators, { fonts }: Resources): void {
  const { out, state } = operators;
  const [a, b, c, d, x, y] = placement(textStart(mark), mark.angle);
  operators.setColor('rg', mark.color);
  out.text('BT\n');
  for (const entry of [a, b, c, d]) out.number(entry, 5).text(' ');
  out.write`${x} ${y} Tm\n`;
  for (const { font, codes, kern } of fonts.encode(mark.line)) {
    const selection = `${font} ${formatNumber(mark.size, 3)} Tf\n`;
    if (state.change('font', selection)) out.text(selection);
    if (kern === 0) out.write`${literalString(codes)}Tj\n`;
    else out.write`[${-kern}${literalString(codes)}]TJ\n`;
  }
  out.text('ET\n');
}

function showImage(mark: ImageMark, out: ByteWriter, resources: Resources): void {
  out.write`q\n${matrixOperands(imageMatrix(mark))} cm\n${resources.picture(mark.image)} Do\nQ\n`;
}
