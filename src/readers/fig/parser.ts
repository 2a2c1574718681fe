import type { Reporter } from '../../diagnostics.ts';
import type { Point } from '../../geometry/point.ts';
import { limitError, LIMITS, MAX_LENGTH } from '../../limits.ts';
import type { Color } from '../../model/color.ts';
import { unitsPerInch } from '../../model/fig-codes.ts';
import { BP_PER_INCH, pixelLength } from '../../model/units.ts';
import type { Dialect } from './dialects.ts';
import type { Header } from './header.ts';
import type { Palette } from './palette.ts';
import type { Scanner } from './scanner.ts';
import type { StringDecoder } from './strings.ts';

/** What the readers of all kinds of object share: the file's settings, and the place in it. */
export class Parser {
  readonly dialect: Dialect;
  /** xfig's screen pixel in bp: the unit of thicknesses, dashes and corner radii. */
  readonly pixel: number;
  /** The line on which the current object begins. */
  objectLine = 1;
  /** Whether the current object has a coordinate that no drawing can hold. */
  outOfRange = false;

  private readonly unitsPerInch: number;
  private pointCount = 0;

  constructor(
    readonly scanner: Scanner,
    header: Header,
    private readonly palette: Palette,
    readonly strings: StringDecoder,
    private readonly report: Reporter,
  ) {
    this.dialect = header.dialect;
    this.pixel = pixelLength(header.units);
    this.unitsPerInch = unitsPerInch(header.resolution, header.units);
  }

  warn(message: string, hint?: string): void {
    this.report.warn(message, { line: this.objectLine, hint });
  }

  /** Warns of a field's value, and gives the one to use in its place. */
  repair<T>(fault: string, remedy: string, value: T): T {
    this.warn(`${fault}; ${remedy}`);
    return value;
  }

  toBp(fileUnits: number): number {
    return (fileUnits * BP_PER_INCH) / this.unitsPerInch;
  }

  coordinate(fileUnits: number): number {
    const length = this.toBp(fileUnits);
    if (Math.abs(length) <= MAX_LENGTH) return length;
    this.outOfRange = true;
    return 0;
  }

  point(x = this.scanner.number('an x coordinate')): Point {
    if (++this.pointCount > LIMITS.points.max) throw limitError('points');
    return { x: this.coordinate(x), y: this.coordinate(this.scanner.number('a y coordinate')) };
  }

  color(number: number): Color {
    return (
      this.palette.find(number) ??
      this.repair(`colour ${number} is not defined`, 'drawn in the default colour', 'default')
    );
  }

  /**
   * Passes over surplus text after an object's last field, unless it is the object's own sequel:
   * the record has been wrapped, or all of the `sequelLength` numbers that come next are there.
   */
  endFields(sequelLength: number): void {
    const { scanner } = this;
    if (this.dialect.layout === 1) return;
    const left = scanner.numbersLeftOnLine();
    const isSequel = left > 0 && (scanner.line > this.objectLine || left >= sequelLength);
    if (!isSequel) scanner.skipLine();
  }
}
