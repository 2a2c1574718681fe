import { type Box, boxBetween } from '../../geometry/box.ts';
import type { Subpath } from '../../geometry/path.ts';
import type { Point } from '../../geometry/point.ts';
import { circleAroundOrigin } from '../../geometry/shapes.ts';
import { memoize } from '../../memoize.ts';
import { type Color, STANDARD_COLORS, toGray } from '../../model/color.ts';
import { pixelLength } from '../../model/units.ts';
import type { FigureRequest, PenPool } from '../request.ts';

/** How the figure maps to marks. These have y up, but are not yet moved onto their page. */
export interface View {
  readonly magnification: number;
  /** Line widths are multiplied by this too. */
  readonly lineScale: number;
  /** The length of a dot in a dash pattern. */
  readonly dotLength: number;
  point(point: Point): Point;
  color(color: Color): Color;
  readonly sharePen: PenPool;
  /** A drawing has few radii, and every ellipse is made from such a circle. */
  readonly circleOf: (radius: number) => Subpath;
}

export function createView(
  { figure, settings, sharePen }: FigureRequest,
  magnification: number,
): View {
  const { documentColor: number, grayscale } = settings;
  const documentColor =
    number === undefined ? undefined : (STANDARD_COLORS[number]?.[1] ?? figure.palette?.[number]);
  return {
    magnification,
    sharePen,
    circleOf: memoize(circleAroundOrigin),
    lineScale: settings.lineScale ?? 1,
    dotLength: pixelLength(figure.units ?? 'inches') * magnification,
    point: ({ x, y }) => ({ x: x * magnification, y: -y * magnification }),
    color(color: Color) {
      if (color === documentColor) return 'default';
      return grayscale ? toGray(color) : color;
    },
  };
}

export function viewBox({ minX, minY, maxX, maxY }: Box, view: View): Box {
  return boxBetween(view.point({ x: minX, y: minY }), view.point({ x: maxX, y: maxY }));
}
