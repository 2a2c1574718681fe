import { FigconvertError } from '../diagnostics.ts';
import { itemAt } from '../geometry/list.ts';
import type { Page as FigurePage, Figure } from '../model/figure.ts';
import type { Paper } from '../model/paper.ts';
import type { FigureRequest, SceneRequest } from './context.ts';
import { PagePainter } from './drawing.ts';
import { Budget } from './fallbacks/budget.ts';
import { applyFallbacks } from './fallbacks/index.ts';
import { drawToScale, statedMagnification } from './magnification.ts';
import { layOutPage, overlayPages } from './page.ts';
import { PictureLoader } from './pictures/load.ts';
import type { Scene } from './scene.ts';
import { TextSetter } from './text.ts';

/** Works out, once for all languages, what is on the page. */
export async function buildScene(figure: Figure, sceneRequest: SceneRequest): Promise<Scene> {
  const request: FigureRequest = { ...sceneRequest, figure };
  const text = await TextSetter.create(request);
  const painters = selectPages(request).map((page) => new PagePainter(page, request, text));
  const loader = new PictureLoader(request);
  for (const painter of painters) await painter.loadPictures(loader, statedMagnification(request));

  const { drawings, magnification } = drawToScale(painters, request);
  text.reportMissingCharacters();
  if (drawings.every(({ box }) => !box)) {
    const reason =
      request.settings.depths === undefined ? 'has no objects' : 'has no objects at these depths';
    request.report.warn(`the drawing ${reason}; the figure is empty`);
  }

  const budget = new Budget();
  const pages = drawings
    .map((drawing) => applyFallbacks(layOutPage(drawing, magnification, request), request, budget))
    .flatMap((page) =>
      request.settings.overlays && request.capabilities.pages ? overlayPages(page) : [page],
    );
  return {
    pages: [itemAt(pages, 0), ...pages.slice(1)],
    comments: figure.comments ?? [],
    units: figure.units ?? 'inches',
    magnification,
    paper: figure.paper ?? defaultPaper(figure),
    transparentColor: figure.transparentColor,
  };
}

function selectPages({
  figure: { pages },
  settings,
  capabilities,
  language,
  report,
}: FigureRequest): FigurePage[] {
  if (settings.page !== undefined) {
    const page = pages[settings.page - 1];
    if (page) return [page];
    throw new FigconvertError(`there is no page ${settings.page}: the drawing has ${pages.length}`);
  }
  if (capabilities.pages || pages.length === 1) return pages;
  report.warn(`the drawing has ${pages.length} pages, and ${language} holds only the first`, {
    hint: 'choose another with --page N, or convert to pdf for all of them',
  });
  return pages.slice(0, 1);
}

function defaultPaper({ units }: Figure): Paper {
  return {
    size: units === 'metric' ? 'A4' : 'Letter',
    landscape: false,
    centered: true,
    tiled: false,
  };
}
