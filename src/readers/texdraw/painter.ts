import { distance, ORIGIN, type Point } from '../../geometry/point.ts';
import { type Color, fromRgb, MAX_CHANNEL, BLACK } from '../../model/color.ts';
import type { Stroke } from '../../model/style.ts';
import { BP_PER_INCH } from '../../model/units.ts';
import { TexError } from '../../text/tex/error.ts';
import { settled } from '../shared/settle.ts';
import type { TexContext } from '../shared/tex/context.ts';
import { coincide, isMove, moved, type Trail, withLine } from './trail.ts';

/** In bp: the unit of TeXdraw's PostScript. */
export const DOT = BP_PER_INCH / 300;

export const HEAD_TYPES = ['T', 'F', 'W', 'V', 'H'] as const;

export interface Head {
  readonly type: (typeof HEAD_TYPES)[number];
  readonly length: number;
  readonly width: number;
}

export interface Oval {
  readonly center: Point;
  readonly radiusX: number;
  readonly radiusY: number;
}

export interface Pen extends Stroke {
  dash?: number[];
}

/** How something is painted, and by which line of the source. */
export type Ink = { readonly line: number } & (
  { readonly pen: Pen; readonly head?: Head } | { readonly fill: Color; readonly nonZero: boolean }
);

export type Paint = Ink & ({ readonly trail: Trail } | { readonly oval: Oval });

interface GraphicsState {
  readonly pen: Pen;
  readonly trail: Trail | undefined;
}

const FIRST_PEN: Pen = { color: 'default', width: settled(3 * DOT), cap: 'round', join: 'round' };

export const isRound = ({ cap, join }: Pen): boolean => cap === 'round' && join === 'round';

/** From 0 to 1, and brought into that range. */
export function colorOf(red: number, green = red, blue = red): Color {
  const channel = (share: number): number => MAX_CHANNEL * Math.min(Math.max(share, 0), 1);
  const color = fromRgb({ r: channel(red), g: channel(green), b: channel(blue) });
  return color === BLACK ? 'default' : color;
}

/** Lengths that are on and off in turn. */
export function dashOf(lengths: readonly number[]): Pen['dash'] {
  if (lengths.some((length) => length < 0)) throw new TexError('a length is negative');
  return lengths.some((length) => length > 0) ? lengths.map(settled) : undefined;
}

/** The PostScript side of a picture: its graphics state, and what has been painted. In bp, with y upwards. */
export class Painter {
  readonly paints: Paint[] = [];
  private state: GraphicsState = { pen: FIRST_PEN, trail: moved(undefined, ORIGIN) };
  private readonly saved: GraphicsState[] = [];

  constructor(private readonly document: TexContext) {}

  get pen(): Pen {
    return this.state.pen;
  }

  /** Undefined where PostScript has no current point. */
  get trail(): Trail | undefined {
    return this.state.trail;
  }

  set trail(trail: Trail | undefined) {
    this.document.budget.spend('points', 1, this.document.place);
    this.state = { ...this.state, trail };
  }

  /** For what cannot do without a current point. */
  get openTrail(): Trail {
    if (this.trail) return this.trail;
    throw new TexError('there is no current point');
  }

  /** It holds for the path that is open, too. */
  changePen(change: Partial<Pen>): void {
    const { dash, ...pen } = { ...this.pen, ...change };
    this.state = {
      ...this.state,
      pen: { ...pen, width: settled(Math.abs(pen.width)), ...(dash && { dash }) },
    };
  }

  save(): void {
    this.saved.push(this.state);
  }

  restore(): void {
    this.state = this.saved.pop() ?? this.state;
  }

  /** Strokes the path, and starts another at this point. */
  strokeAndMove(to: Point | undefined): void {
    if (this.trail) this.stroke(this.trail);
    this.trail = to && moved(undefined, to);
  }

  /** Strokes the path, and starts another at its end. */
  strokeAndStay(): void {
    this.strokeAndMove(this.trail?.end);
  }

  /** Leaves the current path alone. */
  stroke(trail: Trail, head?: Head): void {
    if (isMove(trail) && !trail.previous) return;
    this.add({ trail, pen: this.pen, head, line: this.line });
  }

  /** Leaves the current path alone. */
  fill(fill: Color, nonZero = true): void {
    if (this.trail) this.add({ trail: this.trail, fill, nonZero, line: this.line });
  }

  /** Filled if there is a colour, else stroked. */
  oval(oval: Oval, fill?: Color): void {
    const ink = fill ? { fill, nonZero: false } : { pen: this.pen };
    this.add({ oval, ...ink, line: this.line });
  }

  /** The arrow is painted at once with all that leads up to it, and yet the path stays open. */
  arrow(tip: Point, head: Head): void {
    const trail = this.openTrail;
    if (coincide(trail.end, tip)) throw new TexError('an arrow of no length has no direction');
    if (this.pen.dash && head.type !== 'F') {
      this.document.warn('the head of a dashed arrow is drawn solid');
    }
    // A head that is longer than its vector must not take the place of the lines before that.
    const hasShaft = distance(trail.end, tip) > Math.abs(head.length);
    if (!hasShaft) this.stroke(trail);
    this.stroke(withLine(hasShaft ? trail : moved(undefined, trail.end), tip), head);
    this.trail = moved(trail, tip);
  }

  private get line(): number {
    return this.document.place.line;
  }

  private add(paint: Paint): void {
    this.document.budget.spend('scriptTokens', 1, this.document.place);
    this.paints.push(paint);
  }
}
