import type { Reporter } from '../../../src/diagnostics.ts';
import type { Image } from '../../../src/images/image.ts';
import type { Pattern } from '../../../src/model/style.ts';
import { cellPath, patternTile } from '../../../src/scene/queries.ts';
import { imagesAmong } from '../../../src/scene/queries.ts';
import type { Mark } from '../../../src/scene/scene.ts';
import { writeLines } from '../../shared/byte-writer.ts';
import { colorOperands, pathOperators } from '../shared/operators.ts';
import type { PdfFile, Reference } from './file.ts';
import { Fonts } from './fonts.ts';

/** Objects of one kind, under the names by which a page's content calls for them. */
class NamedObjects<Key> {
  private readonly entries = new Map<Key, { name: string; object: Reference }>();

  constructor(private readonly prefix: string) {}

  nameOf(key: Key): string | undefined {
    return this.entries.get(key)?.name;
  }

  add(key: Key, object: Reference): string {
    const name = `/${this.prefix}${this.entries.size + 1}`;
    this.entries.set(key, { name, object });
    return name;
  }

  list(): string[] {
    return Array.from(this.entries.values(), ({ name, object }) => `${name} ${object}`);
  }
}

/** The fonts, patterns and pictures that the pages of one file share. */
export class Resources {
  readonly fonts = new Fonts();
  private readonly patterns = new NamedObjects<string>('P');
  private readonly pictures = new NamedObjects<Image>('I');

  constructor(private readonly file: PdfFile) {}

  async addPictures(marks: readonly Mark[], version: number, report: Reporter): Promise<void> {
    for (const mark of imagesAmong(marks)) {
      if (this.pictures.nameOf(mark.image)) continue;
      const { addPicture } = await import('./pictures.ts');
      this.pictures.add(mark.image, await addPicture(mark, { file: this.file, version, report }));
    }
  }

  picture(image: Image): string {
    const name = this.pictures.nameOf(image);
    if (!name) throw new Error('a picture was not added before it was shown');
    return name;
  }

  pattern(pattern: Pattern): string {
    const key = `${pattern.name} ${pattern.color}`;
    return this.patterns.nameOf(key) ?? this.patterns.add(key, this.addTiling(pattern));
  }

  /** Writes the fonts, now that their glyphs are known, and gives the resource dictionary. */
  finish(): string {
    const kinds = {
      Font: this.fonts.write(this.file),
      Pattern: this.patterns.list(),
      XObject: this.pictures.list(),
    };
    const used = Object.entries(kinds).filter(([, entries]) => entries.length > 0);
    return `<<${used.map(([kind, entries]) => `/${kind}<<${entries.join('')}>>`).join('')}>>`;
  }

  private addTiling({ name, color }: Pattern): Reference {
    const tile = patternTile(name);
    const { width, height, lineWidth } = tile;
    const cell = `/BBox[0 0 ${width} ${height}]/XStep ${width}/YStep ${height}`;
    const content = writeLines([
      `${colorOperands(color)} RG ${lineWidth} w`,
      pathOperators(cellPath(tile)),
      'S',
    ]);
    // Tiling type 2 keeps the true spacing; with type 1 a viewer rounds it to whole pixels.
    const entries = `/PatternType 1/PaintType 1/TilingType 2${cell}/Resources<<>>`;
    return this.file.addStream(entries, content.finish());
  }
}
