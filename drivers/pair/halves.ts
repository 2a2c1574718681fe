import { basename } from 'node:path';
import { FigconvertError } from '../../src/diagnostics.ts';
import { ORIGIN } from '../../src/geometry/point.ts';
import { documentStyle } from '../../src/model/fonts.ts';
import type { Mark, Scene, TextMark } from '../../src/scene/scene.ts';
import type { DriverContext, Output } from '../driver.ts';
import { ColorNames } from '../tex/colors.ts';
import { markComments } from '../tex/comments.ts';
import { grouped, texFile, usePackages } from '../tex/document.ts';
import { sizeAndLeading } from '../tex/fonts.ts';
import { anchored } from '../tex/insets.ts';
import { pictureEnvironment, put } from '../tex/picture-environment.ts';
import { companionForLatex } from '../tex/pictures.ts';
import { texText } from '../tex/text.ts';
import type { LabelSettings, Pairing } from './index.ts';

const FAMILIES = { roman: '\\rmdefault', sans: '\\sfdefault', typewriter: '\\ttdefault' } as const;

// A document may bring its own \SetFigFont, and must find the arguments that fig2dev gives it.
const SET_FONT =
  '\\providecommand\\SetFigFont[5]{\\fontsize{#1}{#2pt}\\fontfamily{#3}\\fontseries{#4}\\fontshape{#5}\\selectfont}%';
const SET_SIZE = '\\providecommand\\SetFigFont[2]{\\fontsize{#1}{#2pt}\\selectfont}%';

const isLabel = (mark: Mark): mark is TextMark => mark.kind === 'text' && mark.setByTex;

export function writeGraphic(
  { graphic, otherHalf }: Pairing,
  scene: Scene,
  settings: { pair?: boolean },
  context: DriverContext,
): Output | Promise<Output> {
  if (settings.pair) {
    const name = outputFile(context);
    const labels = labelFile(scene, { graphic: companionForLatex(name, context) }, context);
    context.addCompanion(otherHalf.fileName(name), labels);
  }
  return graphic.write(withoutLabels(scene), settings, context);
}

export async function writeLabels(
  { graphic, otherHalf }: Pairing,
  scene: Scene,
  settings: LabelSettings,
  context: DriverContext,
): Promise<string> {
  if (!settings.pair) return labelFile(scene, settings, context);
  const name = otherHalf.fileName(outputFile(context));
  context.addCompanion(name, await graphic.write(withoutLabels(scene), {}, context));
  return labelFile(
    scene,
    { ...settings, graphic: settings.graphic ?? companionForLatex(name, context) },
    context,
  );
}

function outputFile({ outputName }: DriverContext): string {
  if (outputName !== undefined) return basename(outputName);
  throw new FigconvertError('--pair names the other half after the output, which has no name', {
    hint: 'name an output file',
  });
}

function withoutLabels(scene: Scene): Scene {
  const [page] = scene.pages;
  return { ...scene, pages: [{ ...page, marks: page.marks.filter((mark) => !isLabel(mark)) }] };
}

function labelFile(scene: Scene, settings: LabelSettings, context: DriverContext): string {
  const [page] = scene.pages;
  const { graphic, documentFont } = settings;
  const colors = new ColorNames();
  const labels = page.marks.filter(isLabel);
  const body = labels.flatMap((mark) => {
    const { body: source } = texText(mark, { texFonts: true }, context);
    const text = setFigFont(mark, documentFont) + colors.selection(mark.color) + source;
    return [...markComments(mark), put({ position: mark.position, box: anchored(mark, text) })];
  });

  const under = graphic ? [put({ position: ORIGIN, box: `\\includegraphics{${graphic}}` })] : [];
  const figure = grouped([
    documentFont ? SET_SIZE : SET_FONT,
    ...colors.setup(),
    ...pictureEnvironment(page, [...under, ...body]),
  ]);
  const packages = [
    ...(under.length > 0 || labels.some(({ angle }) => angle !== 0) ? ['graphicx'] : []),
    ...(colors.needPackage() ? ['color'] : []),
  ];
  return texFile(scene, usePackages(packages), figure, {});
}

function setFigFont({ size, font }: TextMark, sizeOnly = false): string {
  const { family, bold, italic } = documentStyle(font);
  const selection = [
    font === 'latex-default' ? '\\familydefault' : FAMILIES[family],
    bold ? '\\bfdefault' : '\\mddefault',
    italic ? '\\itdefault' : '\\updefault',
  ];
  return `\\SetFigFont{${[...sizeAndLeading(size), ...(sizeOnly ? [] : selection)].join('}{')}}`;
}
