import { withoutSuffix } from '../file-names.ts';
import {
  isDrawingInFolder,
  isTexFile,
  NOT_THE_USERS,
  packageInFile,
  readerForStart,
  TELLING_BYTES,
} from '../readers/recognize.ts';

/** By path, as if the user had put all that they dropped into the working directory. */
export type Files = ReadonlyMap<string, Blob>;

/** What the user has opened. */
export interface Workspace {
  readonly files: Files;
  /** Their paths, in the order of a batch. There is at least one. */
  readonly drawings: readonly string[];
  /** Set where they are a folder's TeX documents, which the command takes only with `--from`. */
  readonly from?: string | undefined;
}

/** Pictures, fonts and macros, but for TeX with pictures. Any other file that comes by itself is taken for a drawing. */
const ATTACHMENT =
  /\.(png|jpe?g|gif|tiff?|pcx|p[bgpn]m|x[bp]m|eps[fi]?|ps|pdf|[ot]tf|tex|sty|cls)(\.gz)?$/i;
const TYPED_NAME = 'drawing';

/** A drawing that is yet to be typed. Unlike an empty file, it is no fault. */
export const BLANK = new Blob();

export const isLoose = (path: string): boolean => !path.includes('/');

async function isAttachment(path: string, files: Files): Promise<boolean> {
  return isLoose(path) && ATTACHMENT.test(path) && (await packageOf(path, files)) === undefined;
}

export async function areAttachments(files: Files): Promise<boolean> {
  for (const path of files.keys()) if (!(await isAttachment(path, files))) return false;
  return true;
}

/** Where a drawing looks for them. */
export function besideDrawing(attachments: Files, drawing: string): Files {
  const folder = drawing.slice(0, drawing.lastIndexOf('/') + 1);
  return new Map(Array.from(attachments, ([name, file]) => [folder + name, file]));
}

/** Undefined if there is no drawing. */
export async function openWorkspace(files: Files): Promise<Workspace | undefined> {
  const paths = usersPaths(files);
  // The command says best why a picture is no drawing.
  if (await areAttachments(files)) return { files, drawings: paths.slice(0, 1) };
  const verdicts = await Promise.all(paths.map((path) => isDrawing(path, files)));
  const drawings = paths.filter((_, index) => verdicts[index]);
  if (drawings.length > 0) return { files, drawings };

  // A folder that has nothing else was dropped for its documents.
  const packages = await Promise.all(paths.map((path) => packageOf(path, files)));
  const from = packages.find(Boolean);
  if (from === undefined) return undefined;
  return { files, from, drawings: paths.filter((_, index) => packages[index] === from) };
}

/** In the order of a batch, and without what the command passes over in a folder. */
export const usersPaths = (files: Files): string[] =>
  [...files.keys()]
    .filter((path) => isLoose(path) || !path.split('/').some((name) => NOT_THE_USERS.test(name)))
    .sort();

/** In a folder, it is what the command would find there. */
async function isDrawing(path: string, files: Files): Promise<boolean> {
  if (isLoose(path)) return !(await isAttachment(path, files));
  return isDrawingInFolder(path, () => startOf(files.get(path), TELLING_BYTES));
}

async function packageOf(path: string, files: Files): Promise<string | undefined> {
  return isTexFile(path) ? packageInFile(await startOf(files.get(path))) : undefined;
}

/** At most so many bytes. Empty for what cannot be read. */
export async function startOf(file = new Blob(), length = file.size): Promise<Uint8Array> {
  const start = file.slice(0, length).arrayBuffer();
  return new Uint8Array(await start.catch(() => new ArrayBuffer(0)));
}

/** A drawing that has no file. */
export async function typedDrawing(text: string): Promise<Files> {
  const file = text === '' ? BLANK : new Blob([text]);
  const [suffix = '.fig'] =
    (await readerForStart(await startOf(file, TELLING_BYTES)))?.suffixes ?? [];
  return new Map([[TYPED_NAME + suffix, file]]);
}

/** The folder that was dropped, or the file if it came by itself. */
export const placeOf = (path: string): string => path.replace(/\/.*/s, '');

/** The folders and the loose drawings, as a command line names them. */
export const placesOf = ({ drawings }: Workspace): string[] => [...new Set(drawings.map(placeOf))];

/** Where a drawing lies within the folder that was dropped. */
export const nameInBatch = (path: string): string => path.slice(path.indexOf('/') + 1);

/** For a file of our own, which must not take the place of one of the user's. */
export function freeName(wanted: string, files: Files): string {
  const stem = withoutSuffix(wanted);
  let name = wanted;
  for (let count = 2; files.has(name); count++) {
    name = `${stem}-${count}${wanted.slice(stem.length)}`;
  }
  return name;
}
