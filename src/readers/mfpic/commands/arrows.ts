import { quote } from '../../../diagnostics.ts';
import {
  type Contour,
  directionAt,
  joined,
  closedContour,
  lastPoint,
  pointAt,
  reversedContour,
  straightContour,
  transformed,
} from '../../../geometry/contour.ts';
import { Ruler } from '../../../geometry/contour-times.ts';
import { distanceToSegment } from '../../../geometry/distance.ts';
import { compose, placement } from '../../../geometry/matrix.ts';
import {
  advance,
  angleOf,
  distance,
  ORIGIN,
  type Point,
  rotate,
  scale,
  toDegrees,
  toRadians,
} from '../../../geometry/point.ts';
import type { Color } from '../../../model/color.ts';
import type { Arrowhead } from '../../../model/style.ts';
import { TexError } from '../../../text/tex/error.ts';
import type { ShapeMark } from '../marks.ts';
import { shift, stretch } from '../metafont/transformers.ts';
import { asColor } from '../metafont/values.ts';
import type { Mfpic, Modifier } from '../state.ts';
import { leftBarb, paintSymbol, symbolNamed } from '../plot-symbols.ts';

const USUAL_HEAD = 'Arrowhead';
/** In bp. mfpic's barbs are curved; up to this far from straight, a figure's own heads stand for them. */
const MOST_BARB_BEND = 0.75;
const SAME_PLACE = 1e-6;
/** The most marks that one figure's prefixes are likely to make after its line. */
const RECENT_MARKS = 8;

/** Lengths are in bp. */
interface Head {
  readonly symbol: string;
  readonly length: number;
  readonly color: Color;
  /** In degrees. */
  readonly turn?: number;
  /** Along the path; for a head in the middle, the share of the path's length. */
  readonly shift?: number | undefined;
  /** What of the line shows beside the head is erased. */
  readonly clears?: boolean;
}

type Position = 'start' | 'middle' | 'end';

/** Adds a head to a path on the canvas, once all of its figure has been drawn. */
function addHead(path: Contour, position: Position, head: Head, mfpic: Mfpic): void {
  const { symbol, length, turn = 0 } = head;
  const { outline, tip } = symbolNamed(symbol, mfpic);
  const time = timeOf(position, path, head);
  const tangent = directionAt(path, time);
  if (!tangent || length === 0) return;
  const heading = rotate(tangent, toRadians(turn));
  const forward = { start: 1, middle: 0, end: -1 }[position] * (head.shift ?? 0);
  const point = advance(pointAt(path, time), heading, forward);
  const frame = placement(point, toDegrees(angleOf(heading)) - 90, length);
  const anchor = position === 'middle' ? ORIGIN : tip;
  const drawn = transformed(outline, compose(frame, shift(scale(anchor, -1))));

  const { canvas } = mfpic.graph;
  const isUsual = symbol === USUAL_HEAD && !mfpic.variable(USUAL_HEAD);
  const own = isUsual && turn === 0 ? figureHead(length, mfpic) : undefined;
  if (own) canvas.reserve(drawn, own.lineWidth);
  if (own && attach(own, point, heading, head.color, mfpic)) return;
  if (isUsual && head.clears) {
    for (const side of besideHead(length, mfpic)) {
      canvas.fill(transformed(side, frame), mfpic.color('background'));
    }
  }
  paintSymbol(drawn, head.color, mfpic);
}

function timeOf(position: Position, path: Contour, { shift = 0.5 }: Head): number {
  if (position !== 'middle') return position === 'end' ? path.segments.length : 0;
  return new Ruler(path).timeAtShare(shift);
}

/** The head of a figure that looks like mfpic's, if one does. */
function figureHead(length: number, mfpic: Mfpic): Arrowhead | undefined {
  const { head } = mfpic.settings;
  const barb = leftBarb(head);
  const bend = distanceToSegment(pointAt(barb, 0.5), barb.start, ORIGIN) * length;
  const pen = mfpic.pen().width;
  const width = head.ratio * length;
  if (bend > MOST_BARB_BEND || 2 * pen > Math.min(length, width)) return undefined;
  if (head.isFilled) return { shape: 'triangle', filled: true, width, length, lineWidth: 0 };
  // A figure's head is set back until its mitre ends at the tip, so it is shorter by about that much.
  return { shape: 'stick', filled: false, width, length: length - pen, lineWidth: pen };
}

/** Puts the head on the line that was just drawn. Where it has another colour or place, it gets a short line of its own. */
function attach(head: Arrowhead, tip: Point, heading: Point, color: Color, mfpic: Mfpic): boolean {
  const { canvas } = mfpic.graph;
  const shafts = canvas.marks
    .slice(Math.max(mfpic.picture.figureStart, canvas.marks.length - RECENT_MARKS))
    .filter((mark): mark is ShapeMark => mark.kind === 'shape' && mark.stroke !== undefined);
  const endsAtTip = (path: Contour): boolean =>
    distance(lastPoint(path), tip) < SAME_PLACE &&
    distance(directionAt(path, path.segments.length) ?? ORIGIN, heading) < SAME_PLACE;

  for (const shaft of shafts.filter(
    ({ stroke, contour }) => stroke?.color === color && !contour.closed,
  )) {
    if (!shaft.endArrow && endsAtTip(shaft.contour)) shaft.endArrow = head;
    else if (!shaft.startArrow && endsAtTip(reversedContour(shaft.contour))) {
      shaft.startArrow = head;
    } else continue;
    return true;
  }
  if (shafts.length === 0) return false;
  const stub = straightContour([advance(tip, heading, -head.length), tip]);
  canvas.stroke(stub, mfpic.pen(color)).endArrow = head;
  return true;
}

/** In the head's own frame: the two areas between its barbs and the end of a thick line. */
function besideHead(length: number, mfpic: Mfpic): Contour[] {
  const barb = leftBarb(mfpic.settings.head);
  const beyond = mfpic.pen().width / length;
  const corners = straightContour([
    { x: 0, y: beyond },
    { x: barb.start.x, y: beyond },
  ]);
  const left = closedContour(joined([barb, corners]));
  return [left, transformed(left, stretch(-1, 1))];
}

/** Any of `[l3pt]`, `[r10]`, `[b2pt]`, `[f0.5]` and `[cred]`, in any order. */
function readHead(symbol: string, clears: boolean, mfpic: Mfpic): Head {
  const { read, document } = mfpic;
  let head: Head = {
    symbol,
    clears,
    length: mfpic.length('headlen'),
    color: mfpic.color('headcolor'),
  };
  while (document.input.accept('[')) {
    const option = read.sourceOf(document.input.until(']'));
    const [key, source] = [option.charAt(0), option.slice(1)];
    if (key === 'c') head = { ...head, color: asColor(read.value(source)) };
    else if (key === 'l' || key === 's') head = { ...head, length: read.number(source) };
    else if (key === 'r') head = { ...head, turn: read.number(source) };
    else if (key === 'b' || key === 'f') head = { ...head, shift: read.number(source) };
    else if (option !== '') throw new TexError(`it has no option ${quote(option)}`);
  }
  return head;
}

const arrow =
  (position: Position, symbol?: string): Modifier =>
  (mfpic) => {
    const clears = mfpic.document.input.accept('*');
    const head = readHead(symbol ?? mfpic.read.source(), clears, mfpic);
    return (path) => {
      const onCanvas = mfpic.graph.contour(path);
      mfpic.picture.afterFigure.push(() => addHead(onCanvas, position, head, mfpic));
      return path;
    };
  };

/** A line in the graph's units, with the usual pen and head. */
export function drawArrow(ends: readonly Point[], headLength: number, mfpic: Mfpic): void {
  const { graph, picture } = mfpic;
  const line = graph.contour(straightContour(ends));
  picture.figureStart = graph.canvas.marks.length;
  graph.canvas.stroke(line, mfpic.pen());
  addHead(
    line,
    'end',
    { symbol: USUAL_HEAD, length: headLength, color: mfpic.color('headcolor') },
    mfpic,
  );
}

/** Reversing counts among them, so that it leaves a figure to be drawn as usual. */
export const APPENDERS: Record<string, Modifier> = {
  arrow: arrow('end', USUAL_HEAD),
  arrowhead: arrow('end'),
  arrowmid: arrow('middle'),
  arrowtail: arrow('start'),
  reverse: () => reversedContour,
  reversepath: () => reversedContour,
};
