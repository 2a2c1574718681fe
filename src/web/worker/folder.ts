import { driverNamed } from '../../../drivers/index.ts';
import { withoutSuffix } from '../../file-names.ts';
import type { FolderOrder, FolderResult } from '../jobs.ts';
import { nameInBatch } from '../workspace.ts';
import { Archive } from './archive.ts';
import { Conversion } from './conversion.ts';
import type { Disk } from './disk.ts';

/** What `--out-dir` would write, as a zip. A drawing that fails does not stop the rest. */
export async function convertFolder(
  { language, arguments: given, drawings, outDir }: FolderOrder,
  disk: Disk,
  onProgress: (done: number) => void,
): Promise<FolderResult> {
  const driver = driverNamed(language);
  const archive = new Archive();
  const outcomes = [];
  for (const path of drawings) {
    const outputPath = `${outDir}/${withoutSuffix(nameInBatch(path))}${driver.suffixes[0]}`;
    const conversion = new Conversion(path, disk);
    const reading = await conversion.read(given);
    const rendering = reading && (await conversion.render(reading, driver, given, outputPath));
    if (rendering) await conversion.attempt(() => archive.add(rendering, outputPath, path));
    outcomes.push({ path, diagnostics: conversion.diagnostics });
    onProgress(outcomes.length);
  }
  return { language, zip: archive.isEmpty ? undefined : archive.finish(`${outDir}.zip`), outcomes };
}
