import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fingerprint } from '../../fingerprint.ts';
import { type Digest, digestOfFile, statIfAny } from '../files.ts';
import { quietly } from '../system-errors.ts';

/** How an output came about. Files are given by their absolute paths. */
export interface Provenance {
  /** Stands for the program and its options. */
  readonly recipe: string;
  readonly sources: Readonly<Record<string, Digest>>;
  /** With the further pictures of a document, whose first stands for all. */
  readonly companions: Readonly<Record<string, Digest>>;
  /** The paths of a document's outputs, as the user knows them, if they are those of all its pictures. */
  readonly pictures?: readonly string[];
}

export interface Entry {
  readonly digest: Digest;
  /** Left out where only a new conversion can tell whether the file is up to date. */
  readonly provenance?: Provenance;
}

/** The number is that of the format. */
const FOLDER = 'outputs-1';
const OWNER_ONLY = 0o700;
/** Lines that may be added to a volume, beyond doubling it, before it is tidied. */
const SPARE_LINES = 100;

/**
 * What the command has written, kept in the user's cache. It is only ever a reason to do less work or
 * to refuse less, so whatever is missing, damaged or unwritable passes in silence.
 */
export class Ledger {
  private readonly volumes = new Map<string, Volume>();

  constructor(private readonly cacheFolder: string | undefined) {}

  /** Undefined unless the file is still as we wrote it. */
  entryOf(identity: string): Entry | undefined {
    const entry = this.volumeOf(identity)?.get(identity);
    return entry && entry.digest === digestOfFile(identity) ? entry : undefined;
  }

  /** Whether we have ever written the file, whatever it holds now. */
  knows(identity: string): boolean {
    return this.volumeOf(identity)?.get(identity) !== undefined;
  }

  record(identity: string, entry: Entry): void {
    this.volumeOf(identity)?.set(identity, entry);
  }

  /** Until then, what has been recorded is known only to this run. */
  save(): void {
    for (const volume of this.volumes.values()) volume.save();
  }

  /** Folders are spread over some volumes, so that a run reads little and their number is bounded. */
  private volumeOf(identity: string): Volume | undefined {
    if (this.cacheFolder === undefined) return undefined;
    const name = fingerprint(dirname(identity)).slice(-2);
    const volume = this.volumes.get(name) ?? new Volume(join(this.cacheFolder, FOLDER, name));
    this.volumes.set(name, volume);
    return volume;
  }
}

/**
 * A file whose lines are a path and its entry, both in JSON, and their checksum, between tabs. Lines are
 * appended, which parallel runs can do, and the last for a path counts. A blank line ends the tidy part.
 */
class Volume {
  private readonly lines = new Map<string, string>();
  private unsaved = '';

  constructor(private readonly path: string) {
    const lines = quietly(() => readFileSync(path, 'utf8').split('\n')) ?? [];
    for (const line of lines) this.lines.set(line.slice(0, line.indexOf('\t')), line);
    const tidyLines = Math.max(lines.slice(0, -1).indexOf(''), 0);
    if (lines.length > 2 * tidyLines + SPARE_LINES) this.tidy();
    if (lines.length === 0) {
      quietly(() => mkdirSync(dirname(path), { recursive: true, mode: OWNER_ONLY }));
    }
  }

  get(identity: string): Entry | undefined {
    const fields = fieldsOf(this.lines.get(JSON.stringify(identity)) ?? '');
    return fields && (JSON.parse(fields.entry) as Entry);
  }

  set(identity: string, entry: Entry): void {
    const key = JSON.stringify(identity);
    const line = withChecksum(key, JSON.stringify(entry));
    if (this.lines.get(key) === line) return;
    this.lines.set(key, line);
    this.unsaved += `${line}\n`;
  }

  save(): void {
    if (this.unsaved) quietly(() => appendFileSync(this.path, this.unsaved));
    this.unsaved = '';
  }

  /** Drops what is superseded or damaged, and the files that are gone. */
  private tidy(): void {
    for (const [key, line] of this.lines) {
      const isKept = fieldsOf(line) && statIfAny(JSON.parse(key) as string);
      if (!isKept) this.lines.delete(key);
    }
    quietly(() => {
      writeFileSync(this.path, [...this.lines.values(), '\n'].join('\n'));
    });
  }
}

const withChecksum = (key: string, entry: string): string =>
  [key, entry, fingerprint(key + entry)].join('\t');

/** Undefined for a damaged line. */
function fieldsOf(line: string): { key: string; entry: string } | undefined {
  const [key = '', entry = ''] = line.split('\t');
  return line === withChecksum(key, entry) ? { key, entry } : undefined;
}
