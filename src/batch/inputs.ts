// Which files a batch converts, for the command and for the page.

import { platform } from '#platform';
import { readDrawing } from '../convert.ts';
import { FigconvertError } from '../diagnostics.ts';
import { withoutSuffix } from '../file-names.ts';
import { groupBy } from '../geometry/list.ts';
import type { Host } from '../host.ts';
import { EMPTY_FILE, isDocumentLanguage } from '../readers/index.ts';
import type { ReadContext } from '../readers/reader.ts';
import { isDrawingInFolder, isTexFile, TELLING_BYTES } from '../readers/recognize.ts';
import { NO_PICTURE } from '../readers/shared/tex/context.ts';
import { isTexName, looksLikeOurs } from './tex-files.ts';

type Options = ReadContext['options'];

/** A file that the user named, or one in a folder that the user named. */
export interface Candidate {
  readonly path: string;
  /** Its path within that folder, or its bare name. */
  readonly name: string;
  readonly isNamed: boolean;
}

/** What reading a TeX file has shown. */
export interface Survey {
  /** True also where the reading failed: the conversion will say why. */
  readonly hasPictures: boolean;
  /** The absolute paths of the files that it inputs. */
  readonly parts: readonly string[];
}

export const UNREADABLE_FILE: Survey = { hasPictures: true, parts: [] };

/** A front end's files. */
export interface Shelf {
  /** The same for all paths of one file. */
  identityOf(path: string): string;
  /** At most so many bytes. Empty for what cannot be read. */
  startOf(path: string, length: number): Promise<Uint8Array> | Uint8Array;
  survey(path: string): Promise<Survey>;
}

/** What an output's name adds to its drawing's: a picture's number, and a language before `.tex`. */
const LANGUAGE_IN_NAME = /\.[^./\\]*$/;
const NUMBER_IN_NAME = /-\d+$/;

/** The candidates that are drawings, in their order. */
export async function chooseInputs<T extends Candidate>(
  candidates: readonly T[],
  { from }: Options,
  shelf: Shelf,
): Promise<T[]> {
  const takesTexFiles = isDocumentLanguage(from);
  const drawings = await filterInTurn(candidates, async ({ path, isNamed }) => {
    if (isNamed || (takesTexFiles && isTexFile(path))) return true;
    return isDrawingInFolder(path, () => shelf.startOf(path, TELLING_BYTES));
  });
  const originals = await withoutOutputs(drawings, shelf);
  const isAlone = originals.length === 1 && originals.every(({ isNamed }) => isNamed);
  return takesTexFiles && !isAlone ? wholeDocuments(originals, shelf) : originals;
}

/** Skims a TeX file, to learn whether it is worth converting and what it inputs. */
export async function surveyDocument(
  fileName: string,
  bytes: Uint8Array,
  options: Options,
  host: Host,
): Promise<Survey> {
  const { dirname, resolve } = platform.paths;
  const asked: string[] = [];
  const readFile: Host['readFile'] = (path) => {
    asked.push(resolve(dirname(fileName), path));
    return host.readFile?.(path);
  };
  const read = (settings: Options): Promise<boolean> =>
    readDrawing(bytes, { ...settings, skim: true }, { fileName, host: { readFile } }).then(
      () => true,
      (error: unknown) => !isNoPicture(error),
    );
  // A file of --macros is no part, and nor are the chapters that it inputs.
  const hasOwnPictures = await read({ ...options, macros: undefined });
  const parts = [...asked];
  const hasPictures = hasOwnPictures || (options.macros !== undefined && (await read(options)));
  return { hasPictures, parts };
}

const isNoPicture = (error: unknown): boolean =>
  error instanceof FigconvertError && [NO_PICTURE, EMPTY_FILE].includes(error.message);

/** Leaves out the TeX that an earlier run has made of another of the drawings. */
function withoutOutputs<T extends Candidate>(drawings: readonly T[], shelf: Shelf): Promise<T[]> {
  const byStem = groupBy(drawings, ({ name }) => withoutSuffix(name));
  return filterInTurn(drawings, async (drawing) => {
    if (!isTexName(drawing.path)) return true;
    const stem = withoutSuffix(drawing.name);
    const stems = [stem, stem.replace(LANGUAGE_IN_NAME, '')];
    const hasOrigin = [...stems, ...stems.map((name) => name.replace(NUMBER_IN_NAME, ''))]
      .flatMap((name) => byStem.get(name) ?? [])
      .some(({ name }) => name !== drawing.name);
    return !hasOrigin || !looksLikeOurs(await shelf.startOf(drawing.path, TELLING_BYTES));
  });
}

/** Leaves out the `.tex` files that have no picture, and what is read as a part of another file. */
async function wholeDocuments<T extends Candidate>(
  drawings: readonly T[],
  shelf: Shelf,
): Promise<T[]> {
  const surveys = new Map<string, Survey>();
  for (const { path } of drawings) {
    if (!isTexFile(path)) continue;
    const { hasPictures, parts } = await shelf.survey(path);
    const identities = parts.map((part) => shelf.identityOf(part));
    surveys.set(shelf.identityOf(path), { hasPictures, parts: identities });
  }
  const parts = new Set<string>();
  for (const [identity, survey] of surveys) {
    for (const part of survey.hasPictures ? survey.parts : []) {
      // Files that input each other stay, to get their error.
      if (!surveys.get(part)?.parts.includes(identity)) parts.add(part);
    }
  }
  return drawings.filter(({ path }) => {
    const identity = shelf.identityOf(path);
    return !parts.has(identity) && surveys.get(identity)?.hasPictures !== false;
  });
}

/** One at a time, so that a large folder does not have all its files open. */
async function filterInTurn<T>(
  items: readonly T[],
  isKept: (item: T) => Promise<boolean>,
): Promise<T[]> {
  const kept: T[] = [];
  for (const item of items) if (await isKept(item)) kept.push(item);
  return kept;
}
