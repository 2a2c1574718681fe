import { boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { coordinates } from '../../page/shared/operators.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { wrapPieces } from '../../shared/wrap.ts';
import { inBp } from '../shared/units.ts';
import type { Dialect, Nib } from './dialect.ts';
import { type Run, runsOf } from './runs.ts';

const put = (position: Point, box: string): string =>
  `\\put {${box}} [lB] at ${coordinates(position)}`;
const vrule = (width: number, height: number): string =>
  `\\vrule width${inBp(width)} height${inBp(height)}`;

/** `plotSymbol` is the user's TeX. Without it, curves are made of squares as wide as the line. */
export function pictexDialect(plotSymbol: string | undefined): Dialect {
  const penSetup = ({ width, dotGap }: Nib): string =>
    `\\linethickness=${inBp(width)} \\plotsymbolspacing=${inBp(dotGap)} ` +
    `\\setplotsymbol ({${plotSymbol ?? vrule(width, width)}})`;
  return {
    packages: ['pictex'],
    drawsWithDots: true,
    // PiCTeX's arguments end at a blank.
    lineEnd: '',
    frame: ({ width, height }, body) => [
      '\\leavevmode\\beginpicture',
      '\\setcoordinatesystem units <1bp,1bp> point at 0 0',
      `\\setplotarea x from 0 to ${formatNumber(width)}, y from 0 to ${formatNumber(height)}`,
      '\\setlinear\\setsolid',
      body,
      '\\endpicture',
    ],
    put,
    rule: (box) => put({ x: box.minX, y: box.minY }, vrule(boxWidth(box), boxHeight(box))),
    stroke: (subpath, nib) =>
      runsOf(subpath, nib.width).map((run) => ({ setup: penSetup(nib), text: runCommand(run) })),
  };
}

function runCommand(run: Run): string {
  if (run.kind === 'rule') {
    return `\\putrule from ${coordinates(run.from)} to ${coordinates(run.to)}`;
  }
  return wrapPieces(['\\plot', ...run.points.map(coordinates), '/'], '  ');
}
