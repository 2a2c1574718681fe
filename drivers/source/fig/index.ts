import { itemAt } from '../../../src/geometry/list.ts';
import { sceneOptions } from '../../../src/scene/options.ts';
import { selectPages } from '../../../src/scene/queries.ts';
import { withScaledLines } from '../../../src/scene/restyle.ts';
import { defineFigureDriver } from '../../driver.ts';

export const fig = defineFigureDriver({
  names: ['fig'],
  description: 'clean Fig 3.2, to edit in xfig',
  suffixes: ['.fig'],
  options: { page: sceneOptions.page, lineScale: sceneOptions.lineScale },
  async writeFigure(original, { page, lineScale }, { report }) {
    const figure = withScaledLines(original, lineScale);
    const pages = selectPages(figure.pages, { page, several: false, language: 'fig', report });
    const { writeFig } = await import('./document.ts');
    return writeFig(figure, itemAt(pages, 0), report);
  },
});
