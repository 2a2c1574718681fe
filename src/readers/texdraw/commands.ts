// The commands that work inside a picture, with those of txdps.

import { add, type Point, subtract } from '../../geometry/point.ts';
import type { Color } from '../../model/color.ts';
import type { Token } from '../../text/tex/tokens.ts';
import type { Arguments } from './arguments.ts';
import { drawLabel } from './labels.ts';
import { colorOf, dashOf, HEAD_TYPES, type Pen } from './painter.ts';
import type { Picture } from './picture.ts';
import { runOperator, runPostScript } from './postscript.ts';
import { arcBetween, moved, withArc, withCurve, withLine } from './trail.ts';

type PictureCommand = (picture: Picture, read: Arguments) => void | Promise<void>;
type Motion = (picture: Picture, to: Point) => void;
type Radii = readonly [x: number, y: number];

const ALIGNMENTS = { L: 'left', C: 'center', R: 'right' } as const;
const ELEVATIONS = { B: 0, C: 0.5, T: 1 } as const;
const UPRIGHT = 90;

const absolute =
  (motion: Motion): PictureCommand =>
  (picture, read) =>
    motion(picture, picture.absolute(read.pair()));

const relative =
  (motion: Motion): PictureCommand =>
  (picture, read) =>
    motion(picture, picture.relative(read.pair()));

const move: Motion = (picture, to) => picture.move(to);

const line: Motion = (picture, to) => {
  const painter = picture.painterAtPosition();
  painter.trail = withLine(painter.openTrail, to);
  picture.arriveAt(to);
};

const arrow: Motion = (picture, to) => {
  picture.painterAtPosition().arrow(to, picture.settings.head);
  picture.arriveAt(to);
};

const readGray = (read: Arguments): Color => colorOf(read.number('f'));
const readRadii = (read: Arguments): Radii => [read.number('rx'), read.number('ry')];

function readRadius(read: Arguments): Radii {
  const radius = read.number('r');
  return [radius, radius];
}

function oval(picture: Picture, [x, y]: Radii, fill?: Color): void {
  const painter = picture.painterAtPosition();
  const center = painter.openTrail.end;
  const reach = { x: Math.abs(picture.length(x)), y: Math.abs(picture.length(y)) };
  painter.oval({ center, radiusX: reach.x, radiusY: reach.y }, fill);
  picture.cover(add(center, reach));
  picture.cover(subtract(center, reach));
}

const filledOval =
  (readSize: (read: Arguments) => Radii): PictureCommand =>
  (picture, read) => {
    const fill = readGray(read);
    oval(picture, readSize(read), fill);
  };

function readArc(picture: Picture, read: Arguments): [radius: number, from: number, to: number] {
  return [picture.length(read.number('r')), read.number('sd'), read.number('ed')];
}

const pathArc =
  (sense: 1 | -1): PictureCommand =>
  (picture, read) => {
    const [radius, from, to] = readArc(picture, read);
    const center = picture.absolute(read.pair());
    const painter = picture.painter();
    painter.trail = withArc(painter.trail, arcBetween({ center, radius }, from, to, sense));
    picture.arriveAt(center);
  };

/** What has been drawn so far keeps the old pen. */
function changePen(picture: Picture, change: Partial<Pen>): void {
  const painter = picture.painter();
  painter.strokeAndStay();
  painter.changePen(change);
}

const operator =
  (name: string): PictureCommand =>
  (picture) =>
    runOperator(name, [], picture);

const operatorWithNumber =
  (name: string): PictureCommand =>
  (picture, read) =>
    runOperator(name, [read.number()], picture);

export const PICTURE_COMMANDS = new Map<Token, PictureCommand>(
  Object.entries({
    '\\move': absolute(move),
    '\\rmove': relative(move),
    '\\lvec': absolute(line),
    '\\rlvec': relative(line),
    '\\avec': absolute(arrow),
    '\\ravec': relative(arrow),
    '\\clvec'(picture, read) {
      const readPoint = (): Point => picture.absolute(read.pair());
      const [first, second, to] = [readPoint(), readPoint(), readPoint()];
      const painter = picture.painterAtPosition();
      painter.trail = withCurve(painter.openTrail, first, second, to);
      picture.arriveAt(to);
    },

    '\\lcir': (picture, read) => oval(picture, readRadius(read)),
    '\\lellip': (picture, read) => oval(picture, readRadii(read)),
    '\\fcir': filledOval(readRadius),
    '\\fellip': filledOval(readRadii),
    '\\larc'(picture, read) {
      const [radius, from, to] = readArc(picture, read);
      const painter = picture.painterAtPosition();
      const center = painter.openTrail.end;
      painter.stroke(withArc(undefined, arcBetween({ center, radius }, from, to, 1)));
    },
    // Whatever its manual says, TeXdraw draws no line along the edge that closes a fill.
    '\\lfill'(picture, read) {
      const painter = picture.painter();
      painter.fill(readGray(read));
      painter.strokeAndStay();
    },
    '\\ifill'(picture, read) {
      const painter = picture.painter();
      painter.fill(readGray(read));
      painter.trail = moved(undefined, painter.openTrail.end);
    },
    '\\drawbb': (picture) => picture.frame(),

    '\\linewd': (picture, read) => changePen(picture, { width: picture.length(read.number()) }),
    '\\setgray': (picture, read) => changePen(picture, { color: colorOf(read.number()) }),
    '\\lpatt'(picture, read) {
      changePen(picture, { dash: dashOf(read.numbers().map((length) => picture.length(length))) });
    },
    '\\arrowheadtype'(picture, read) {
      picture.change({ head: { ...picture.settings.head, type: read.letter('t', HEAD_TYPES) } });
    },
    '\\arrowheadsize'(picture, read) {
      const [length, width] = [picture.length(read.number('l')), picture.length(read.number('w'))];
      picture.change({ head: { ...picture.settings.head, length, width: Math.abs(width) } });
    },

    '\\htext': (picture, read) => drawLabel(picture, read),
    '\\vtext': (picture, read) => drawLabel(picture, read, UPRIGHT),
    '\\rtext': (picture, read) => drawLabel(picture, read, read.number('td')),
    '\\textref'(picture, read) {
      const align = ALIGNMENTS[read.letter('h', ['L', 'C', 'R'])];
      picture.change({ align, elevation: ELEVATIONS[read.letter('v', ['T', 'C', 'B'])] });
    },

    '\\bsegment': (picture) => picture.beginSegment(),
    '\\esegment': (picture) => picture.endSegment(),
    '\\savecurrpos': (picture, read) => picture.save(read.pair(), picture.settings.position),
    '\\savepos'(picture, read) {
      const [pair, names] = [read.pair(), read.pair()];
      picture.save(names, picture.absolute(pair));
    },
    '\\drawdim': (picture, read) => picture.change({ unit: read.unit() }),
    '\\setunitscale': (picture, read) => picture.change({ unitScale: read.number() }),
    '\\setsegscale': (picture, read) => picture.change({ segmentScale: read.number() }),
    '\\relunitscale'(picture, read) {
      picture.change({ unitScale: picture.settings.unitScale * read.number() });
    },
    '\\relsegscale'(picture, read) {
      picture.change({ segmentScale: picture.settings.segmentScale * read.number() });
    },

    '\\writeps'(picture) {
      const { input } = picture.document;
      runPostScript(input.expandAll(input.argument()).join(''), picture);
    },
    '\\PSsetlinecap': operatorWithNumber('setlinecap'),
    '\\PSsetlinejoin': operatorWithNumber('setlinejoin'),
    '\\PSstroke': operator('stroke'),
    '\\PSnewpath': operator('newpath'),
    '\\PSclosepath': operator('closepath'),
    '\\PSfill': operator('fill'),
    '\\PSlineto': absolute(line),
    '\\PSmoveto': absolute((picture, to) => {
      const painter = picture.painter();
      painter.trail = moved(painter.trail, to);
      picture.arriveAt(to);
    }),
    '\\PSarc': pathArc(1),
    '\\PSarcn': pathArc(-1),
  } satisfies Record<Token, PictureCommand>),
);
