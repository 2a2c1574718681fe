import type { Pattern } from '../../../src/model/style.ts';
import { textStart } from '../../../src/scene/glyphs.ts';
import { cellPath, imageMatrix, patternTile } from '../../../src/scene/queries.ts';
import type { ImageMark, Mark, PathMark, TextMark } from '../../../src/scene/scene.ts';
import { EM } from '../../../src/text/face.ts';
import { ByteWriter, encoded, type OutputLine, writeEach } from '../../shared/byte-writer.ts';
import { commentLines } from '../../shared/comments.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { colorOperands, matrixOperands, Operators, pathOperators } from '../shared/operators.ts';
import type { Pictures } from '../shared/postscript-pictures.ts';
import type { Fonts } from './fonts.ts';

/** In bytes, within DSC's limit on the length of a line. */
const COMMENT_PIECE = 200;

/** The blank keeps an author's comment from being taken for one of DSC's. */
export function commentOperators(
  comments: readonly string[] | undefined,
  out = new ByteWriter(),
): ByteWriter {
  for (const line of commentLines(comments)) {
    const bytes = encoded(line);
    for (let at = 0; at < bytes.length; at += COMMENT_PIECE) {
      const piece = bytes.subarray(at, at + COMMENT_PIECE);
      out.text('% ').bytes(piece).text('\n');
    }
  }
  return out;
}

export function pageProgram(marks: readonly Mark[], fonts: Fonts, pictures: Pictures): ByteWriter {
  const operators = new Operators();
  const paintMark = (mark: Mark): void => {
    if (mark.kind === 'path') paintPath(mark, operators);
    else if (mark.kind === 'text') showText(mark, operators, fonts);
    else showImage(mark, operators.out, pictures);
  };
  const patterns = new Map<string, Pattern>();
  for (const mark of marks) {
    if (mark.kind === 'path' && mark.pattern) patterns.set(patternKey(mark.pattern), mark.pattern);
    if (mark.comments) commentOperators(mark.comments, operators.out);
    operators.paint(mark, paintMark);
  }
  return writeEach(patterns.values(), patternDefinition).append(operators.out);
}

function paintPath(mark: PathMark, operators: Operators): void {
  const { path, fill, pattern, pen } = mark;
  const { out } = operators;
  const filling = mark.nonZero ? 'f' : 'f*';
  path.walk(operators);
  if (fill) operators.setColor('rg', fill);
  if (!pattern && !pen) {
    out.write`${filling}\n`;
    return;
  }

  // Painting uses the path up, unless the state is saved and restored around it.
  if (fill) out.write`q ${filling} Q\n`;
  if (pattern) out.write`q ${patternKey(pattern)} setpattern ${filling} Q\n`;
  if (pen) {
    operators.setColor('rg', pen.color);
    operators.setPen(pen);
  }
  out.text(pen ? 'S\n' : 'n\n');
}

function showText(mark: TextMark, operators: Operators, fonts: Fonts): void {
  const { out } = operators;
  const { x, y } = textStart(mark);
  operators.setColor('rg', mark.color);
  out.write`q ${x} ${y} m`;
  if (mark.angle !== 0) out.write` ${formatNumber(mark.angle, 3)} rotate`;
  for (const run of mark.line.runs) {
    if (run.kern) out.write`\n${formatNumber((run.kern * mark.size) / EM, 3)} 0 rmoveto`;
    for (const { font, showing } of fonts.encode(run)) {
      out.write`\n/${font} ${formatNumber(mark.size, 3)} Tf\n${showing}`;
    }
  }
  out.text(' Q\n');
}

function showImage(mark: ImageMark, out: ByteWriter, { programs }: Pictures): void {
  const placing = `q [${matrixOperands(imageMatrix(mark))}] concat`;
  out.lines([placing, programs.get(mark.image) ?? '', 'Q']);
}

const patternKey = ({ name, color }: Pattern): string => `${name}-${color.replace('#', '')}`;

function patternDefinition(pattern: Pattern): OutputLine[] {
  const tile = patternTile(pattern.name);
  const { width, height, lineWidth } = tile;
  return [
    `/${patternKey(pattern)} <<`,
    `/PatternType 1 /PaintType 1 /TilingType 2 /BBox [0 0 ${width} ${height}] /XStep ${width} /YStep ${height}`,
    `/PaintProc { pop ${colorOperands(pattern.color)} rg ${lineWidth} w 0 J 0 j [] 0 d`,
    pathOperators(cellPath(tile)),
    'S } >> matrix makepattern def',
  ];
}
