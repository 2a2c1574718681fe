// Labels, and the frames around them.

import { boxCenter, boxHeight, boxWidth, growBox } from '../../../geometry/box.ts';
import {
  arcContour,
  boxContour,
  circleContour,
  closedContour,
  type Contour,
  joined,
  transformed,
} from '../../../geometry/contour.ts';
import { compose, inverse, placement, transformPoint } from '../../../geometry/matrix.ts';
import { add, ORIGIN, type Point, QUARTER_TURN } from '../../../geometry/point.ts';
import { braced, type Token } from '../../../text/tex/tokens.ts';
import { itemsOf } from '../arguments.ts';
import { boxOf, placeLettering, readJustification, typeset } from '../lettering.ts';
import { shift, stretch } from '../metafont/transformers.ts';
import type { AxisName, Justification } from '../settings.ts';
import type { Command, Figure, Mfpic } from '../state.ts';
import { axisNamed, innerBounds, pointOnAxis } from './axes.ts';

const AXIS_JUSTIFICATIONS: Record<AxisName, string> = {
  x: 'tc',
  b: 'tc',
  t: 'bc',
  y: 'cr',
  l: 'cr',
  r: 'cl',
};
/** In widths of the picture: a caption that is wider than the first is broken into lines of the second. */
const CAPTION = { widest: 1.2, lineWidth: 1 };

function readOptionalJustification(usual: Justification, mfpic: Mfpic): Justification {
  const source = mfpic.read.optional();
  return source === undefined ? usual : readJustification(source, mfpic);
}

/** TeX, unlike MetaPost, knows nothing of the transforms of the coordinates. */
function onCanvas(point: Point, { graph, settings }: Mfpic): Point {
  return settings.hasMetapostLabels ? graph.point(point) : transformPoint(graph.scaling, point);
}

async function label(text: Token[], points: readonly Point[], side: Justification, mfpic: Mfpic) {
  const lettering = await typeset(text, mfpic);
  for (const point of points) placeLettering(lettering, onCanvas(point, mfpic), side, mfpic);
}

const tlabel: Command = (mfpic) => {
  const side = readOptionalJustification(mfpic.settings.justification, mfpic);
  const points = mfpic.read.places();
  return label(mfpic.document.input.argument(), points, side, mfpic);
};

/** From half the width and half the height of the text's box, an outline around the origin. */
type Outline = (half: Point, option: string | undefined, mfpic: Mfpic) => Contour;

const rectangle: Outline = (half, option, { read }) => {
  const radius =
    option === 'roundends' ? Math.SQRT2 * Math.min(half.x, half.y) : read.number(option ?? '0');
  if (radius === 0) return boxContour({ minX: -half.x, minY: -half.y, maxX: half.x, maxY: half.y });
  // The text's corners lie on the arcs.
  const inset = radius / Math.SQRT2;
  const signs = [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ] as const;
  const corners = signs.map(([x, y], index) => {
    const center = { x: x * (half.x - inset), y: y * (half.y - inset) };
    return arcContour(center, radius, index * QUARTER_TURN, QUARTER_TURN);
  });
  return closedContour(joined(corners));
};

/** The one through the text's corners whose width is `ratio` times its height. */
function ellipseAround(half: Point, ratio: number, mfpic: Mfpic): Contour {
  if (!(Math.abs(ratio) > 0 && Number.isFinite(ratio))) return rectangle(half, undefined, mfpic);
  const radius = Math.hypot(half.x, ratio * half.y);
  return transformed(circleContour(ORIGIN, 1), stretch(radius, radius / ratio));
}

const framed =
  (outline: Outline, hasOption = true): Figure =>
  async (mfpic) => {
    const { read, settings, graph, picture, document } = mfpic;
    const hasText = !document.input.accept('*');
    const option = hasOption ? read.optional() : undefined;
    const side = readOptionalJustification(settings.frameJustification, mfpic);
    const [point = ORIGIN] = read.places();
    const lettering = await typeset(document.input.argument(), mfpic);
    if (hasText) {
      picture.afterFigure.push(() =>
        placeLettering(lettering, onCanvas(point, mfpic), side, mfpic),
      );
    }

    const box = growBox(boxOf(lettering, side, settings.pointSeparation), settings.frameSeparation);
    const half = { x: boxWidth(box) / 2, y: boxHeight(box) / 2 };
    const angle = settings.hasMetapostLabels ? side.angle : 0;
    const frame = placement(add(graph.point(point), settings.labelOffset), angle);
    const toGraph = compose(inverse(graph.matrix), compose(frame, shift(boxCenter(box))));
    return transformed(outline(half, option, mfpic), toGraph);
  };

export const LABEL_FIGURES: Record<string, Figure> = {
  tlabelrect: framed(rectangle),
  tlabeloval: framed((half, option, mfpic) =>
    ellipseAround(half, (mfpic.read.number(option ?? '1') * half.x) / half.y, mfpic),
  ),
  tlabelellipse: framed((half, option, mfpic) =>
    ellipseAround(half, mfpic.read.number(option ?? '1'), mfpic),
  ),
  tlabelcircle: framed((half, _, mfpic) => ellipseAround(half, 1, mfpic), false),
};

export const LABEL_COMMANDS: Record<string, Command> = {
  tlabel,

  tlabels({ document: { input } }) {
    const commands: Token[][] = [];
    input.reading(input.argument(), () => {
      input.skipSpaces();
      while (input.peek() !== undefined) {
        const option = input.optional();
        input.skipSpaces();
        const place = input.peek() === '{' ? braced(input.argument()) : [...input.until(')'), ')'];
        commands.push([
          '\\tlabel',
          '[',
          ...(option ?? []),
          ']',
          ...place,
          ...braced(input.argument()),
        ]);
        input.skipSpaces();
      }
    });
    input.putBack(commands.flat());
  },

  plottext(mfpic) {
    const side = readOptionalJustification(readJustification('cc', mfpic), mfpic);
    const text = mfpic.document.input.argument();
    return label(text, mfpic.read.places(), side, mfpic);
  },

  async axislabels(mfpic) {
    const {
      read,
      document: { input },
    } = mfpic;
    const axis = axisNamed(read.source());
    const side = readOptionalJustification(
      readJustification(AXIS_JUSTIFICATIONS[axis], mfpic),
      mfpic,
    );
    for (const item of itemsOf(input.argument())) {
      const [text, source] = input.reading(item, () => {
        return [
          input.argument(),
          read.sourceOf(item.slice(-input.remaining || item.length)),
        ] as const;
      });
      await label(text, [pointOnAxis(axis, read.number(source), innerBounds(mfpic))], side, mfpic);
    }
  },

  tcaption({ read, picture, document }) {
    const values = read.optionalValues();
    const [widest, lineWidth] = [values.number(CAPTION.widest), values.number(CAPTION.lineWidth)];
    picture.caption = { text: document.input.argument(), widest, lineWidth, place: document.place };
  },
};
