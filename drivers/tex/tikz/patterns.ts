import type { Subpath } from '../../../src/geometry/path.ts';
import type { Point } from '../../../src/geometry/point.ts';
import type { PatternName } from '../../../src/model/style.ts';
import { cellPath, patternTile } from '../../../src/scene/queries.ts';
import { macroPieces } from '../shared/paths.ts';
import { inBp } from '../shared/units.ts';

export const patternKey = (name: PatternName): string => `xfig ${name}`;

const PGF_MACROS = {
  moveTo: '\\pgfpathmoveto',
  lineTo: '\\pgfpathlineto',
  curveTo: '\\pgfpathcurveto',
  close: '\\pgfpathclose',
};

const point = ({ x, y }: Point): string => `{\\pgfqpoint{${inBp(x)}}{${inBp(y)}}}`;

/** pgf's patterns belong to the whole document and cannot be declared twice, hence the test. */
export function patternDeclaration(name: PatternName): string[] {
  const tile = patternTile(name);
  const corner = point({ x: tile.width, y: tile.height });
  return [
    `\\ifcsname pgf@pattern@name@${patternKey(name)}\\endcsname\\else`,
    `  \\pgfdeclarepatternformonly{${patternKey(name)}}{\\pgfpointorigin}%`,
    `    ${corner}${corner}{%`,
    `    \\pgfsetlinewidth{${inBp(tile.lineWidth)}}\\pgfsetdash{}{0pt}\\pgfsetbuttcap%`,
    ...cellPath(tile)
      .subpaths()
      .flatMap(subpathCommands)
      .map((command) => `    ${command}%`),
    '    \\pgfusepath{stroke}}%',
    '\\fi',
  ];
}

function subpathCommands(subpath: Subpath): string[] {
  const [move = '', first = '', ...rest] = macroPieces(subpath, point, PGF_MACROS);
  return [move + first, ...rest];
}
