import type { Budget } from '../../../budget.ts';
import { FigconvertError, type Place } from '../../../diagnostics.ts';
import { parabolaThrough } from '../../../geometry/bezier.ts';
import { boxBetween, boxCorners, boxHeight, boxWidth } from '../../../geometry/box.ts';
import type { Line } from '../../../geometry/lines.ts';
import { itemAt } from '../../../geometry/list.ts';
import { placement, transformPoint } from '../../../geometry/matrix.ts';
import {
  add,
  angleOf,
  distance,
  FULL_TURN,
  ORIGIN,
  type Point,
  polar,
  subtract,
  toDegrees,
} from '../../../geometry/point.ts';
import { checkLimit, MAX_LENGTH } from '../../../limits.ts';
import type { Page } from '../../../model/figure.ts';
import { BP_PER_PT } from '../../../model/units.ts';
import { readMacros } from '../../../text/tex/definitions.ts';
import { TexError } from '../../../text/tex/error.ts';
import { tokenize } from '../../../text/tex/tokens.ts';
import { type Look, Sketch } from '../../shared/sketch.ts';
import { DEPTH } from '../../shared/tex/context.ts';
import { type Label, Labels } from '../../shared/tex/labels.ts';
import { type ArrowShape, Settings } from './settings.ts';
import { Words } from './words.ts';

/** What the packages mathspic and pictex define for use in labels. */
const PRELUDE = String.raw`
\def\mathsPIC{\textsf{mathsPIC}}
\def\MathsPIC{\textsf{MathsPIC}}
\def\PiCTeX{PiC\TeX}
\def\lines#1{\shortstack{#1}}
\def\cr{\\}
`;

/** In points: what is nearer is the same place. */
const SAME_PLACE = 1e-4;
/** In points. A dash of no length would vanish in some languages. */
const DOT_LENGTH = 0.01;

type Tool = 'rule' | 'plot';

/** Draws as PiCTeX does. Coordinates are in the paper's units. */
export class Plotter {
  settings = new Settings();
  /** Of the command that is drawing. */
  place: Place = { file: undefined, line: 1, column: 1 };
  /** The script's lines of TeX. */
  readonly words: Words;
  private readonly labels: Labels;
  private readonly outerSettings: Settings[] = [];
  private readonly sketches: Sketch[] = [];

  constructor(readonly budget: Budget) {
    const spend = (tokens: number): void => budget.spend('scriptTokens', tokens, this.place);
    this.words = new Words([], readMacros(PRELUDE), spend);
    this.labels = new Labels(this.words, budget);
    this.newPicture();
  }

  /** One for each picture. */
  get pages(): Page[] {
    const drawn = this.sketches.filter(({ objects }) => objects.length > 0);
    return drawn.length > 0 ? drawn.map(({ objects }) => ({ objects })) : [{ objects: [] }];
  }

  newPicture(): void {
    // The first sketch has what stands outside any picture.
    checkLimit('pages', this.sketches.length, this.place);
    this.sketches.push(new Sketch(this.budget, BP_PER_PT));
  }

  beginGroup(): void {
    checkLimit('nesting', this.outerSettings.push(this.settings), this.place);
    this.settings = Object.assign(new Settings(), this.settings);
  }

  endGroup(): void {
    this.settings = this.outerSettings.pop() ?? this.settings;
  }

  /** In points. */
  onPaper(point: Point): Point {
    const { unit, reference, rotation } = this.settings;
    const { x, y } = subtract(rotation ? transformPoint(rotation, point) : point, reference);
    return { x: this.inRange(x * unit.x), y: this.inRange(y * unit.y) };
  }

  lineOnPaper([from, to]: Line): Line {
    return [this.onPaper(from), this.onPaper(to)];
  }

  /** Those that follow one another become one polyline. */
  segments(segments: readonly Line[]): void {
    const runs: { points: Point[]; tool: Tool }[] = [];
    const { ruleWidth, plotWidth, dash } = this.settings;
    for (const segment of segments) {
      const [from, to] = this.lineOnPaper(segment);
      const isRule = Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) < SAME_PLACE;
      const tool = isRule ? 'rule' : 'plot';
      const last = runs.at(-1);
      const looksAlike = last?.tool === tool || ruleWidth === plotWidth;
      const goesOn = last && distance(itemAt(last.points, -1), from) < SAME_PLACE;
      if (goesOn && looksAlike && !dash) last.points.push(to);
      else runs.push({ points: [from, to], tool });
    }
    for (const { points, tool } of runs) this.polyline(points, tool);
  }

  plot(points: readonly Point[]): void {
    this.polyline(this.allOnPaper(points), 'plot');
  }

  /** Its ends are in points. */
  rule(ends: Line): void {
    this.polyline(ends, 'rule');
  }

  rectangle(corner: Point, opposite: Point): void {
    const box = boxBetween(this.onPaper(corner), this.onPaper(opposite));
    this.sketch.polygon(boxCorners(box), this.look('rule'));
  }

  /** A parabola through the first three points, the next from the third to the fifth, and so on. */
  parabolas(points: readonly Point[]): void {
    this.target('plot').curve(parabolaChain(this.allOnPaper(points)), this.look('plot'));
  }

  /** `sweep` is in radians. Whatever the units, the arc is round on the paper. */
  arc(center: Point, start: Point, sweep: number, head?: ArrowShape): void {
    const circle = { center: this.onPaper(center), radius: 0 };
    circle.radius = distance(circle.center, this.onPaper(start));
    if (circle.radius < SAME_PLACE) return;
    const first = angleOf(subtract(this.onPaper(start), circle.center));
    const sketch = this.target('plot');
    if (Math.abs(sweep) >= FULL_TURN) sketch.circle(circle, this.look('plot'));
    else sketch.arc(circle, toDegrees(first), toDegrees(sweep), this.look('plot'));
    if (!head) return;

    // The head lies along the chord, so that the arc runs between its barbs.
    const back = Math.sign(sweep) * Math.min(head.length / circle.radius, Math.abs(sweep));
    const at = (angle: number): Point => polar(circle.center, circle.radius, first + angle);
    this.arrowhead([at(sweep - back), at(sweep)], head);
  }

  /** Its ends are in points. */
  arrow(shaft: Line, head: ArrowShape): void {
    this.polyline(shaft, 'plot');
    this.arrowhead(shaft, head);
  }

  async measure(source: string): Promise<Label> {
    try {
      return await this.labels.measure(tokenize(source), this.settings.font, this.place);
    } catch (error) {
      if (!(error instanceof TexError)) throw error;
      throw new FigconvertError(`in this label, ${error.message}`, this.place);
    }
  }

  /** `sides` has PiCTeX's letters for the label's edges that lie on the point; `offset` is in points. */
  async put(source: string, point: Point, sides = '', offset = ORIGIN): Promise<void> {
    this.putOnPaper(await this.measure(source), add(this.onPaper(point), offset), sides);
  }

  putOnPaper({ text, height, depth }: Label, { x, y }: Point, sides: string): void {
    const rises = { t: -height, b: depth, B: 0 };
    const rise = Object.entries(rises).find(([letter]) => sides.includes(letter))?.[1];
    const leftOrCenter = sides.includes('l') ? 'left' : 'center';
    const baseline = { x, y: y + (rise ?? (depth - height) / 2) };
    this.sketch.text(text.content, baseline, {
      ...text,
      depth: DEPTH.labels,
      line: this.place.line,
      align: sides.includes('r') ? 'right' : leftOrCenter,
    });
  }

  private get sketch(): Sketch {
    return itemAt(this.sketches, -1);
  }

  private allOnPaper(points: readonly Point[]): Point[] {
    return points.map((point) => this.onPaper(point));
  }

  private polyline(points: readonly Point[], tool: Tool): void {
    const sketch = this.target(tool);
    const isClosed =
      points.length > 3 && distance(itemAt(points, 0), itemAt(points, -1)) < SAME_PLACE;
    if (isClosed) sketch.polygon(points.slice(0, -1), this.look(tool));
    else sketch.line(points, this.look(tool));
  }

  private arrowhead([from, tip]: Line, { length, waist, spread }: ArrowShape): void {
    const matrix = placement(tip, toDegrees(angleOf(subtract(from, tip))), length);
    const barb = (side: number): Point[] => [
      transformPoint(matrix, { x: 0.5, y: (side * waist) / 2 }),
      transformPoint(matrix, { x: 1, y: (side * spread) / 2 }),
    ];
    const outline = parabolaChain([...barb(1).reverse(), tip, ...barb(-1)]);
    this.target('plot').curve(outline, this.look('plot', false));
  }

  /** Where only the plot area is to show, a group that is clipped to it. */
  private target(tool: Tool): Sketch {
    const { inBounds, area } = this.settings;
    if (tool === 'rule' || !inBounds) return this.sketch;
    const [corner, , opposite] = boxCorners(area);
    const clip = this.sketch.box(this.onPaper(corner), this.onPaper(opposite));
    if (boxWidth(clip) * boxHeight(clip) === 0) return this.sketch;
    const inner = this.sketch.from(ORIGIN);
    this.sketch.add({ kind: 'group', clip, objects: inner.objects });
    return inner;
  }

  private look(tool: Tool, dashed = true): Look {
    const { font, ruleWidth, plotWidth, dash } = this.settings;
    const toBp = (points: number): number => this.inRange(Math.abs(points)) * BP_PER_PT;
    const stroke = {
      color: font.color,
      width: toBp(tool === 'rule' ? ruleWidth : plotWidth),
      ...(dashed && dash && { dash: dash.map((length) => toBp(length || DOT_LENGTH)) }),
      ...((tool === 'plot' || dash?.[0] === 0) && ({ cap: 'round', join: 'round' } as const)),
    };
    return { depth: DEPTH.lines, line: this.place.line, stroke };
  }

  private inRange(length: number): number {
    if (Math.abs(length) < MAX_LENGTH / 2) return length;
    const hint = "check the paper's units";
    throw new FigconvertError('this draws kilometres away', { ...this.place, hint });
  }
}

function parabolaChain(points: readonly Point[]): Point[] {
  const chain = points.slice(0, 1);
  for (let end = 2; end < points.length; end += 2) {
    const three = [itemAt(points, end - 2), itemAt(points, end - 1), itemAt(points, end)] as const;
    chain.push(...parabolaThrough(...three).slice(1));
  }
  return chain;
}
