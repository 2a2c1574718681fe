import type { Point } from '../../../src/geometry/point.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { wrapPoints } from '../../shared/wrap.ts';
import { pair } from '../shared/units.ts';
import type { Dialect } from './dialect.ts';
import { LATEX, thickness, uprightLine } from './latex.ts';
import { runsOf } from './runs.ts';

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

export const pointList = (command: string, points: readonly Point[]): string =>
  wrapPoints(command, points.map(pair));

export const EPIC = dottedDialect(['epic'], '\\linethickness');
export const EEPICEMU = dottedDialect(['epic', 'eepicemu'], '\\allinethickness');
