import type { Budget } from '../../../src/budget.ts';
import { windsOnce } from '../../../src/geometry/areas.ts';
import { flatten } from '../../../src/geometry/flatten.ts';
import type { Path, Subpath } from '../../../src/geometry/path.ts';
import type { Point } from '../../../src/geometry/point.ts';
import {
  BLACK,
  type Color,
  darkness,
  solidColor,
  toGray,
  WHITE,
} from '../../../src/model/color.ts';
import { cuttingMeter } from '../../../src/scene/costs.ts';
import type { PathMark } from '../../../src/scene/scene.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { wrapPoints } from '../../shared/wrap.ts';
import { pair } from '../shared/units.ts';
import type { Command, Dialect, Nib } from './dialect.ts';
import { LATEX, thickness, uprightLine } from './latex.ts';
import { runsOf } from './runs.ts';

/** The most points that every DVI driver takes in one path. */
const MOST_POINTS = 300;
/** In bp. tpic's unit is a thousandth of an inch, and a radius of none is an error in PostScript. */
const SMALLEST_RADIUS = 0.5;

export const EPIC = dottedDialect(['epic'], '\\linethickness');
export const EEPICEMU = dottedDialect(['epic', 'eepicemu'], '\\allinethickness');
export const EEPIC: Dialect = {
  ...LATEX,
  packages: ['epic', 'eepic'],
  drawsWithDots: false,
  stroke: pathStroke,
  shape,
};

const pointList = (command: string, points: readonly Point[]): string =>
  wrapPoints(command, points.map(pair));

/** epic's \drawline has only two widths and is jagged between LaTeX's slopes, so dots stand in. */
function dottedDialect(packages: readonly string[], thicknessCommand: string): Dialect {
  return {
    ...LATEX,
    packages,
    stroke(subpath, { width, dotGap }) {
      const setup = thickness(width, thicknessCommand);
      const dotted = `\\dottedline{${formatNumber(dotGap)}}`;
      return runsOf(subpath, width).map((run) => ({
        setup,
        text: run.kind === 'rule' ? uprightLine(run) : pointList(dotted, run.points),
      }));
    },
  };
}

const penSetup = (width: number): string => thickness(width, '\\allinethickness');

function pathStroke(subpath: Subpath, { width }: Nib): Command[] {
  const points = flatten(subpath);
  const commands: Command[] = [];
  for (let first = 0; first < points.length - 1; first += MOST_POINTS - 1) {
    const text = pointList('\\path', points.slice(first, first + MOST_POINTS));
    commands.push({ setup: penSetup(width), text });
  }
  return commands;
}

/** An upright ellipse or a simple polygon, filled with grey or not at all. */
function shape(mark: PathMark, budget: Budget): Command[] | undefined {
  const { fill, pen } = mark;
  if (fill && toGray(fill) !== fill) return undefined;
  const shading = fill ? shadeCommand(fill) : '';
  const text = ellipse(mark.path, shading) ?? (fill && polygon(mark, shading, budget));
  return text ? [{ setup: penSetup(pen?.width ?? 0), text }] : undefined;
}

function shadeCommand(gray: Color): string {
  if (solidColor(gray) === BLACK) return '\\blacken';
  return gray === WHITE ? '\\whiten' : `\\special{sh ${formatNumber(darkness(gray))}}`;
}

function ellipse({ shape: hint }: Path, shading: string): string | undefined {
  if (hint?.kind !== 'ellipse') return undefined;
  const { center, radiusX, radiusY, angle } = hint;
  const isUpright = angle === 0 || radiusX === radiusY;
  if (!isUpright || Math.min(radiusX, radiusY) < SMALLEST_RADIUS) return undefined;
  const diameters = `{${formatNumber(2 * radiusX)}}{${formatNumber(2 * radiusY)}}`;
  return LATEX.put(center, `${shading}\\ellipse${diameters}`);
}

/** A shaded path is always outlined, closed, and filled by whichever rule the DVI driver likes. */
function polygon(mark: PathMark, shading: string, budget: Budget): string | undefined {
  const { path, pen } = mark;
  if (!path.isSubpath || (pen && !path.isClosed)) return undefined;
  const points = flatten(path.closed());
  const isSimple = points.length <= MOST_POINTS && windsOnce([points], cuttingMeter(mark, budget));
  return isSimple && points.length > 3 ? pointList(`${shading}\\path`, points) : undefined;
}
