import { platform } from '#platform';
import { FigconvertError, quote } from '../../../src/diagnostics.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import { centeredOnMeetingPoint, meetingPointOf } from '../../../src/scene/queries.ts';
import type { Page, Scene, TextMark } from '../../../src/scene/scene.ts';
import type { DriverContext, Output } from '../../driver.ts';
import { isOnPaper } from '../../page/shared/options.ts';
import { type ByteWriter, writeEach } from '../../shared/byte-writer.ts';
import { ColorNames } from '../shared/colors.ts';
import { grouped, markComments, texFile, usePackages } from '../shared/document.ts';
import { pictureEnvironment, put } from '../shared/environments.ts';
import { anchored } from '../shared/insets.ts';
import { companionForLatex } from '../shared/pictures.ts';
import { texBody } from '../shared/text.ts';
import { coveredLabel, layersOfPair } from './layers.ts';
import type { Graphic, GraphicSettings, LabelSettings, Pairing } from './options.ts';
import { provideSetFigFont, setFigFont } from './set-fig-font.ts';

export function writeGraphic(
  { graphic, otherHalf }: Pairing,
  scene: Scene,
  settings: GraphicSettings,
  context: DriverContext,
): Promise<Output> {
  const hasOwnBox = (settings.boundingBox ?? settings.relativeBox) !== undefined;
  // EPS ignores the options for paper.
  if (hasOwnBox || (graphic.capabilities.pages && isOnPaper(settings))) {
    context.report.warn('a box or a paper of its own may move the graphic against its labels', {
      hint: 'for a margin, give -b to both halves',
    });
  }
  if (settings.pair) {
    const name = outputFile('--pair', context);
    const labelSettings = { layers: settings.layers, graphic: companionForLatex(name, context) };
    const labels = labelFile(graphic, scene, labelSettings, context);
    context.addCompanion(otherHalf.fileName(name), labels);
  }
  return graphicFile(graphic, scene, settings, context);
}

export async function writeLabels(
  { graphic, otherHalf }: Pairing,
  scene: Scene,
  settings: LabelSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  if (!settings.pair) return labelFile(graphic, scene, settings, context);
  const name = otherHalf.fileName(outputFile('--pair', context));
  const { layers } = settings;
  context.addCompanion(name, await graphicFile(graphic, scene, { layers }, context, name));
  const link = settings.graphic ?? companionForLatex(name, context);
  return labelFile(graphic, scene, { ...settings, graphic: link }, context);
}

function outputFile(option: string, { outputName }: DriverContext): string {
  if (outputName !== undefined) return platform.paths.basename(outputName);
  throw new FigconvertError(`${option} names further files after the output, which has no name`, {
    hint: 'name an output file',
  });
}

/** Layers are pages or, in a language that has none, further files. */
async function graphicFile(
  graphic: Graphic,
  scene: Scene,
  settings: GraphicSettings,
  context: DriverContext,
  name?: string,
): Promise<Output> {
  const page = centeredOnMeetingPoint(scene.pages[0]);
  const layers = layersOfPair(page.marks, settings.layers);
  const lowest = { ...page, marks: itemAt(layers, 0).graphics };
  const clear = { ...page, background: undefined, grid: undefined };
  const upper = layers.slice(1).map(({ graphics }) => ({ ...clear, marks: graphics }));
  const write = (first: Page, ...rest: Page[]): Output | Promise<Output> =>
    graphic.write({ ...scene, pages: [first, ...rest] }, settings, context);

  if (graphic.capabilities.pages) return write(lowest, ...upper);
  for (const [index, layer] of upper.entries()) {
    const file = layerFile(name ?? outputFile('--layers', context), index + 2);
    context.addCompanion(file, await write(layer));
  }
  return write(lowest);
}

/** The second layer of `x.eps` is `x-2.eps`. LaTeX may be given the name without its suffix. */
const layerFile = (name: string, number: number): string =>
  name.replace(/(\.(eps|ps|pstex))?$/i, `-${number}$&`);

function includeLayer(graphic: Graphic, name: string, number: number): string {
  if (number === 1) return `\\includegraphics{${name}}`;
  if (graphic.capabilities.pages) return `\\includegraphics[page=${number}]{${name}}`;
  return `\\includegraphics{${layerFile(name, number)}}`;
}

function labelFile(
  graphic: Graphic,
  scene: Scene,
  settings: LabelSettings,
  context: DriverContext,
): ByteWriter {
  const [page] = scene.pages;
  const { graphic: name, documentFont, verbose } = settings;
  checkLayers(page, settings, context);
  const colors = new ColorNames();
  const putLabel = (mark: TextMark): string[] => {
    const body = texBody(mark, { texFonts: true }, context);
    const text = setFigFont(mark, documentFont) + colors.selection(mark.color) + body;
    const box = anchored(mark, text);
    return [...markComments(mark, verbose), put({ position: mark.position, box })];
  };
  const putLayer = (number: number): string[] => {
    if (!name) return [];
    const box = `\\makebox(0,0){${includeLayer(graphic, name, number)}}`;
    return [put({ position: meetingPointOf(page), box })];
  };

  const layers = layersOfPair(page.marks, settings.layers);
  const body = writeEach(layers.entries(), ([index, { labels }]) => [
    ...putLayer(index + 1),
    ...labels.flatMap(putLabel),
  ]);
  const setup = [...provideSetFigFont(documentFont), ...colors.setup()];
  const figure = grouped([...setup, ...pictureEnvironment(page, body)]);
  const isTurned = layers.some(({ labels }) => labels.some(({ angle }) => angle !== 0));
  const packages = [
    ...(name || isTurned ? ['graphicx'] : []),
    ...(colors.needPackage() ? ['color'] : []),
  ];
  return texFile(scene, usePackages(packages), figure, {});
}

function checkLayers(
  { marks }: Page,
  { layers, graphic }: LabelSettings,
  { report, budget }: DriverContext,
): void {
  if (layers && !graphic) {
    throw new FigconvertError("--layers needs the graphic's name", { hint: 'add -p or --pair' });
  }
  const covered = layers ? undefined : coveredLabel(marks, budget);
  if (!covered) return;
  const { content, source } = covered;
  report.warn(`the label ${quote(content)} shows over a shape that covers it in the drawing`, {
    line: source?.line,
    hint: 'give --layers to both halves',
  });
}
