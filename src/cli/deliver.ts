import { fstatSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Rendering } from '../convert.ts';
import { FigconvertError } from '../diagnostics.ts';
import { isSameFile, makeFolder, statIfAny, writeOutputFile } from './files.ts';
import { STANDARD_INPUT, STANDARD_OUTPUT, writeOutput } from './streams.ts';

interface Delivery {
  /** Undefined for standard output. */
  readonly path: string | undefined;
  /** Undefined for standard input. */
  readonly input: string | undefined;
  readonly filesRead: Iterable<string>;
  readonly makeFolders: boolean;
}

/**
 * Writes an output and its companions, but never over the drawing or a file that it read. Gives the
 * paths that were written.
 */
export function deliver(
  { output, companions }: Rendering,
  { path, input, filesRead, makeFolders }: Delivery,
): string[] {
  // Companions go first, so that an output never names a file that is not there.
  const files = companions.map(({ name, content }) => ({
    path: isAbsolute(name) ? name : join(dirname(path ?? '.'), name),
    content,
  }));
  if (path !== undefined) files.push({ path, content: output });

  const refuseOverwriting = (name: string, existing: Stats | undefined): void => {
    if (!existing || !isAmongSources(existing, input, filesRead)) return;
    throw new FigconvertError(`${name} is also an input, and is not overwritten`, {
      hint: 'give the output another name',
    });
  };
  for (const file of files) refuseOverwriting(file.path, statIfAny(file.path));
  if (path === undefined) refuseOverwriting('standard output', fstatSync(STANDARD_OUTPUT));

  for (const file of files) {
    if (makeFolders) makeFolder(dirname(file.path));
    writeOutputFile(file.path, file.content);
  }
  if (path === undefined) writeOutput(output);
  return files.map((file) => file.path);
}

function isAmongSources(
  file: Stats,
  input: string | undefined,
  filesRead: Iterable<string>,
): boolean {
  const drawing = input === undefined ? fstatSync(STANDARD_INPUT) : statIfAny(input);
  return [drawing, ...Array.from(filesRead, statIfAny)].some((source) => isSameFile(source, file));
}
