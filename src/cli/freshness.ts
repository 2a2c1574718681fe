import { driverNamed } from '../../drivers/index.ts';
import { optionsFor } from '../convert.ts';
import { drawablesIn, type Figure } from '../model/figure.ts';
import type { SceneSettings } from '../scene/options.ts';
import { findPicture } from '../scene/pictures/find.ts';
import type { Target } from './arguments.ts';
import { statIfAny } from './files.ts';
import type { LocalHost } from './host.ts';

/** Whether an output is newer than its drawing, the drawing's pictures and includes, and the options' files. */
export async function isUpToDate(
  target: Target & { readonly path: string | undefined },
  input: string | undefined,
  figure: Figure,
  host: LocalHost,
): Promise<boolean> {
  const output = target.path === undefined ? undefined : statIfAny(target.path);
  if (input === undefined || !output?.isFile()) return false;

  // The host takes note of what it reads.
  const { picturePath = [] } = target.values as SceneSettings;
  for (const picture of picturesIn(figure)) await findPicture(picture, picturePath, host);
  for (const file of filesInOptions(target)) host.readFile(file);

  const isOlder = (path: string): boolean =>
    (statIfAny(path)?.mtimeMs ?? Infinity) < output.mtimeMs;
  return [input, ...host.filesRead].every(isOlder);
}

function picturesIn({ pages }: Figure): Set<string> {
  const objects = pages.flatMap((page) => drawablesIn(page.objects));
  return new Set(objects.flatMap((object) => (object.kind === 'picture' ? [object.file] : [])));
}

function filesInOptions({ language, values }: Target): string[] {
  return Object.entries(optionsFor(driverNamed(language)))
    .filter(([, { type }]) => type === 'path' || type === 'paths')
    .flatMap(([key]) => (values[key] as string | string[] | undefined) ?? []);
}
