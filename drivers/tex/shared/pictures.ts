import { platform } from '#platform';
import { isUnicodeName } from '../../../src/file-names.ts';
import { encodePng } from '../../../src/images/encode/png.ts';
import type { Image, ImageFormat } from '../../../src/images/image.ts';
import { imagesAmong, uprightSize } from '../../../src/scene/queries.ts';
import type { ImageMark, Mark } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import type { TexSettings } from './options.ts';
import { inBp } from './units.ts';

const { basename, dirname, extname, isAbsolute, join, relative, sep } = platform.paths;

export type PictureSettings = Pick<TexSettings, 'picturePrefix' | 'stripPictureSuffix'> & {
  /** Where copies go, seen from the output's folder. */
  readonly copyFolder?: string;
};

/** What a route through LaTeX can include, and how to make that of any other picture. */
export interface PictureRoute {
  /** LaTeX goes by the suffix, so a file must have one of those listed for its format. */
  readonly suffixes: Partial<Record<ImageFormat, readonly string[]>>;
  copy(image: Image): Promise<{ suffix: string; bytes: Uint8Array }>;
}

const PDFLATEX_SUFFIXES = { png: ['.png'], jpeg: ['.jpg', '.jpeg'], pdf: ['.pdf'], eps: ['.eps'] };

export const PDFLATEX_ROUTE: PictureRoute = {
  suffixes: PDFLATEX_SUFFIXES,
  async copy(image) {
    if (image.kind === 'vector') return { suffix: `.${image.format}`, bytes: image.bytes };
    if (image.format === 'jpeg') return { suffix: '.jpg', bytes: image.bytes };
    return {
      suffix: '.png',
      bytes: image.format === 'png' ? image.bytes : encodePng(await image.pixels()),
    };
  },
};

export const DVIPS_ROUTE: PictureRoute = {
  suffixes: { eps: ['.eps', '.ps', '.epsi', '.pstex'] },
  async copy(image) {
    if (image.kind === 'vector') return { suffix: '.eps', bytes: image.bytes };
    const { bitmapAsEps } = await import('../../page/shared/postscript-pictures.ts');
    return { suffix: '.eps', bytes: await bitmapAsEps(image) };
  },
};

/** Any other character in a file's name may mean something to TeX. */
const SAFE_PATH = /^[\w./:+-]+$/;

/** The name by which LaTeX finds each picture. One that it cannot read is copied beside the output. */
export async function linkPictures(
  marks: readonly Mark[],
  route: PictureRoute,
  settings: PictureSettings,
  context: DriverContext,
): Promise<Map<Image, string>> {
  const names = new Map<Image, string>();
  const copies = new Set<string>();
  for (const mark of imagesAmong(marks)) {
    if (names.has(mark.image)) continue;
    const { image, file } = mark;
    const original =
      settings.picturePrefix === undefined
        ? pathForLatex(besideDrawing(file, context), context)
        : file;
    const readable = route.suffixes[image.format]?.includes(extname(file)) && !image.wasConverted;
    let name = original;
    if (!readable || !SAFE_PATH.test(original)) {
      const copy = await addCopy(
        mark,
        route,
        { taken: copies, folder: settings.copyFolder },
        context,
      );
      name = settings.picturePrefix === undefined ? companionForLatex(copy, context) : copy;
    }
    const stem = settings.stripPictureSuffix
      ? name.slice(0, name.length - extname(name).length)
      : name;
    names.set(image, (settings.picturePrefix ?? '') + stem);
  }
  return names;
}

const besideDrawing = (file: string, { fileName = '' }: DriverContext): string =>
  isAbsolute(file) ? file : join(dirname(fileName), file);

/** The name by which LaTeX finds a file that is written beside the output. */
export function companionForLatex(name: string, context: DriverContext): string {
  const path = isAbsolute(name) ? name : join(dirname(context.outputName ?? ''), name);
  const link = pathForLatex(path, context);
  if (!isUnicodeName(link)) {
    context.report.warn(`LaTeX will not find ${link}, because the name is not in UTF-8`, {
      hint: 'give the output another name',
    });
  }
  return link;
}

/** A relative path holds where the converter ran, as LaTeX usually does. Others are made relative. */
function pathForLatex(path: string, { outputName, fileName = '' }: DriverContext): string {
  const portable = isAbsolute(path) ? relative(dirname(outputName ?? fileName), path) : path;
  return portable.split(sep).join('/');
}

async function addCopy(
  { image, file, source }: ImageMark,
  route: PictureRoute,
  { taken, folder = '' }: { taken: Set<string>; folder?: string },
  context: DriverContext,
): Promise<string> {
  const { suffix, bytes } = await route.copy(image);
  // The output's name goes first, so that the copies of two figures in one folder stay apart.
  const owner = basename(context.outputName ?? context.fileName ?? 'figure').replace(
    /\.[^.]*$/,
    '',
  );
  const stem = join(folder, `${owner}-${basename(file)}`.replace(/[^\w-]/g, '-'));
  let name = stem + suffix;
  for (let count = 2; taken.has(name); count++) name = `${stem}-${count}${suffix}`;
  taken.add(name);
  context.addCompanion(name, bytes);
  context.report.note(
    `LaTeX cannot include ${basename(file)} as it is; a copy is written as ${name}`,
    { line: source?.line },
  );
  return name;
}

/** The picture at its size, mirrored and turned. The package graphics will do, as for fig2dev. */
export function includeGraphics(mark: ImageMark, name: string): string {
  const { width, height } = uprightSize(mark);
  // An EPS file may draw beyond its own box.
  const clip = mark.image.format === 'eps' ? '*' : '';
  const upright = `\\resizebox{${inBp(width)}}{${inBp(height)}}{\\includegraphics${clip}{${name}}}`;
  const mirrored = mark.mirrored ? `\\reflectbox{${upright}}` : upright;
  return mark.angle === 0 ? mirrored : `\\rotatebox{${mark.angle}}{${mirrored}}`;
}
