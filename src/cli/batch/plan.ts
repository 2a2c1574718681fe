import { join, resolve } from 'node:path';
import { driverNamed } from '../../../drivers/index.ts';
import { FigconvertError } from '../../diagnostics.ts';
import type { Invocation, Target } from '../arguments.ts';
import type { Destination, Job } from '../job.ts';
import { jobSettings } from '../single.ts';
import { findDrawings, type FoundDrawing } from './discover.ts';

interface FileDestination extends Destination {
  readonly path: string;
}

interface PlannedDrawing extends FoundDrawing {
  readonly destinations: readonly FileDestination[];
}

/** An output of every drawing: the folder whose tree it goes into, and its suffix. */
interface Product extends Target {
  readonly folder: string;
  readonly suffix: string;
  readonly preview?: boolean;
}

const PREVIEW_LANGUAGE = 'svg';
const PREVIEW_FOLDER = 'previews';
const SUFFIX = /(?<=[^/\\])\.[^./\\]*(\.gz)?$/i;
const NAMES_IGNORE_CASE = process.platform === 'darwin' || process.platform === 'win32';

/** The jobs of `figconvert --out-dir DIR FILE|FOLDER...`. It throws if two would write one file. */
export function planBatch(invocation: Invocation, outDir: string): Job[] {
  checkInvocation(invocation);
  const products = productsOf(invocation, outDir);
  const found = findDrawings(invocation.files, outDir).map((drawing) => ({
    ...drawing,
    destinations: products.map(({ folder, suffix, ...target }) => ({
      ...target,
      path: join(folder, drawing.name.replace(SUFFIX, '') + suffix),
    })),
  }));
  const drawings = withoutRepeats(withoutOwnOutputs(found));
  refuseCollisions(drawings);

  const settings = jobSettings(invocation);
  return drawings.map(({ path, name, destinations }) => ({
    input: path,
    name,
    destinations,
    settings,
  }));
}

function checkInvocation({ command, files }: Invocation): void {
  if (command.language === undefined && !command.gallery) {
    throw new FigconvertError('no output language is given', {
      hint: 'choose one or more with -L, as in -L pdf,svg',
    });
  }
  if (files.length === 0 || files.includes('-')) {
    throw new FigconvertError('--out-dir needs the names of drawings or folders', {
      hint: 'a single dot names the current folder',
    });
  }
}

function productsOf({ command, targets, scene }: Invocation, outDir: string): Product[] {
  const suffixes = new Set<string>();
  const products = targets.map((target): Product => {
    const [usual] = driverNamed(target.language).suffixes;
    const suffix = suffixes.has(usual) ? `.${target.language}${usual}` : usual;
    suffixes.add(suffix);
    const preview = command.gallery && target.language === PREVIEW_LANGUAGE;
    return { ...target, folder: outDir, suffix, preview };
  });
  if (!command.gallery || products.some(({ preview }) => preview)) return products;

  const folder = join(outDir, PREVIEW_FOLDER);
  const suffix = `.${PREVIEW_LANGUAGE}`;
  return [
    ...products,
    { language: PREVIEW_LANGUAGE, values: scene, folder, suffix, preview: true },
  ];
}

function identity(path: string): string {
  return NAMES_IGNORE_CASE ? resolve(path).normalize().toLowerCase() : resolve(path);
}

/** An earlier run may have written JSON beside the drawings. */
function withoutOwnOutputs(drawings: readonly PlannedDrawing[]): readonly PlannedDrawing[] {
  if (!drawings.some(({ guessed }) => guessed)) return drawings;
  const outputs = new Set(
    drawings
      .filter(({ guessed }) => !guessed)
      .flatMap(({ destinations }) => destinations.map(({ path }) => identity(path))),
  );
  return drawings.filter(({ guessed, path }) => !guessed || !outputs.has(identity(path)));
}

/** A drawing that is named twice is no collision. */
function withoutRepeats(drawings: readonly PlannedDrawing[]): PlannedDrawing[] {
  const key = ({ path, name }: PlannedDrawing): string => `${identity(path)}\0${name}`;
  return [...new Map(drawings.map((drawing) => [key(drawing), drawing])).values()];
}

function refuseCollisions(drawings: readonly PlannedDrawing[]): void {
  const inputs = new Set(drawings.map(({ path }) => identity(path)));
  const makers = new Map<string, string>();
  for (const { path: input, destinations } of drawings) {
    for (const { path } of destinations) {
      const output = identity(path);
      if (inputs.has(output)) {
        throw new FigconvertError(`${path} is also an input, and is not overwritten`, {
          hint: 'choose another --out-dir',
        });
      }
      const rival = makers.get(output);
      if (rival !== undefined) {
        throw new FigconvertError(`${rival} and ${input} would both be written to ${path}`, {
          hint: 'rename one, or name a folder that holds both: its tree is mirrored',
        });
      }
      makers.set(output, input);
    }
  }
}
