import { driverForFile, driverNamed } from '../../drivers/index.ts';
import { FigconvertError } from '../diagnostics.ts';
import type { Invocation } from './arguments.ts';
import type { Job } from './job.ts';

const MILLISECONDS_PER_SECOND = 1000;

/** A missing name, or `-`, is standard input or output. */
export const pathOrStream = (name: string | undefined): string | undefined =>
  name === '-' ? undefined : name;

/** What all jobs of one command share. */
export function jobSettings({
  command,
  reading,
}: Invocation): Pick<Job, 'reading' | 'strict' | 'date'> {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  const date = /^\d{1,11}$/.test(epoch)
    ? new Date(Number(epoch) * MILLISECONDS_PER_SECOND)
    : undefined;
  return { reading, strict: command.strict ?? false, date };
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
  return { input, destinations: [{ ...target, path }], ...jobSettings(invocation) };
}
