import { driverForFile, driverNamed } from '../../drivers/index.ts';
import { FigconvertError } from '../diagnostics.ts';
import type { Invocation } from './arguments.ts';
import { statIfAny } from './files.ts';
import type { Job, JobSettings } from './job.ts';

const MILLISECONDS_PER_SECOND = 1000;

/** A missing name, or `-`, is standard input or output. */
export const pathOrStream = (name: string | undefined): string | undefined =>
  name === '-' ? undefined : name;

export function jobSettings({ command, reading }: Invocation): JobSettings {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  const date = /^\d{1,11}$/.test(epoch)
    ? new Date(Number(epoch) * MILLISECONDS_PER_SECOND)
    : undefined;
  const { strict = false, update = false, outDir } = command;
  return { reading, strict, update, makeFolders: outDir !== undefined, date };
}

/** The job of `figconvert [in [out]]`. */
export function singleJob(invocation: Invocation): Job {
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
  if (path?.toLowerCase().endsWith('.fig') && target.language !== 'fig') {
    throw new FigconvertError(
      `${path} looks like a drawing, and is not overwritten with ${target.language}`,
      {
        hint: 'to convert several drawings, add --out-dir DIR',
      },
    );
  }
  if (path === undefined && driverNamed(target.language).binary && process.stdout.isTTY) {
    throw new FigconvertError(`${target.language} is not text, and is not written to a terminal`, {
      hint: 'name an output file',
    });
  }
  return { input, destinations: [{ ...target, path }], settings: jobSettings(invocation) };
}
