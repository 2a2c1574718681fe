import { join } from 'node:path';
import { driverNamed } from '../../../drivers/index.ts';
import { type Candidate, chooseInputs, type Shelf } from '../../batch/inputs.ts';
import { numberedPath } from '../../batch/series.ts';
import { FigconvertError } from '../../diagnostics.ts';
import { withoutSuffix } from '../../file-names.ts';
import { formatByName, isLanguageFor, isTexFile } from '../../readers/recognize.ts';
import type { Invocation, Target } from '../arguments.ts';
import { type Destination, type Conversion, runSettings } from '../conversion.ts';
import { Identities } from '../outputs/plan.ts';
import { findFiles } from './discover.ts';

interface PlannedDrawing extends Candidate {
  /** Other programs use its suffix too, and only its content made it a drawing. */
  readonly guessed: boolean;
  readonly destinations: readonly (Destination & { readonly path: string })[];
}

/** An output of every drawing: the folder whose tree it goes into, and its suffix. */
interface Product extends Target {
  readonly folder: string;
  readonly suffix: string;
  readonly preview?: boolean;
}

const PREVIEW_LANGUAGE = 'svg';
const PREVIEW_FOLDER = 'previews';

/** The conversions of `figconvert --out-dir DIR FILE|FOLDER...`. */
export async function batchConversions(
  invocation: Invocation,
  outDir: string,
  shelf: Shelf,
): Promise<Conversion[]> {
  checkInvocation(invocation);
  const products = productsOf(invocation, outDir);
  const identities = new Identities();
  const settings = runSettings(invocation);
  const withoutFrom = { ...settings, reading: { ...settings.reading, from: undefined } };
  const inputs = await chooseInputs(findFiles(invocation.files, outDir), settings.reading, shelf);
  const found = inputs.map((input) => ({
    destinations: products.map((product) => destinationOf(input, product, identities)),
    guessed: !input.isNamed && !isTexFile(input.path) && formatByName(input.path) === undefined,
    ...input,
  }));

  return withoutRepeats(withoutOwnOutputs(found, identities), identities).map(
    ({ path, name, destinations }) => ({
      input: path,
      name,
      destinations,
      settings: isLanguageFor(path, settings.reading.from) ? settings : withoutFrom,
    }),
  );
}

function destinationOf(
  input: Candidate,
  { folder, suffix, ...target }: Product,
  identities: Identities,
): PlannedDrawing['destinations'][number] {
  const series = { stem: join(folder, withoutSuffix(input.name)), suffix };
  // There the plain name is the document's own, or that of what LaTeX makes of it.
  const isBesideDocument =
    isTexFile(input.path) && identities.of(join(folder, input.name)) === identities.of(input.path);
  const path = isBesideDocument ? numberedPath(series, 1) : series.stem + suffix;
  return { path, series, ...target };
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
  const preview = { language: PREVIEW_LANGUAGE, values: scene, folder, suffix, preview: true };
  return [...products, preview];
}

/** An earlier run may have written JSON beside the drawings. Or the user has, so it is guarded. */
function withoutOwnOutputs(drawings: PlannedDrawing[], identities: Identities): PlannedDrawing[] {
  const identify = (files: readonly { path: string }[]): Set<string> =>
    new Set(files.map(({ path }) => identities.of(path)));
  const guesses = identify(drawings.filter(({ guessed }) => guessed));
  if (guesses.size === 0) return drawings;

  const outputs = identify(
    drawings.filter(({ guessed }) => !guessed).flatMap(({ destinations }) => destinations),
  );
  return drawings
    .filter(({ guessed, path }) => !guessed || !outputs.has(identities.of(path)))
    .map((drawing) => ({
      ...drawing,
      destinations: drawing.destinations.map((destination) => ({
        ...destination,
        guarded: guesses.has(identities.of(destination.path)),
      })),
    }));
}

/** A drawing that is named twice is no collision. */
function withoutRepeats(drawings: PlannedDrawing[], identities: Identities): PlannedDrawing[] {
  if (new Set(drawings.map(({ name }) => name)).size === drawings.length) return drawings;
  const key = ({ path, name }: PlannedDrawing): string => `${identities.of(path)}\0${name}`;
  return [...new Map(drawings.map((drawing) => [key(drawing), drawing])).values()];
}
