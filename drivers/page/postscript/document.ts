import { baseName } from '../../../src/file-names.ts';
import { itemAt } from '../../../src/geometry/list.ts';
import type { Page, Scene } from '../../../src/scene/scene.ts';
import type { DriverContext, Output } from '../../driver.ts';
import { type ByteWriter, type OutputLine, writeLines } from '../../shared/byte-writer.ts';
import { formatNumbers } from '../../shared/numbers.ts';
import { cropped, type CropSettings, onPaper, type PaperSettings } from '../../shared/paper.ts';
import type { PostScriptSettings } from '../shared/options.ts';
import { encodePictures } from '../shared/postscript-pictures.ts';
import { commentOperators, pageProgram } from './content.ts';
import { Fonts } from './fonts.ts';
import { DICTIONARY, PROLOG } from './prolog.ts';

/** DSC allows 255 characters in a line. */
const MAX_TITLE_LENGTH = 200;

interface Printing {
  readonly scene: Scene;
  readonly pages: readonly Page[];
  readonly encapsulated: boolean;
  readonly settings: PostScriptSettings;
  readonly context: DriverContext;
}

export function writeEps(
  scene: Scene,
  settings: PostScriptSettings & CropSettings,
  context: DriverContext,
): Promise<Output> {
  const pages = cropped(scene, settings, context);
  return write({ scene, pages, encapsulated: true, settings, context });
}

export function writePs(
  scene: Scene,
  settings: PostScriptSettings & PaperSettings,
  context: DriverContext,
): Promise<Output> {
  const pages = onPaper(scene, settings, context);
  return write({ scene, pages, encapsulated: false, settings, context });
}

async function write(printing: Printing): Promise<Output> {
  const { scene, pages, settings } = printing;
  const { budget } = printing.context;
  const { definitions, programs: pictures } = await encodePictures(
    pages.flatMap(({ marks }) => marks),
  );
  const fonts = new Fonts();
  const programs = pages.flatMap((page, index) =>
    wrapPage(page, index + 1, pageProgram(page.marks, { fonts, pictures }), printing),
  );

  const first = itemAt(pages, 0);
  const { asciiPreview, tiffPreview, colorPreview } = settings;
  const previews = () => import('./previews.ts');
  const document = writeLines([
    header(printing, fonts, pictures.size > 0),
    ...(asciiPreview ? await (await previews()).asciiPreview(first, budget) : []),
    PROLOG,
    `%%BeginSetup\n${DICTIONARY} begin`,
    ...fonts.definitions(),
    definitions,
    'end\n%%EndSetup',
    commentOperators(scene.comments),
    ...programs,
    '%%Trailer\n%%EOF',
  ]);
  if (!tiffPreview && !colorPreview) return document;
  return (await previews()).withTiffPreview(document, first, colorPreview === true, budget);
}

function header(printing: Printing, fonts: Fonts, hasPictures: boolean): string {
  const { pages, encapsulated, settings, context } = printing;
  const size = [
    Math.max(...pages.map(({ width }) => width)),
    Math.max(...pages.map(({ height }) => height)),
  ];
  const wholeSize = formatNumbers(size.map(Math.ceil));
  const title = settings.title ?? baseName(context.fileName ?? '');
  const needed = fonts.standardNames().map((name) => `font ${name}`);
  const lines = [
    encapsulated ? '%!PS-Adobe-3.0 EPSF-3.0' : '%!PS-Adobe-3.0',
    title && `%%Title: ${title.replace(/[^ -~]/g, '?').slice(0, MAX_TITLE_LENGTH)}`,
    '%%Creator: figconvert',
    context.date && `%%CreationDate: ${context.date.toISOString().replace(/\.\d+/, '')}`,
    `%%BoundingBox: 0 0 ${wholeSize}`,
    `%%HiResBoundingBox: 0 0 ${formatNumbers(size, 3)}`,
    !encapsulated && `%%DocumentMedia: plain ${wholeSize} 0 () ()`,
    // Pictures are compressed and masked by the means of level 3.
    `%%LanguageLevel: ${hasPictures ? 3 : 2}`,
    needed.length > 0 && `%%DocumentNeededResources: ${needed.join('\n%%+ ')}`,
    `%%Pages: ${pages.length}`,
    '%%EndComments',
  ];
  return lines.filter(Boolean).join('\n');
}

function wrapPage(
  page: Page,
  number: number,
  program: ByteWriter,
  { encapsulated }: Printing,
): OutputLine[] {
  const paper = `<< /PageSize [${formatNumbers([page.width, page.height])}] >> setpagedevice`;
  return [
    `%%Page: ${number} ${number}`,
    ...(encapsulated ? [] : ['%%BeginPageSetup', paper, '%%EndPageSetup']),
    `save ${DICTIONARY} begin`,
    program,
    'end restore showpage',
  ];
}
