import { commonest, leastBy } from '../../../../../src/geometry/list.ts';
import type { Path } from '../../../../../src/geometry/path.ts';
import { angleOf, modulo, toDegrees } from '../../../../../src/geometry/point.ts';
import { hasCorners } from '../../../../../src/geometry/segments.ts';
import type { Pattern, PatternName } from '../../../../../src/model/style.ts';
import { BP_PER_PT } from '../../../../../src/model/units.ts';
import { patternTile } from '../../../../../src/scene/queries.ts';
import type { Dash, PathMark, Pen } from '../../../../../src/scene/scene.ts';
import { formatNumber } from '../../../../shared/numbers.ts';
import { patternKey } from '../../patterns.ts';
import { CAPS, dashPattern, JOINS } from '../../pens.ts';
import type { Facet, Style } from '../../styles.ts';
import { inPoints, inWholePoints } from '../measures.ts';
import type { Palette } from './colors.ts';

/** In pt. */
const NAMED_WIDTHS = [
  ['ultra thin', 0.1],
  ['very thin', 0.2],
  ['thin', 0.4],
  ['semithick', 0.6],
  ['thick', 0.8],
  ['very thick', 1.2],
  ['ultra thick', 1.6],
] as const;
/** The factor by which a name may miss a width. */
const WIDTH_FACTOR = 1.2;

/** On and off in turn, in pt. Zero is a dot, which is as long as the line is wide. */
const NAMED_DASHES: readonly (readonly [name: string, ...lengths: number[]])[] = [
  ['dashed', 3, 3],
  ['densely dashed', 3, 2],
  ['loosely dashed', 3, 6],
  ['dotted', 0, 2],
  ['densely dotted', 0, 1],
  ['loosely dotted', 0, 4],
  ['dash dot', 3, 2, 0, 2],
  ['dash dot dot', 3, 2, 0, 2, 0, 2],
];
/** How far a name may miss a pattern: in bp for each dash and gap, and in the share that is drawn. */
const DASH_SLACK = { length: 1.25, share: 0.12 };

/** In bp. On a thinner line, nobody sees the shape of a cap or a join. */
const SHOWS_SHAPE = 1;
const FEW_CORNERS = 4;
/** In pt: the radius that `rounded corners` has by itself. */
const TIKZ_CORNER = 4;

function widthOption(width: number): string {
  const miss = ([, named]: (typeof NAMED_WIDTHS)[number]): number =>
    Math.abs(Math.log((named * BP_PER_PT) / width));
  const nearest = leastBy(NAMED_WIDTHS, miss);
  if (nearest && miss(nearest) <= Math.log(WIDTH_FACTOR)) return nearest[0];
  return `line width=${formatNumber(width / BP_PER_PT, width < 1 ? 2 : 1)}pt`;
}

function dashFacet({ lengths, style }: Dash, width: number): Facet {
  const drawnShare = (steps: readonly number[]): number =>
    steps.reduce((sum, step, index) => (index % 2 === 0 ? sum + step : sum), 0) /
    steps.reduce((sum, step) => sum + step, 0);
  const named = NAMED_DASHES.find(([name, ...steps]) => {
    const own = steps.map((step) => step * BP_PER_PT || width);
    return (
      own.length === lengths.length &&
      name.includes('dotted') === (style === 'dotted') &&
      own.every((step, index) => Math.abs(step - (lengths[index] ?? 0)) <= DASH_SLACK.length) &&
      Math.abs(drawnShare(own) - drawnShare(lengths)) <= DASH_SLACK.share
    );
  });
  if (named) return { options: named[0] };
  const name = style === 'dotted' ? 'dots' : lengths.length > 2 ? 'dashes and dots' : 'dashes';
  return { name, options: dashPattern(lengths, inPoints) };
}

/** One of the library patterns.meta. Undefined for what is more than lines, or two sets of them at right angles. */
function metaPattern(name: PatternName): string | undefined {
  const { rulings, motifs, lineWidth } = patternTile(name);
  const [first, second] = rulings;
  if (!first || motifs.length > 0) return undefined;
  const [a, b, , period] = first;
  if (second && a * second[0] + b * second[1] !== 0) return undefined;
  const angle = modulo(toDegrees(angleOf({ x: b, y: -a })), 180);
  const options = [
    angle !== 0 && `angle=${formatNumber(angle, 0)}`,
    `distance=${formatNumber(period / Math.hypot(a, b), 1)}pt`,
    `line width=${formatNumber(lineWidth)}pt`,
  ];
  return `{${second ? 'Hatch' : 'Lines'}[${options.filter(Boolean).join(', ')}]}`;
}

/** How a shape is painted, in TikZ's words. A colour is empty if it is the document's, and undefined if there is none. */
export interface Look {
  readonly stroke: string | undefined;
  readonly fill: string | undefined;
  /** The pen's width, caps and joins. */
  readonly pen: readonly string[];
  /** The dashes, and the pattern with the fill under it. */
  readonly facets: readonly Facet[];
}

export class Paints {
  /** The patterns that must be declared, and whether any of patterns.meta is used. */
  readonly declaredPatterns = new Set<PatternName>();
  usesMetaPatterns = false;
  private readonly mainWidth: string;

  constructor(
    marks: readonly PathMark[],
    private readonly palette: Palette,
  ) {
    const widths = marks.flatMap(({ pen, role }) => (pen && !role ? widthOption(pen.width) : []));
    this.mainWidth = commonest(widths) ?? 'thin';
  }

  get pictureOption(): string {
    return this.mainWidth === 'thin' ? '' : this.mainWidth;
  }

  /** `isExact` keeps caps and joins that would hardly show on a long line. */
  lookOf({ path, pen, fill, pattern, source }: PathMark, isExact = false): Look {
    const inside =
      fill && this.palette.fill(fill, source && 'fill' in source ? source.fill : undefined);
    return {
      stroke: pen && this.palette.spell(pen.color),
      fill: pattern ? undefined : inside,
      pen: pen ? this.penOptions(pen, path, isExact) : [],
      facets: [
        ...(pen?.dash ? [dashFacet(pen.dash, pen.width)] : []),
        ...(pattern ? [this.patternFacet(pattern, inside)] : []),
      ],
    };
  }

  private penOptions({ width, cap, join, dash }: Pen, path: Path, isExact: boolean): string[] {
    const isWide = isExact || width > SHOWS_SHAPE;
    const isSpiky = path.isStraight && !path.shape && path.pointCount > FEW_CORNERS;
    const own = widthOption(width);
    return [
      own === this.mainWidth ? '' : own,
      dash !== undefined || (isWide && !path.isClosed) || path.isDot ? CAPS[cap] : '',
      (isWide || isSpiky) && hasCorners(path) ? JOINS[join] : '',
    ].filter(Boolean);
  }

  private patternFacet({ name, color }: Pattern, under: string | undefined): Facet {
    const meta = metaPattern(name);
    if (meta) this.usesMetaPatterns = true;
    else this.declaredPatterns.add(name);
    const lines = this.palette.spell(color);
    const options = [
      under !== undefined && `preaction={${colored('fill', under)}}`,
      `pattern=${meta ?? patternKey(name)}`,
      lines && `pattern color=${lines}`,
    ];
    return {
      name: meta ? 'hatched' : `${name} pattern`,
      isCryptic: true,
      options: options.filter(Boolean).join(', '),
    };
  }
}

/** The command that paints a path in this way. */
export function pathStyle(look: Look, ...more: readonly Facet[]): Style {
  const { stroke, fill, pen, facets } = look;
  const hasTwoColors = stroke !== undefined && fill !== undefined && fill !== stroke;
  const options = [stroke ?? fill, ...pen, hasTwoColors && `fill=${fill || 'black'}`];
  const hue = hueOf(fill) || hueOf(stroke);
  const name = fill === undefined ? `${hue || 'heavy'} line` : `${hue || 'black'} area`;
  const paint = { name, options: options.filter(Boolean).join(', ') };
  return { command: commandFor(look), facets: [...more, paint, ...facets] };
}

function commandFor({ stroke, fill }: Look): string {
  if (stroke === undefined) return fill === undefined ? '\\path' : '\\fill';
  return fill === stroke ? '\\filldraw' : '\\draw';
}

export function roundedCorners(radius: number): Facet {
  const length = radius < TIKZ_CORNER / 2 ? inPoints(radius) : inWholePoints(radius);
  const option = length === `${TIKZ_CORNER}pt` ? 'rounded corners' : `rounded corners=${length}`;
  return { name: 'rounded', options: radius > 0 ? option : '' };
}

/** Such as `fill` or `fill=red`. */
export const colored = (key: string, color: string): string => (color ? `${key}=${color}` : key);

/** The first word of a colour, for the name of a style. */
export function hueOf(color: string | undefined): string {
  return color?.startsWith('black!') ? 'gray' : (color?.replace(/!.*/, '') ?? '');
}
