import { type Box, boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import type { Path, PathVisitor } from '../../../src/geometry/path.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { ByteWriter } from '../../shared/byte-writer.ts';

/** Stands in for the prefix of every id until the content that it is made from is known. */
export const ID_PREFIX = '\u0001';

/** How that prefix starts, and so no name that is made from a comment may. */
export const OWN_ID_START = 'fig-';

/** Writes geometry in the coordinates of one SVG, whose y grows downwards. */
export class Canvas implements PathVisitor {
  readonly out = new ByteWriter();

  constructor(readonly height: number) {}

  /** Two attributes, such as `cx` and `cy`. */
  position({ x, y }: Point, prefix = ''): void {
    this.out.write` ${prefix}x="${x}" ${prefix}y="${this.height - y}"`;
  }

  box(box: Box): ByteWriter {
    this.position({ x: box.minX, y: box.maxY });
    return this.out.write` width="${boxWidth(box)}" height="${boxHeight(box)}"`;
  }

  /** An attribute that turns an element counter-clockwise about a point. */
  rotation(degrees: number, { x, y }: Point): void {
    if (degrees !== 0) this.out.write` transform="rotate(${-degrees} ${x} ${this.height - y})"`;
  }

  path(path: Path): ByteWriter {
    this.out.text('<path d="');
    path.walk(this);
    return this.out.text('"');
  }

  moveTo(to: Point): void {
    this.pair('M', to);
  }

  lineTo(to: Point): void {
    this.pair('L', to);
  }

  curveTo(control1: Point, control2: Point, to: Point): void {
    this.pair('C', control1);
    this.pair(' ', control2);
    this.pair(' ', to);
  }

  close(): void {
    this.out.text('Z');
  }

  private pair(before: string, { x, y }: Point): void {
    this.out
      .text(before)
      .number(x)
      .text(',')
      .number(this.height - y);
  }
}

/** What the elements of one SVG share. */
export class Definitions {
  readonly out = new ByteWriter();
  private readonly ids = new Map<unknown, string>();

  /** The id of the definition with this key, which is written the first time that it is needed. */
  idOf(key: unknown, kind: string, write: (id: string) => ByteWriter): string {
    let id = this.ids.get(key);
    if (id === undefined) {
      id = `${ID_PREFIX}${kind}${this.ids.size + 1}`;
      this.ids.set(key, id);
      this.out.append(write(id)).text('\n');
    }
    return id;
  }
}
