import { platform } from '#platform';
import { driverNamed } from '../../../drivers/index.ts';
import {
  type Candidate,
  chooseInputs,
  type Shelf,
  surveyDocument,
  UNREADABLE_FILE,
} from '../../batch/inputs.ts';
import { diagnosticsOf, renderSeries } from '../../batch/series.ts';
import type { Diagnostic } from '../../diagnostics.ts';
import { withoutSuffix } from '../../file-names.ts';
import { appendAll } from '../../geometry/list.ts';
import type { FolderOrder, FolderResult } from '../jobs.ts';
import { isLoose, nameInBatch, placeOf, startOf, usersPaths } from '../workspace.ts';
import { Archive } from './archive.ts';
import { argumentsForFile, Conversion, readingOptions, valuesFor } from './conversion.ts';
import type { Disk } from './disk.ts';

/** What `--out-dir` would write, as a zip. A drawing that fails does not stop the rest. */
export async function convertFolder(
  order: FolderOrder,
  disk: Disk,
  onProgress: (done: number) => void,
): Promise<FolderResult> {
  const { language, outDir } = order;
  const archive = new Archive();
  const outcomes = [];
  for (const input of await findInputs(order, disk)) {
    outcomes.push({ path: input.path, diagnostics: await addDrawing(input, order, disk, archive) });
    onProgress(outcomes.length);
  }
  return { language, zip: archive.isEmpty ? undefined : archive.finish(`${outDir}.zip`), outcomes };
}

function findInputs({ places, arguments: given }: FolderOrder, disk: Disk): Promise<Candidate[]> {
  const named = new Set(places);
  const candidates = usersPaths(disk.files)
    .filter((path) => named.has(placeOf(path)))
    .map((path) => ({ path, name: nameInBatch(path), isNamed: isLoose(path) }));
  const options = readingOptions(given);
  const shelf: Shelf = {
    identityOf: (path) => platform.paths.resolve(path),
    startOf: (path, length) => startOf(disk.files.get(path), length),
    survey: (path) =>
      disk.read(path).then(
        (bytes) => surveyDocument(path, bytes, options, disk.hostFor(path)),
        () => UNREADABLE_FILE,
      ),
  };
  return chooseInputs(candidates, options, shelf);
}

async function addDrawing(
  { path, name }: Candidate,
  { language, arguments: given, outDir }: FolderOrder,
  disk: Disk,
  archive: Archive,
): Promise<Diagnostic[]> {
  const conversion = new Conversion(path, disk);
  const reading = await conversion.read(argumentsForFile(path, given));
  if (!reading) return conversion.diagnostics;

  const driver = driverNamed(language);
  const series = { stem: `${outDir}/${withoutSuffix(name)}`, suffix: driver.suffixes[0] };
  const outputName = series.stem + series.suffix;
  const where = { series, outputName, ...conversion.surroundings };
  await conversion.attempt(async () => {
    const renderings = await renderSeries(reading, driver, valuesFor(driver, given), where);
    appendAll(conversion.diagnostics, diagnosticsOf(renderings));
    for (const rendering of renderings) archive.add(rendering, rendering.path ?? outputName, path);
  });
  return conversion.diagnostics;
}
