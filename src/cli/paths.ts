// Where the command's names meet the system's. Node takes every name for UTF-8, and not all are.

import { type Dirent, lstatSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { asLatin1Name, isUnicodeName, mapName } from '../file-names.ts';
import { quietly } from './system-errors.ts';

/** What Node puts in place of bytes that it cannot decode. */
const REPLACEMENT = '\ufffd';

/** Each part of a path is judged alone, so that a folder has one name in all paths through it. */
export function nameFromBytes(bytes: Buffer): string {
  const decodePart = (part: string): string => {
    const raw = Buffer.from(part, 'latin1');
    const text = raw.toString();
    return Buffer.from(text).equals(raw) ? text : asLatin1Name(part);
  };
  const text = bytes.toString();
  if (!text.includes('\ufffd')) return text;
  return bytes.toString('latin1').split('/').map(decodePart).join('/');
}

export const bytesOfName = (name: string): Buffer =>
  Buffer.concat(
    mapName(
      name,
      (text) => Buffer.from(text),
      (byte) => Buffer.of(byte),
    ),
  );

/** Every path goes through this on its way to node:fs. */
export const systemPath = (path: string): string | Buffer =>
  isUnicodeName(path) ? path : bytesOfName(path);

/** Undefined for a path that leads nowhere. */
export const realPathIfAny = (path: string): string | undefined =>
  quietly(() => nameFromBytes(realpathSync.native(systemPath(path), 'buffer')));

export const isLink = (path: string): boolean =>
  quietly(() => lstatSync(systemPath(path), { throwIfNoEntry: false }))?.isSymbolicLink() ?? false;

export function absolutePath(...parts: string[]): string {
  const path = resolve(...parts);
  return path.includes(REPLACEMENT) ? resolve(realPathIfAny('.') ?? '.', ...parts) : path;
}

/** Undefined if it cannot be read. */
export function listFolder(folder: string): { name: string; kind: Dirent }[] | undefined {
  // The types of Node 20 do not know that the two options go together.
  const options = { withFileTypes: true, encoding: 'buffer' as BufferEncoding } as const;
  const entries = quietly(() => readdirSync(systemPath(folder), options));
  return entries?.map((kind) => ({ name: nameFromBytes(kind.name as unknown as Buffer), kind }));
}

/** The arguments as they were typed, with the bytes that Node could not decode. */
export function restoreArguments(args: readonly string[]): readonly string[] {
  if (!args.some((arg) => arg.includes(REPLACEMENT))) return args;
  const typed = rawCommandLine().slice(-args.length);
  return args.map((arg, index) => {
    const raw = typed[index];
    return restorePath(raw?.toString() === arg ? nameFromBytes(raw) : arg);
  });
}

/** Only Linux has it. */
function rawCommandLine(): Buffer[] {
  const words = quietly(() => readFileSync('/proc/self/cmdline', 'latin1'))?.split('\0') ?? [];
  return words.slice(0, -1).map((word) => Buffer.from(word, 'latin1'));
}

/** Where the bytes were lost before, as npm loses them: the one file whose name could have had them. */
function restorePath(path: string): string {
  if (!path.includes(REPLACEMENT)) return path;
  const folder = restorePath(dirname(path));
  const [match, ...others] = (listFolder(folder) ?? []).filter(
    ({ name }) => bytesOfName(name).toString() === basename(path),
  );
  return join(folder, match && others.length === 0 ? match.name : basename(path));
}
