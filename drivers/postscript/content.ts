import type { Image } from '../../src/images/image.ts';
import type { Pattern } from '../../src/model/style.ts';
import { textStart } from '../../src/scene/glyphs.ts';
import { cellPath, patternTile } from '../../src/scene/patterns.ts';
import { imageMatrix } from '../../src/scene/pictures/marks.ts';
import type { Mark, PathMark, TextMark } from '../../src/scene/scene.ts';
import { commentLines } from '../comments.ts';
import { formatNumber } from '../numbers.ts';
import {
  clipOperators,
  colorOperands,
  coordinates,
  GraphicsState,
  matrixOperands,
  pathOperators,
} from '../print/operators.ts';
import type { Fonts } from './fonts.ts';

export interface Resources {
  readonly fonts: Fonts;
  /** For each picture, the program that draws it in the unit square. */
  readonly pictures: ReadonlyMap<Image, string>;
}

/** In bytes, within DSC's limit on the length of a line. */
const COMMENT_PIECE = /.{1,200}/gs;

/** The blank keeps an author's comment from being taken for one of DSC's. */
export function commentOperators(comments: readonly string[] | undefined): string {
  return commentLines(comments)
    .flatMap((line) => Buffer.from(line).toString('latin1').match(COMMENT_PIECE) ?? [])
    .map((piece) => `% ${piece}\n`)
    .join('');
}

export function pageProgram(marks: readonly Mark[], resources: Resources): string {
  const state = new GraphicsState();
  const patterns = new Map<string, Pattern>();
  let program = '';
  for (const mark of marks) {
    if (mark.kind === 'path' && mark.pattern) patterns.set(patternKey(mark.pattern), mark.pattern);
    if (mark.comments) program += commentOperators(mark.comments);
    const operators = markOperators(mark, state, resources);
    if (mark.clip) state.forget();
    program += mark.clip ? `q\n${clipOperators(mark.clip)}${operators}Q\n` : operators;
  }
  return Array.from(patterns.values(), patternDefinition).join('') + program;
}

function markOperators(mark: Mark, state: GraphicsState, { fonts, pictures }: Resources): string {
  switch (mark.kind) {
    case 'path':
      return paintPath(mark, state);
    case 'text':
      return showText(mark, state, fonts);
    case 'image':
      return `q [${matrixOperands(imageMatrix(mark))}] concat\n${pictures.get(mark.image) ?? ''}Q\n`;
  }
}

function paintPath(mark: PathMark, state: GraphicsState): string {
  const { fill, pattern, pen } = mark;
  const filling = mark.nonZero ? 'f' : 'f*';
  let text = pathOperators(mark.path);
  if (fill) text += state.set('rg', colorOperands(fill));
  if (!pattern && !pen) return `${text}${filling}\n`;

  // Painting uses the path up, unless the state is saved and restored around it.
  if (fill) text += `q ${filling} Q\n`;
  if (pattern) text += `q ${patternKey(pattern)} setpattern ${filling} Q\n`;
  if (!pen) return `${text}n\n`;
  return `${text}${state.set('rg', colorOperands(pen.color))}${state.setPen(pen)}S\n`;
}

function showText(mark: TextMark, state: GraphicsState, fonts: Fonts): string {
  let text = `${state.set('rg', colorOperands(mark.color))}q ${coordinates(textStart(mark))} m`;
  if (mark.angle !== 0) text += ` ${formatNumber(mark.angle, 3)} rotate`;
  for (const { font, showing } of mark.line.runs.flatMap((run) => fonts.encode(run))) {
    text += `\n/${font} ${formatNumber(mark.size, 3)} Tf\n${showing}`;
  }
  return `${text} Q\n`;
}

const patternKey = ({ name, color }: Pattern): string => `${name}-${color.replace('#', '')}`;

function patternDefinition(pattern: Pattern): string {
  const tile = patternTile(pattern.name);
  const { width, height, lineWidth } = tile;
  return `/${patternKey(pattern)} <<
/PatternType 1 /PaintType 1 /TilingType 2 /BBox [0 0 ${width} ${height}] /XStep ${width} /YStep ${height}
/PaintProc { pop ${colorOperands(pattern.color)} rg ${lineWidth} w 0 J 0 j [] 0 d
${pathOperators(cellPath(tile))}S } >> matrix makepattern def
`;
}
