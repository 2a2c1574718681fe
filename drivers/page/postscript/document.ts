import { baseName } from '../../../src/file-names.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import type { Page, Scene } from '../../../src/scene/scene.ts';
import type { DriverContext, Output } from '../../driver.ts';
import { writeLines } from '../../shared/byte-writer.ts';
import { formatNumbers } from '../../shared/numbers.ts';
import { cropped, type CropSettings, onPaper, type PaperSettings } from '../../shared/paper.ts';
import type { PostScriptSettings } from '../shared/options.ts';
import { encodePictures } from '../shared/postscript-pictures.ts';
import { commentOperators, pageProgram } from './content.ts';
import { Fonts } from './fonts.ts';
import { DICTIONARY, PROLOG } from './prolog.ts';

/** DSC allows 255 characters in a line. */
const MAX_TITLE_LENGTH = 200;

export async function writePostScript(
  language: 'eps' | 'ps',
  scene: Scene,
  settings: PostScriptSettings & CropSettings & PaperSettings,
  context: DriverContext,
): Promise<Output> {
  const encapsulated = language === 'eps';
  const pages = (encapsulated ? cropped : onPaper)(scene, settings, context);
  const pictures = await encodePictures(pages.flatMap(({ marks }) => marks));
  const fonts = new Fonts();
  const programs = pages.flatMap((page, index) => [
    `%%Page: ${index + 1} ${index + 1}`,
    ...(encapsulated ? [] : pageSetup(page)),
    `save ${DICTIONARY} begin`,
    pageProgram(page.marks, fonts, pictures),
    'end restore showpage',
  ]);

  const { budget } = context;
  const first = itemAt(pages, 0);
  const { asciiPreview, tiffPreview, colorPreview } = settings;
  const needed = Array.from(fonts.standard, (name) => `font ${name}`);
  const previews = () => import('./previews.ts');
  const document = writeLines([
    encapsulated ? '%!PS-Adobe-3.0 EPSF-3.0' : '%!PS-Adobe-3.0',
    ...originComments(settings, context),
    ...sizeComments(pages, encapsulated),
    // Pictures are compressed and masked by the means of level 3.
    `%%LanguageLevel: ${pictures.programs.size > 0 ? 3 : 2}`,
    ...(needed.length > 0 ? [`%%DocumentNeededResources: ${needed.join('\n%%+ ')}`] : []),
    `%%Pages: ${pages.length}`,
    '%%EndComments',
    ...(asciiPreview ? await (await previews()).asciiPreview(first, budget) : []),
    PROLOG,
    `%%BeginSetup\n${DICTIONARY} begin`,
    ...fonts.definitions(),
    pictures.definitions,
    'end\n%%EndSetup',
    commentOperators(scene.comments),
    ...programs,
    '%%Trailer\n%%EOF',
  ]);
  if (!tiffPreview && !colorPreview) return document;
  return (await previews()).withTiffPreview(document, first, colorPreview === true, budget);
}

function originComments(settings: PostScriptSettings, { fileName, date }: DriverContext): string[] {
  const title = settings.title ?? baseName(fileName ?? '');
  return [
    ...(title ? [`%%Title: ${title.replace(/[^ -~]/g, '?').slice(0, MAX_TITLE_LENGTH)}`] : []),
    '%%Creator: figconvert',
    ...(date ? [`%%CreationDate: ${date.toISOString().replace(/\.\d+/, '')}`] : []),
  ];
}

function sizeComments(pages: readonly Page[], encapsulated: boolean): string[] {
  const width = Math.max(...pages.map((page) => page.width));
  const height = Math.max(...pages.map((page) => page.height));
  const wholeSize = formatNumbers([Math.ceil(width), Math.ceil(height)]);
  return [
    `%%BoundingBox: 0 0 ${wholeSize}`,
    `%%HiResBoundingBox: 0 0 ${formatNumbers([width, height], 3)}`,
    ...(encapsulated ? [] : [`%%DocumentMedia: plain ${wholeSize} 0 () ()`]),
  ];
}

function pageSetup({ width, height }: Page): string[] {
  const paper = `<< /PageSize [${formatNumbers([width, height])}] >> setpagedevice`;
  return ['%%BeginPageSetup', paper, '%%EndPageSetup'];
}
