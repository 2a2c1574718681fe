import { sceneOptions } from '../../../src/scene/options.ts';
import { withScaledLines } from '../../../src/scene/restyle.ts';
import { selectPages } from '../../../src/scene/select/pages.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import { defineFigureDriver } from '../../driver.ts';
import { writeFig } from './document.ts';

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
