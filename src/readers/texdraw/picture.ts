import { boxCorners, Extent } from '../../geometry/box.ts';
import { add, ORIGIN, type Point } from '../../geometry/point.ts';
import type { TextAlignment } from '../../model/figure.ts';
import { BP_PER_INCH } from '../../model/units.ts';
import { TexError } from '../../text/tex/error.ts';
import { type Macro, plainMacro } from '../../text/tex/macros.ts';
import { inRange } from '../../text/tex/numbers.ts';
import type { Token } from '../../text/tex/tokens.ts';
import type { Sketch } from '../shared/sketch.ts';
import { PICTURE_GROUP, type TexContext } from '../shared/tex/context.ts';
import { DOT, type Head, Painter } from './painter.ts';
import { drawPaints } from './shapes.ts';
import { moved, withLine } from './trail.ts';

/** A number in the units that are in force, or the name of a saved coordinate. */
export type Coordinate = number | string;
export type Pair = readonly [x: Coordinate, y: Coordinate];

/** What TeX keeps, and restores at the end of any group. Lengths are in bp. */
interface Settings {
  readonly unit: number;
  readonly unitScale: number;
  readonly segmentScale: number;
  readonly origin: Point;
  readonly position: Point;
  readonly head: Head;
  readonly align: TextAlignment;
  /** How far up a label its reference point lies, from 0 to 1. */
  readonly elevation: number;
}

const FIRST_SETTINGS: Settings = {
  unit: BP_PER_INCH,
  unitScale: 1,
  segmentScale: 1,
  origin: ORIGIN,
  position: ORIGIN,
  head: { type: 'T', length: 0.16 * BP_PER_INCH, width: 0.08 * BP_PER_INCH },
  align: 'left',
  elevation: 0,
};

/** The meaning of this name stands for the settings, so that they follow TeX's groups. */
const SETTINGS: Token = '\\settings of texdraw';
const SEGMENT_GROUP = 'a segment';

/** One picture as TeX sees it: units, segments and positions. */
export class Picture {
  readonly sketch: Sketch;
  private readonly output: Painter;
  private readonly settingsByMeaning = new WeakMap<Macro, Settings>();
  /** Of the positions that have been visited. */
  private readonly extent = new Extent();
  /** How often the painter has been asked for more than a move. */
  private uses = 0;
  /** For each open segment, how things stood at its beginning. */
  private readonly segments: { uses: number; paints: number }[] = [];

  /** `saved` has the named coordinates, in bp, which last from one picture to the next. */
  constructor(
    readonly document: TexContext,
    private readonly saved: Map<string, number>,
  ) {
    this.sketch = document.beginPicture();
    this.output = new Painter(document);
  }

  get settings(): Settings {
    const meaning = this.document.input.macros.get(SETTINGS);
    return (meaning && this.settingsByMeaning.get(meaning)) ?? FIRST_SETTINGS;
  }

  /** In bp, with both scales. */
  get unit(): number {
    const { unit, unitScale, segmentScale } = this.settings;
    return unit * unitScale * segmentScale;
  }

  /** In bp, and within TeX's range however the scales have grown. */
  length(units: number): number {
    return inRange('length', units * this.unit);
  }

  change(change: Partial<Settings>): void {
    const meaning = plainMacro([]);
    this.settingsByMeaning.set(meaning, { ...this.settings, ...change });
    this.document.input.macros.set(SETTINGS, meaning);
  }

  /** For a command that writes PostScript. */
  painter(): Painter {
    this.uses++;
    return this.output;
  }

  /** For one that starts from the current position, which is then a part of the picture's size. */
  painterAtPosition(): Painter {
    this.cover(this.settings.position);
    return this.painter();
  }

  /** From the segment's origin, in bp. */
  offsetOf([x, y]: Pair): Point {
    const { origin } = this.settings;
    return { x: this.offsetAlong(x, origin.x), y: this.offsetAlong(y, origin.y) };
  }

  absolute(pair: Pair): Point {
    return add(this.settings.origin, this.offsetOf(pair));
  }

  relative(pair: Pair): Point {
    return add(this.settings.position, this.offsetOf(pair));
  }

  save([xName, yName]: Pair, { x, y }: Point): void {
    if (typeof xName === 'number' || typeof yName === 'number') {
      throw new TexError('the name of a coordinate must start with *');
    }
    this.saved.set(xName, x).set(yName, y);
  }

  /** Makes the picture's size include this point. */
  cover(point: Point): void {
    this.extent.add(point);
  }

  arriveAt(position: Point): void {
    this.cover(position);
    this.change({ position });
  }

  move(to: Point): void {
    this.output.strokeAndMove(to);
    this.arriveAt(to);
  }

  beginSegment(): void {
    this.document.groups.begin(SEGMENT_GROUP);
    this.segments.push({ uses: this.uses, paints: this.output.paints.length });
    this.output.save();
    this.change({ origin: this.settings.position, segmentScale: 1 });
  }

  endSegment(): void {
    const segment = this.segments.pop();
    if (!segment) throw new TexError('no segment is open');
    this.output.strokeAndMove(undefined);
    this.output.restore();
    // Nothing is written of a segment that only moves and sets text, so it strokes no open path.
    if (segment.uses === this.uses) this.output.paints.length = segment.paints;
    this.document.groups.end(SEGMENT_GROUP, PICTURE_GROUP);
  }

  /** Draws a thin line round the picture's size so far. */
  frame(): void {
    const painter = this.painter();
    const { box } = this.extent;
    if (!box) return;
    const [first, ...others] = boxCorners(box);
    painter.save();
    painter.strokeAndStay();
    painter.changePen({ width: DOT });
    painter.stroke([...others, first].reduce(withLine, moved(undefined, first)));
    painter.restore();
  }

  end(): void {
    if (this.segments.length > 0) this.document.warn('a segment has no \\esegment');
    while (this.segments.length > 0) this.endSegment();
    this.output.strokeAndMove(undefined);
    drawPaints(this.output.paints, this.sketch, this.document);
    this.document.endPicture();
  }

  private offsetAlong(coordinate: Coordinate, origin: number): number {
    if (typeof coordinate === 'number') return this.length(coordinate);
    const saved = this.saved.get(coordinate);
    if (saved === undefined) throw new TexError(`no coordinate is saved as ${coordinate}`);
    return saved - origin;
  }
}
