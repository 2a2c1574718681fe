import { withoutSuffix } from '../file-names.ts';
import { readerForSuffix } from '../readers/index.ts';
import {
  formatByName,
  NOT_THE_USERS,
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
}

/** Pictures, fonts and macros. Any other file that comes by itself is taken for a drawing. */
const ATTACHMENT =
  /\.(png|jpe?g|gif|tiff?|pcx|p[bgpn]m|x[bp]m|eps[fi]?|ps|pdf|[ot]tf|tex|sty|cls)(\.gz)?$/i;
const TYPED_NAME = 'drawing';

/** A drawing that is yet to be typed. Unlike an empty file, it is no fault. */
export const BLANK = new Blob();

const isLoose = (path: string): boolean => !path.includes('/');

export const areAttachments = (files: Files): boolean =>
  [...files.keys()].every((path) => isLoose(path) && ATTACHMENT.test(path));

/** Where a drawing looks for them. */
export function besideDrawing(attachments: Files, drawing: string): Files {
  const folder = drawing.slice(0, drawing.lastIndexOf('/') + 1);
  return new Map(Array.from(attachments, ([name, file]) => [folder + name, file]));
}

/** Undefined if there is no drawing. */
export async function openWorkspace(files: Files): Promise<Workspace | undefined> {
  const paths = [...files.keys()].sort();
  // The command says best why a picture is no drawing.
  if (areAttachments(files)) return { files, drawings: paths.slice(0, 1) };
  const verdicts = await Promise.all(paths.map((path) => isDrawing(path, files)));
  const drawings = paths.filter((_, index) => verdicts[index]);
  return drawings.length > 0 ? { files, drawings } : undefined;
}

/** In a folder, it is what the command would find there. */
async function isDrawing(path: string, files: Files): Promise<boolean> {
  if (isLoose(path)) return !ATTACHMENT.test(path);
  if (!readerForSuffix(path) || path.split('/').some((name) => NOT_THE_USERS.test(name))) {
    return false;
  }
  return formatByName(path) !== undefined || (await readerOf(files.get(path))) !== undefined;
}

async function readerOf(file = new Blob()) {
  const start = await file
    .slice(0, TELLING_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return readerForStart(new Uint8Array(start));
}

/** A drawing that has no file. */
export async function typedDrawing(text: string): Promise<Files> {
  const file = text === '' ? BLANK : new Blob([text]);
  const [suffix = '.fig'] = (await readerOf(file))?.suffixes ?? [];
  return new Map([[TYPED_NAME + suffix, file]]);
}

/** The folders and the loose drawings, as a command line names them. */
export const placesOf = ({ drawings }: Workspace): string[] => [
  ...new Set(drawings.map((path) => path.replace(/\/.*/s, ''))),
];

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
