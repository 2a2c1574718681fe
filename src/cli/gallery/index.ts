import { dirname, relative, sep } from 'node:path';
import { FigconvertError } from '../../diagnostics.ts';
import { nameAsText, nameInUrl } from '../../file-names.ts';
import type { Observer, Totals } from '../batch/totals.ts';
import { readPlainFile } from '../files.ts';
import type { Conversion, Outcome } from '../conversion.ts';
import { writeFiles } from '../outputs/write.ts';
import { type Card, galleryPage, SIGNATURE } from './page.ts';

/** Keeps a card for each drawing, and writes the contact sheet after each batch. */
export class Gallery implements Observer {
  private readonly folder: string;
  private readonly cards = new Map<string, Card>();

  constructor(private readonly path: string) {
    this.folder = dirname(path);
    if (readPlainFile(path)?.includes(SIGNATURE) === false) {
      throw new FigconvertError(`${this.path} is not a gallery, and is not overwritten`, {
        hint: 'remove it, or choose another --out-dir',
      });
    }
  }

  drawingDone({ name = '', destinations }: Conversion, outcome: Outcome): void {
    const { written, upToDate, diagnostics } = outcome;
    const present = new Set([...written, ...upToDate]);
    const outputs = destinations.flatMap(({ language, path, preview }) =>
      path !== undefined && present.has(path) ? [{ language, preview, url: this.urlOf(path) }] : [],
    );
    const title = nameAsText(name).replaceAll(sep, '/');
    const preview = outputs.find((output) => output.preview)?.url;
    this.cards.set(name, { title, preview, outputs, diagnostics });
  }

  async batchDone({ notBegun }: Totals): Promise<void> {
    // An interrupted run leaves the last whole gallery as it is.
    if (notBegun > 0) return;
    const content = Buffer.from(galleryPage([...this.cards.values()]));
    await writeFiles([{ path: this.path, content }]);
  }

  private urlOf(path: string): string {
    return relative(this.folder, path).split(sep).map(nameInUrl).join('/');
  }
}
