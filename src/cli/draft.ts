import { dirname } from 'node:path';
import { driverNamed } from '../../drivers/index.ts';
import { diagnosticsOf, type NamedRendering, renderSeries } from '../batch/series.ts';
import { readDrawing } from '../convert.ts';
import { type Diagnostic, hasWarning } from '../diagnostics.ts';
import { drawablesIn, type Figure } from '../model/figure.ts';
import { placesOfPicture } from '../scene/marks/pictures/find.ts';
import type { SceneSettings } from '../scene/options.ts';
import { type Conversion, type Destination, strictError } from './conversion.ts';
import { type Digest, digestOf } from './files.ts';
import { LocalHost } from './host.ts';
import { diagnosticOf } from './messages.ts';
import { absolutePath } from './paths.ts';

/** What a worker is asked to do. */
export interface Order {
  readonly conversion: Conversion;
  /** The drawing. */
  readonly bytes: Uint8Array;
  /** Those of the conversion's destinations that are to be rendered. */
  readonly wanted: readonly Destination[];
}

/** What a destination comes to. */
export interface Result {
  /** One, or one for each picture of a document. */
  readonly renderings: readonly NamedRendering[];
  /** Neither they nor the reading had anything to say. */
  readonly isClean: boolean;
  /** The renderings are those of all the pictures of a document, so any further files are stale. */
  readonly isWholeDocument: boolean;
}

/** A conversion's outputs, before any is written. */
export interface Draft {
  readonly diagnostics: Diagnostic[];
  /** For each destination that was wanted, unless it failed. */
  readonly results: (Result | undefined)[];
  /** The drawing and each file that was asked for, by absolute path. */
  readonly sources: Record<string, Digest>;
  /** The absolute path of each file that the drawing uses, even if no language needed to read it. */
  readonly imports: string[];
}

export type Drafter = (order: Order) => Promise<Draft>;

export const emptyDraft = (...diagnostics: Diagnostic[]): Draft => ({
  diagnostics,
  results: [],
  sources: {},
  imports: [],
});

/** Reads the drawing once and renders each output. Failures are among the diagnostics; it never throws. */
export async function makeDraft({ conversion, bytes, wanted }: Order): Promise<Draft> {
  const { input, settings } = conversion;
  const host = new LocalHost(dirname(input ?? '.'));
  const surroundings = { fileName: input, host, date: settings.date };
  const { diagnostics, results, sources, imports } = emptyDraft();
  const orFailure = <T>(work: Promise<T>): Promise<T | undefined> =>
    work.catch((error: unknown) => void diagnostics.push(diagnosticOf(error, input)));

  const reading = await orFailure(readDrawing(bytes, settings.reading, surroundings));
  if (reading) {
    diagnostics.push(...reading.diagnostics);
    for (const picture of locatePictures(reading.figure, conversion, host)) imports.push(picture);

    const render = async ({ language, values, path, series }: Destination): Promise<Result> => {
      const where = { outputName: path, series, ...surroundings };
      const renderings = await renderSeries(reading, driverNamed(language), values, where);
      const ofRenderings = diagnosticsOf(renderings);
      for (const diagnostic of ofRenderings) diagnostics.push(diagnostic);
      const remarks = [...reading.diagnostics, ...ofRenderings];
      if (settings.strict && hasWarning(remarks)) throw strictError(input);
      const isWholeDocument = reading.isDocument === true && values.page === undefined;
      return { renderings, isClean: remarks.length === 0, isWholeDocument };
    };
    for (const destination of wanted) results.push(await orFailure(render(destination)));
  }

  for (const [path, digest] of host.sources) {
    sources[path] = digest;
    if (digest !== null) imports.push(path);
  }
  if (input !== undefined) sources[absolutePath(input)] = digestOf(bytes);
  return { diagnostics, results, sources, imports };
}

function locatePictures(
  { pages }: Figure,
  { destinations }: Conversion,
  host: LocalHost,
): string[] {
  const folders = destinations.flatMap(({ values }) => (values as SceneSettings).picturePath ?? []);
  const names = new Set(drawablesIn(pages, 'picture').map(({ file }) => file));
  return [...names].flatMap((name) =>
    placesOfPicture(name, folders)
      .flatMap((place) => host.locate(place) ?? [])
      .slice(0, 1),
  );
}
