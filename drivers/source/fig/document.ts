import { fromByteString } from '../../../src/bytes.ts';
import type { Reporter } from '../../../src/diagnostics.ts';
import { boxCorners, Extent } from '../../../src/geometry/box.ts';
import { MAX_DEPTH, STANDARD_RESOLUTION, TRANSPARENT } from '../../../src/model/fig-codes.ts';
import type { Figure, FigureObject, Page } from '../../../src/model/figure.ts';
import { defaultPaper } from '../../../src/model/paper.ts';
import type { Output } from '../../driver.ts';
import { writeLines } from '../../shared/byte-writer.ts';
import { FigFile } from './file.ts';
import { figComments, writeObjects } from './objects.ts';
import { real } from './style.ts';

const PERCENT = 100;
/** The origin is at the top left. No other coordinate system has ever worked. */
const COORDINATE_SYSTEM = 2;

export function writeFig(figure: Figure, page: Page, report: Reporter): Output {
  const file = new FigFile(figure, page, report);
  const records: string[] = [];
  writeObjects([...page.objects, ...frameOf(page)], records, new Extent(), file);
  // The header may add a colour, so it comes before their list.
  const lines = [...header(figure, file), ...file.colors.definitions(), ...records];
  return file.inUtf8 ? writeLines(lines) : fromByteString(`${lines.join('\n')}\n`);
}

/** An invisible box keeps a page of fixed size from shrinking to its contents. */
function frameOf({ frame }: Page): FigureObject[] {
  if (!frame) return [];
  const [from, , to] = boxCorners(frame);
  return [{ kind: 'rectangle', depth: MAX_DEPTH, from, to, comments: ['The edges of the page'] }];
}

function header(figure: Figure, { colors, inUtf8 }: FigFile): string[] {
  const { units = 'inches', magnification = 1, transparentColor } = figure;
  const paper = figure.paper ?? defaultPaper(units);
  let transparent: number = TRANSPARENT.none;
  if (transparentColor === 'background') transparent = TRANSPARENT.background;
  else if (transparentColor) transparent = colors.number(transparentColor);
  return [
    '#FIG 3.2  Produced by figconvert',
    ...(inUtf8 ? ['#encoding: UTF-8'] : []),
    paper.landscape ? 'Landscape' : 'Portrait',
    paper.centered ? 'Center' : 'Flush left',
    units === 'metric' ? 'Metric' : 'Inches',
    paper.size,
    real(magnification * PERCENT, 2),
    paper.tiled ? 'Multiple' : 'Single',
    String(transparent),
    ...figComments(figure.comments),
    `${STANDARD_RESOLUTION} ${COORDINATE_SYSTEM}`,
  ];
}
