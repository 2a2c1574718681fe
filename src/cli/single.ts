import { driverForFile, driverNamed } from '../../drivers/index.ts';
import { isTexName } from '../batch/tex-files.ts';
import { FigconvertError } from '../diagnostics.ts';
import { isDocumentLanguage, readerForSuffix } from '../readers/index.ts';
import { formatByName } from '../readers/recognize.ts';
import type { Invocation } from './arguments.ts';
import { statIfAny } from './files.ts';
import { type Conversion, runSettings } from './conversion.ts';
import { formatByContent } from './recognize.ts';

/** A missing name, or `-`, is standard input or output. */
export const pathOrStream = (name: string | undefined): string | undefined =>
  name === '-' ? undefined : name;

/** The conversion of `figconvert [in [out]]`. */
export async function singleConversion(invocation: Invocation): Promise<Conversion> {
  const { command, targets, files } = invocation;
  const [input, path] = files.map(pathOrStream);
  if (files.length > 2 || targets.length > 1) {
    const what =
      files.length > 2
        ? `one input and one output, found ${files.length} files`
        : 'one language, found several';
    throw new FigconvertError(`expected ${what}`, {
      hint: 'to make several files, add --out-dir DIR',
    });
  }

  if (command.gallery) {
    throw new FigconvertError('--gallery needs a folder to write to', {
      hint: 'add --out-dir DIR',
    });
  }
  if ((command.watch || command.update) && (input === undefined || path === undefined)) {
    const option = command.watch ? '--watch' : '--update';
    throw new FigconvertError(`${option} needs the names of a drawing and of its output`, {
      hint: 'for a folder of drawings, add --out-dir DIR',
    });
  }
  if (input !== undefined && statIfAny(input)?.isDirectory()) {
    throw new FigconvertError(`${input} is a folder`, {
      hint: 'to convert the drawings in it, add --out-dir DIR',
    });
  }

  const [target] = targets;
  const bySuffix = path === undefined ? undefined : driverForFile(path);
  if (!target || (command.language === undefined && bySuffix?.names[0] !== target.language)) {
    const reason =
      path === undefined
        ? 'no output language is given'
        : `the suffix of ${path} names no language`;
    throw new FigconvertError(reason, {
      hint: 'choose one with -L, as in -L tikz; figconvert -h lists them',
    });
  }
  const guarded = path !== undefined && (await checkOutputName(path, target.language, invocation));
  if (path === undefined && driverNamed(target.language).binary && process.stdout.isTTY) {
    throw new FigconvertError(`${target.language} is not text, and is not written to a terminal`, {
      hint: 'name an output file',
    });
  }
  return { input, destinations: [{ ...target, path, guarded }], settings: runSettings(invocation) };
}

/**
 * A pattern such as `*.doo` that matches two drawings puts the second in the output's place. This
 * throws where that has plainly happened, and tells whether it may have.
 */
async function checkOutputName(
  path: string,
  language: string,
  { command, files: [input = ''] }: Invocation,
): Promise<boolean> {
  // Whose a TeX file is shows only in its content, which the guard looks at.
  const mayBeOurs = isTexName(path) && !driverNamed(language).binary;
  const formatOfSuffix = mayBeOurs ? undefined : readerForSuffix(path)?.name;
  const isFilled = (statIfAny(path)?.size ?? 0) > 0;
  const isLikeInput = isFilled && formatOfSuffix && formatOfSuffix === readerForSuffix(input)?.name;
  const hasOwnSuffix = driverNamed(language).suffixes.some((suffix) =>
    path.toLowerCase().endsWith(suffix),
  );
  if (hasOwnSuffix) return Boolean(isLikeInput) && command.language === undefined;

  const format = formatByName(path) ?? (isLikeInput ? formatOfSuffix : await formatByContent(path));
  if (mayBeOurs && isDocumentLanguage(format)) return false;
  const isPacked = isFilled && /\.gz$/i.test(path);
  if (format === undefined || (format === language && !isPacked)) return false;
  throw new FigconvertError(
    `${path} looks like a drawing, and is not overwritten with ${language}`,
    {
      hint: 'to convert several drawings, add --out-dir DIR',
    },
  );
}
