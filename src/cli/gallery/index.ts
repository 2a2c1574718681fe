import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { FigconvertError } from '../../diagnostics.ts';
import type { Observer, Totals } from '../batch/totals.ts';
import { statIfAny, writeOutputFile } from '../files.ts';
import type { Job, Outcome } from '../job.ts';
import { type Card, galleryPage, SIGNATURE } from './page.ts';

const PAGE_NAME = 'index.html';

/** Keeps a card for each drawing, and writes the contact sheet after each batch. */
export class Gallery implements Observer {
  private readonly folder: string;
  private readonly path: string;
  private readonly cards = new Map<string, Card>();

  constructor(folder: string, jobs: readonly Job[]) {
    this.folder = folder;
    this.path = join(folder, PAGE_NAME);
    const isOutput = jobs.some((job) => job.destinations.some(({ path }) => path === this.path));
    const isSomeoneElses =
      statIfAny(this.path)?.isFile() && !readFileSync(this.path, 'utf8').includes(SIGNATURE);
    if (isOutput || isSomeoneElses) {
      throw new FigconvertError(`${this.path} is not a gallery, and is not overwritten`, {
        hint: 'remove it, or choose another --out-dir',
      });
    }
  }

  jobDone({ name, destinations }: Job, { written, upToDate, diagnostics }: Outcome): void {
    const present = new Set([...written, ...upToDate]);
    const outputs = destinations.flatMap(({ language, path, preview }) =>
      path !== undefined && present.has(path) ? [{ language, preview, url: this.urlOf(path) }] : [],
    );
    const title = (name ?? '').replaceAll(sep, '/');
    const preview = outputs.find((output) => output.preview)?.url;
    this.cards.set(title, { title, preview, outputs, diagnostics });
  }

  batchDone({ notBegun }: Totals): void {
    // An interrupted run leaves the last whole gallery as it is.
    if (notBegun === 0) writeOutputFile(this.path, galleryPage([...this.cards.values()]));
  }

  private urlOf(path: string): string {
    return relative(this.folder, path).split(sep).map(encodeURIComponent).join('/');
  }
}
