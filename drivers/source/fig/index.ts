import { fromByteString } from '../../../src/bytes.ts';
import type { Reporter } from '../../../src/diagnostics.ts';
import { boxCorners, Extent } from '../../../src/geometry/box.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import { MAX_DEPTH, STANDARD_RESOLUTION, TRANSPARENT } from '../../../src/model/fig-codes.ts';
import type { Figure, FigureObject, Page } from '../../../src/model/figure.ts';
import { defaultPaper } from '../../../src/model/paper.ts';
import { sceneOptions } from '../../../src/scene/options.ts';
import { selectPages } from '../../../src/scene/queries.ts';
import { withScaledLines } from '../../../src/scene/restyle.ts';
import { defineFigureDriver, type Output } from '../../driver.ts';
import { writeLines } from '../../shared/byte-writer.ts';
import { FigFile } from './file.ts';
import { figComments, writeObjects } from './objects.ts';
import { real } from './style.ts';

export const fig = defineFigureDriver({
  names: ['fig'],
  description: 'clean Fig 3.2, to edit in xfig',
  suffixes: ['.fig'],
  options: { page: sceneOptions.page, lineScale: sceneOptions.lineScale },
  writeFigure(original, { page, lineScale }, { report }) {
    const figure = withScaledLines(original, lineScale);
    const pages = selectPages(figure.pages, { page, several: false, language: 'fig', report });
    return writeFig(figure, itemAt(pages, 0), report);
  },
});

const PERCENT = 100;
/** The origin is at the top left. No other coordinate system has ever worked. */
const COORDINATE_SYSTEM = 2;

function writeFig(figure: Figure, page: Page, report: Reporter): Output {
  const fig = new FigFile(figure, page, report);
  const records: string[] = [];
  writeObjects([...page.objects, ...frameOf(page)], records, new Extent(), fig);
  // The header may add a colour, so it comes before their list.
  const lines = [...header(figure, fig), ...fig.colors.definitions(), ...records];
  if (fig.strings.encoding === 'utf8') return writeLines(lines);
  return fromByteString(`${lines.join('\n')}\n`);
}

/** An invisible box keeps a page of fixed size from shrinking to its contents. */
function frameOf({ frame }: Page): FigureObject[] {
  if (!frame) return [];
  const [from, , to] = boxCorners(frame);
  return [{ kind: 'rectangle', depth: MAX_DEPTH, from, to, comments: ['The edges of the page'] }];
}

function header(figure: Figure, { colors, strings }: FigFile): string[] {
  const {
    units = 'inches',
    magnification = 1,
    paper = defaultPaper(units),
    transparentColor,
  } = figure;
  let transparent: number = TRANSPARENT.none;
  if (transparentColor === 'background') transparent = TRANSPARENT.background;
  else if (transparentColor) transparent = colors.number(transparentColor);
  return [
    '#FIG 3.2  Produced by figconvert',
    ...(strings.encoding === 'utf8' ? ['#encoding: UTF-8'] : []),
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
