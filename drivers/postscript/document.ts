import { itemAt } from '../../src/geometry/list.ts';
import { cropped, type CropSettings, onPaper, type PaperSettings } from '../../src/scene/paper.ts';
import { baseName } from '../../src/scene/pictures/find.ts';
import type { Page, Scene } from '../../src/scene/scene.ts';
import type { DriverContext } from '../driver.ts';
import { formatNumbers } from '../numbers.ts';
import { commentOperators, pageProgram } from './content.ts';
import { Fonts } from './fonts.ts';
import type { PostScriptSettings } from './index.ts';
import { encodePictures } from './pictures.ts';
import { DICTIONARY, PROLOG } from './prolog.ts';

/** DSC allows 255 characters in a line. */
const MAX_TITLE_LENGTH = 200;

interface Job {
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
): Promise<Uint8Array> {
  const pages = cropped(scene, settings, context);
  return write({ scene, pages, encapsulated: true, settings, context });
}

export function writePs(
  scene: Scene,
  settings: PostScriptSettings & PaperSettings,
  context: DriverContext,
): Promise<Uint8Array> {
  const pages = onPaper(scene, settings, context);
  return write({ scene, pages, encapsulated: false, settings, context });
}

async function write(job: Job): Promise<Uint8Array> {
  const { scene, pages, settings } = job;
  const { budget } = job.context;
  const { definitions, programs: pictures } = await encodePictures(
    pages.flatMap(({ marks }) => marks),
  );
  const fonts = new Fonts();
  const programs = pages.map((page, index) =>
    wrapPage(page, index + 1, pageProgram(page.marks, { fonts, pictures }), job),
  );

  const first = itemAt(pages, 0);
  const { asciiPreview, tiffPreview, colorPreview } = settings;
  const previews = () => import('./previews.ts');
  const text = [
    header(job, fonts, pictures.size > 0),
    asciiPreview ? await (await previews()).asciiPreview(first, budget) : '',
    PROLOG,
    `%%BeginSetup\n${DICTIONARY} begin\n${fonts.definitions()}${definitions}end\n%%EndSetup\n`,
    commentOperators(scene.comments),
    ...programs,
    '%%Trailer\n%%EOF\n',
  ].join('');
  const bytes = Buffer.from(text, 'latin1');
  if (!tiffPreview && !colorPreview) return bytes;
  return (await previews()).withTiffPreview(bytes, first, colorPreview === true, budget);
}

function header(job: Job, fonts: Fonts, hasPictures: boolean): string {
  const { pages, encapsulated, settings, context } = job;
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
    '%%EndComments\n',
  ];
  return lines.filter(Boolean).join('\n');
}

function wrapPage(page: Page, number: number, program: string, { encapsulated }: Job): string {
  const paper = `<< /PageSize [${formatNumbers([page.width, page.height])}] >> setpagedevice`;
  const setup = encapsulated ? '' : `%%BeginPageSetup\n${paper}\n%%EndPageSetup\n`;
  return `%%Page: ${number} ${number}
${setup}save ${DICTIONARY} begin
${program}end restore showpage
`;
}
