import type { ByteString } from '../../bytes.ts';
import { checkLimit } from '../../limits.ts';
import { OBJECT, PAINT_RANK } from '../../model/fig-codes.ts';
import type { Drawable, FigureObject, Group, Page } from '../../model/figure.ts';
import { ASCII } from '../../text/encodings.ts';
import type { Parser } from './parser.ts';
import { OBJECT_LINE } from './points.ts';
import { readPolyline } from './polyline.ts';
import { type PageMarks, startsLaterPage } from './r-pages.ts';
import { readArc, readEllipse } from './round.ts';
import { FigSyntaxError, type Scanner } from './scanner.ts';
import { readSpline } from './spline.ts';
import { readText } from './text.ts';

const DRAWABLE_READERS = new Map<number, (parser: Parser) => Drawable | undefined>([
  [OBJECT.ellipse, readEllipse],
  [OBJECT.polyline, readPolyline],
  [OBJECT.spline, readSpline],
  [OBJECT.text, readText],
  [OBJECT.arc, readArc],
]);

const RANKS = [...new Set(Object.values(PAINT_RANK))];
const OBJECT_CODE = /^(?:[0-6]|-6)(?:[.,]0*)?(?![!-~])/;
const COLOR_DEFINITION = /^\s*(\d+)(?:\.0*)?\s+(#[\da-f]{6})/i;

/** Reads everything after the header. The objects of each group come out in paint order. */
export class ObjectReader {
  private page: Page = { objects: [] };
  private readonly pages = [this.page];
  /** The compounds that are open, outermost first. */
  private readonly open: Group[] = [];
  private comments: ByteString[] = [];
  private count = 0;

  constructor(
    private readonly parser: Parser,
    private readonly pageMarks: PageMarks,
  ) {}

  readAll(salvage: boolean): Page[] {
    const { parser } = this;
    const { scanner } = parser;
    this.readComments();
    while (!scanner.atEnd) {
      try {
        this.readRecord();
      } catch (error) {
        if (!salvage || !(error instanceof FigSyntaxError)) throw error;
        parser.warn(`${error.message}; the object is skipped`);
        this.skipToNextObject();
      }
      this.readComments();
    }

    for (const group of this.open) {
      parser.objectLine = group.line ?? scanner.line;
      parser.warn('a compound is still open at the end of the file', 'the file may be truncated');
      sortForPainting(group);
    }
    for (const page of this.pages) sortForPainting(page);
    return this.pages;
  }

  private readComments(): void {
    const { scanner } = this.parser;
    if (!scanner.skipToComment()) return;
    const found: ByteString[] = [];
    scanner.skipToWord(found);
    for (const comment of found) {
      if (!this.pageMarks.includes(comment)) this.comments.push(comment);
      else if (startsLaterPage(comment)) this.startPage();
    }
  }

  private startPage(): void {
    this.page = { objects: [] };
    checkLimit('pages', this.pages.push(this.page), { line: this.parser.scanner.line });
  }

  private readRecord(): void {
    const { parser } = this;
    const { scanner } = parser;
    parser.objectLine = scanner.line;
    parser.outOfRange = false;
    const code = readObjectCode(scanner);
    const readDrawable = DRAWABLE_READERS.get(code);
    if (readDrawable) this.addDrawable(readDrawable(parser));
    else if (code === OBJECT.compound) this.openCompound();
    else if (code === OBJECT.compoundEnd) this.closeCompound();
    else this.checkColorDefinition();

    // Version 1.3 is a free stream of numbers. Later, surplus text on a line is passed over.
    if (parser.dialect.layout > 1 && !scanner.atLineStart) scanner.skipLine();
  }

  private addDrawable(drawable: Drawable | undefined): void {
    if (this.parser.outOfRange) {
      this.parser.warn('an object has a coordinate that is far too large or not a number; skipped');
    } else if (drawable) this.add(drawable);
    if (this.comments.length > 0) this.comments = [];
  }

  private add(object: FigureObject): void {
    const { parser, comments } = this;
    checkLimit('objects', ++this.count);
    object.line = parser.objectLine;
    if (comments.length > 0) {
      object.comments = comments.map((comment) => parser.strings.decode(comment));
      this.comments = [];
    }
    (this.open.at(-1) ?? this.page).objects.push(object);
  }

  private openCompound(): void {
    const { parser } = this;
    const { scanner } = parser;
    // The corners are never used, and some programs leave them out.
    if (scanner.numbersLeftOnLine() > 0) scanner.skipNumbers('a corner of a compound', 4);
    const group: Group = { kind: 'group', objects: [] };
    this.add(group);
    checkLimit('nesting', this.open.push(group), { line: parser.objectLine });
  }

  private closeCompound(): void {
    const group = this.open.pop();
    if (group) sortForPainting(group);
    else this.parser.warn('"-6" closes no compound; ignored');
  }

  /** The palette has been read already. */
  private checkColorDefinition(): void {
    const { parser } = this;
    const [, number, color] = COLOR_DEFINITION.exec(parser.scanner.takeLine()) ?? [];
    if (!color) {
      parser.warn('a colour definition is not of the form "0 32 #rrggbb"; ignored');
    } else if (this.count > 0 && parser.color(Number(number)) !== color.toLowerCase()) {
      parser.warn(`colour ${Number(number)} is defined again; it keeps its first value`);
    } else if (this.page.objects.length > 0) {
      parser.warn('a colour is defined after the first object; used all the same');
    }
  }

  private skipToNextObject(): void {
    const { scanner, objectLine } = this.parser;
    if (scanner.line === objectLine || !scanner.atLineStart) scanner.skipLine();
    while (!scanner.atEnd && !OBJECT_LINE.test(scanner.peekLine())) scanner.skipLine();
  }
}

function readObjectCode(scanner: Scanner): number {
  const digit = scanner.peek() - ASCII.ZERO;
  const isPlain = digit >= 0 && digit <= OBJECT.compound && scanner.peek(1) === ASCII.SPACE;
  if (isPlain) return scanner.number('an object');
  const spelled = scanner.match(OBJECT_CODE);
  if (spelled) return Number.parseInt(spelled);
  throw scanner.unexpected('an object, whose line starts with 0 to 6 or -6');
}

/** There are only a few ranks, so dealing the objects out is faster than comparing them. */
function sortForPainting(parent: Group | Page): void {
  const ranks = RANKS.map((): FigureObject[] => []);
  parent.objects.forEach((object) => ranks[PAINT_RANK[object.kind]]?.push(object));
  parent.objects = ([] as FigureObject[]).concat(...ranks);
}
