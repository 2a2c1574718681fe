import { itemAt } from '../geometry/list.ts';
import type { Figure } from '../model/figure.ts';
import { defaultPaper } from '../model/paper.ts';
import { showsAll } from './capabilities.ts';
import type { FigureRequest, SceneRequest } from './request.ts';
import { PagePainter } from './marks/painter.ts';
import { drawToScale, statedMagnification } from './page/magnification.ts';
import { layOutPage, overlayPages } from './page/layout.ts';
import { drawHalfOfPair } from './page/pair.ts';
import { createPenPool } from './marks/pens.ts';
import type { Page, Scene } from './scene.ts';
import { selectPages } from './select/pages.ts';
import { TextSetter } from './marks/text/setter.ts';

/** Works out, once for all languages, what is on the page. */
export async function buildScene(
  figure: Figure,
  sceneRequest: Omit<SceneRequest, 'sharePen'>,
): Promise<Scene> {
  // With the spread first, V8 would give each request a class of its own, which slows all its users.
  const request: FigureRequest = { figure, sharePen: createPenPool(), ...sceneRequest };
  const { settings, capabilities, language, report } = request;
  const selection = { page: settings.page, several: capabilities.pages ?? false, language, report };
  const selected = selectPages(figure.pages, selection);
  const text = await TextSetter.create(request, selected);
  const painters = selected.map((page) => new PagePainter(page, request, text));
  await loadPictures(painters, request);

  const { drawings, magnification } =
    capabilities.text === 'tex-labels'
      ? await drawHalfOfPair(itemAt(selected, 0), itemAt(painters, 0), request)
      : drawToScale(painters, request);
  text.reportMissingCharacters();
  if (drawings.every(({ box }) => !box)) {
    const reason =
      settings.depths === undefined ? 'has no objects' : 'has no objects at these depths';
    report.warn(`the drawing ${reason}; the figure is empty`);
  }

  const pages: Page[] = [];
  for (const drawing of drawings) {
    let page = layOutPage(drawing, magnification, request);
    if (!showsAll(page.marks, capabilities)) {
      page = (await import('./fallbacks/index.ts')).applyFallbacks(page, request);
    }
    const hasOverlays = settings.overlays && capabilities.pages;
    pages.push(...(hasOverlays ? overlayPages(page, request.budget) : [page]));
  }
  return {
    pages: [itemAt(pages, 0), ...pages.slice(1)],
    comments: figure.comments ?? [],
    units: figure.units ?? 'inches',
    magnification,
    paper: figure.paper ?? defaultPaper(figure.units ?? 'inches'),
    transparentColor: figure.transparentColor,
  };
}

async function loadPictures(painters: PagePainter[], request: FigureRequest): Promise<void> {
  const isSkipped = request.settings.skipPictures ?? request.capabilities.drawsNothing;
  if (isSkipped || painters.every(({ pictures }) => pictures.size === 0)) return;
  const { PictureLoader } = await import('./marks/pictures/load.ts');
  const loader = new PictureLoader(request);
  for (const { pictures } of painters) {
    for (const picture of pictures.keys()) {
      pictures.set(picture, await loader.load(picture, statedMagnification(request)));
    }
  }
}
