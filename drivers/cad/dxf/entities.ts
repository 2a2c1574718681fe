import { flatten } from '../../../src/geometry/flatten.ts';
import type { Subpath } from '../../../src/geometry/path.ts';
import { modulo, ORIGIN, type Point, scale } from '../../../src/geometry/point.ts';
import { BLACK, type Color, solidColor, toRgb } from '../../../src/model/color.ts';
import { postScriptFontFor } from '../../../src/model/fonts.ts';
import { BP_PER_MM } from '../../../src/model/units.ts';
import type { Mark, PathMark, Pen, TextMark } from '../../../src/scene/scene.ts';
import { capitalHeight, desktopFont } from '../../shared/desktop-fonts.ts';
import { autocadColor } from '../shared/autocad-colors.ts';
import { CODE, FOREGROUND, type Group, pointGroups, subclass } from './groups.ts';
import { type Skeleton, SOLID } from './tables.ts';

/** In hundredths of a millimetre: the only ones that AutoCAD has. */
const LINE_WEIGHTS = [
  5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211,
];
/** In bp. A wider line is a polyline with a width of its own. */
const HEAVIEST = 2.2 * BP_PER_MM;
const POLYLINE_FLAG = { closed: 1, dashesRunOn: 128 };
const BOUNDARY_IS_POLYLINE = 2;
const ALIGNMENTS = { left: 0, center: 1, right: 2 } as const;
const OWN_CODE = {
  width: 43,
  endAngle: 51,
  textAlignment: 72,
  associative: 71,
  loops: 91,
  loopKind: 92,
  hasBulges: 72,
  isClosed: 73,
  vertices: 93,
  sources: 97,
  islands: 75,
  patternKind: 76,
  seeds: 98,
  elevation: 30,
  normalZ: 230,
  normalX: 210,
  normalY: 220,
};

/** Turns marks into entities, and tells the skeleton of the line types and text styles they name. */
export class Entities {
  constructor(
    private readonly skeleton: Skeleton,
    private readonly unitsPerBp: number,
  ) {}

  of(mark: Mark): Group[] {
    if (mark.kind === 'text') return this.text(mark);
    if (mark.kind === 'image') return [];
    const { fill, pen } = mark;
    return [...(fill ? this.hatch(mark, fill) : []), ...(pen ? this.stroke(mark, pen) : [])];
  }

  private point(point: Point, index = 0): Group[] {
    return pointGroups(scale(point, this.unitsPerBp), index);
  }

  private start(type: string, { source }: Mark, color: Color): Group[] {
    const layer = source ? `depth-${source.depth}` : '0';
    return [...this.skeleton.entity(type, layer), ...colorGroups(color)];
  }

  private hatch(mark: PathMark, fill: Color): Group[] {
    const subpaths = mark.path.subpaths();
    const loops = subpaths
      .map(vertices)
      .flatMap((points): Group[] => [
        [OWN_CODE.loopKind, BOUNDARY_IS_POLYLINE],
        [OWN_CODE.hasBulges, 0],
        [OWN_CODE.isClosed, 1],
        [OWN_CODE.vertices, points.length],
        ...points.flatMap((point) => this.point(point)),
        [OWN_CODE.sources, 0],
      ]);
    return [
      ...this.start('HATCH', mark, fill),
      subclass('Hatch'),
      ...pointGroups(ORIGIN),
      [OWN_CODE.elevation, 0],
      [OWN_CODE.normalX, 0],
      [OWN_CODE.normalY, 0],
      [OWN_CODE.normalZ, 1],
      [CODE.name, 'SOLID'],
      [CODE.flags, 1],
      [OWN_CODE.associative, 0],
      [OWN_CODE.loops, subpaths.length],
      ...loops,
      [OWN_CODE.islands, 0],
      [OWN_CODE.patternKind, 1],
      [OWN_CODE.seeds, 0],
    ];
  }

  private stroke(mark: PathMark, pen: Pen): Group[] {
    const isWide = pen.width > HEAVIEST;
    const shape = isWide ? undefined : mark.path.shape;
    const start = (type: string): Group[] => [
      ...this.start(type, mark, pen.color),
      [CODE.lineType, this.lineType(pen)],
      [CODE.lineWeight, isWide ? 0 : lineWeight(pen)],
    ];
    const circle = (center: Point, radius: number): Group[] => [
      subclass('Circle'),
      ...this.point(center),
      [CODE.size, radius * this.unitsPerBp],
    ];

    if (shape?.kind === 'ellipse' && shape.radiusX === shape.radiusY) {
      return [...start('CIRCLE'), ...circle(shape.center, shape.radiusX)];
    }
    if (
      shape?.kind === 'arc' &&
      !shape.wedge &&
      Math.abs(shape.endAngle - shape.startAngle) < 360
    ) {
      return [
        ...start('ARC'),
        ...circle(shape.center, shape.radius),
        subclass('Arc'),
        [CODE.angle, modulo(Math.min(shape.startAngle, shape.endAngle), 360)],
        [OWN_CODE.endAngle, modulo(Math.max(shape.startAngle, shape.endAngle), 360)],
      ];
    }
    return mark.path.subpaths().flatMap((subpath): Group[] => {
      const points = vertices(subpath);
      return [
        ...start('LWPOLYLINE'),
        subclass('Polyline'),
        [CODE.count, points.length],
        [CODE.flags, POLYLINE_FLAG.dashesRunOn | (subpath.isClosed ? POLYLINE_FLAG.closed : 0)],
        [OWN_CODE.width, isWide ? pen.width * this.unitsPerBp : 0],
        ...points.flatMap((point) => this.point(point)),
      ];
    });
  }

  private lineType({ dash }: Pen): string {
    if (!dash) return SOLID;
    const { dashes } = this.skeleton;
    const key = dash.lengths.join();
    const name = dashes.get(key)?.name ?? `${dash.style ?? 'dashed'}-${dashes.size + 1}`;
    dashes.set(key, { name, lengths: dash.lengths.map((length) => length * this.unitsPerBp) });
    return name;
  }

  private text(mark: TextMark): Group[] {
    const style = postScriptFontFor(mark.font);
    this.skeleton.textStyles.set(style, desktopFont(mark));
    return [
      ...this.start('TEXT', mark, mark.color),
      subclass('Text'),
      ...this.point(mark.position),
      [CODE.size, capitalHeight(mark) * this.unitsPerBp],
      [CODE.text, mark.content],
      [CODE.angle, mark.angle],
      [CODE.textStyle, style],
      [OWN_CODE.textAlignment, ALIGNMENTS[mark.align]],
      ...this.point(mark.position, 1),
      subclass('Text'),
    ];
  }
}

function vertices(subpath: Subpath): Point[] {
  const points = flatten(subpath);
  return subpath.isClosed && points.length > 2 ? points.slice(0, -1) : points;
}

/** The true colour, and the nearest indexed one for programs that know no other. */
function colorGroups(color: Color): Group[] {
  const solid = solidColor(color);
  if (solid === BLACK) return [[CODE.colorIndex, FOREGROUND]];
  return [
    [CODE.colorIndex, autocadColor(toRgb(color)) || FOREGROUND],
    [CODE.trueColor, Number.parseInt(solid.slice(1), 16)],
  ];
}

function lineWeight({ width }: Pen): number {
  const wanted = (100 * width) / BP_PER_MM;
  return LINE_WEIGHTS.reduce((best, weight) =>
    Math.abs(weight - wanted) < Math.abs(best - wanted) ? weight : best,
  );
}
