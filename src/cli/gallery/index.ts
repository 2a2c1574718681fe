import { dirname, relative, sep } from 'node:path';
import { numberIn } from '../../batch/series.ts';
import { FigconvertError } from '../../diagnostics.ts';
import { nameAsText, nameInUrl } from '../../file-names.ts';
import type { Observer, Totals } from '../batch/totals.ts';
import { readPlainFile } from '../files.ts';
import type { Conversion, Outcome } from '../conversion.ts';
import { writeFiles } from '../outputs/write.ts';
import { type Card, galleryPage, SIGNATURE } from './page.ts';

type Link = Card['outputs'][number] & { readonly preview: boolean | undefined };

/** Keeps a card for each drawing or picture of a document, and writes the contact sheet after each batch. */
export class Gallery implements Observer {
  private readonly folder: string;
  private readonly cards = new Map<string, Card[]>();

  constructor(private readonly path: string) {
    this.folder = dirname(path);
    if (readPlainFile(path)?.includes(SIGNATURE) === false) {
      throw new FigconvertError(`${this.path} is not a gallery, and is not overwritten`, {
        hint: 'remove it, or choose another --out-dir',
      });
    }
  }

  drawingDone({ name = '', destinations }: Conversion, { outputs, diagnostics }: Outcome): void {
    const title = nameAsText(name).replaceAll(sep, '/');
    const links = new Map<string, Link[]>();
    for (const destination of destinations) {
      const { language, preview, series } = destination;
      for (const path of outputs.get(destination) ?? []) {
        const number = series && numberIn(path, series);
        const heading = number === undefined ? title : `${title}, picture ${number}`;
        const link = { language, preview, url: this.urlOf(path) };
        links.set(heading, [...(links.get(heading) ?? []), link]);
      }
    }
    if (links.size === 0) links.set(title, []);
    const cards = Array.from(links, ([heading, itsLinks], index) => ({
      title: heading,
      preview: itsLinks.find(({ preview }) => preview)?.url,
      outputs: itsLinks,
      diagnostics: index === 0 ? diagnostics : [],
    }));
    this.cards.set(name, cards);
  }

  async batchDone({ notBegun }: Totals): Promise<void> {
    // An interrupted run leaves the last whole gallery as it is.
    if (notBegun > 0) return;
    const content = Buffer.from(galleryPage([...this.cards.values()].flat()));
    await writeFiles([{ path: this.path, content }]);
  }

  private urlOf(path: string): string {
    return relative(this.folder, path).split(sep).map(nameInUrl).join('/');
  }
}
