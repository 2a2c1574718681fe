// Arrays, matrices and alignments, with the distances that LaTeX and amsmath give them.

import {
  assemble,
  gap,
  raised,
  rule,
  sideBySide,
  stacked,
  strut,
  type TexBox,
  toWidth,
  widest,
} from '../boxes.ts';
import { RULE } from '../frames.ts';
import { LEVEL, type Table } from './noads.ts';
import type { Setting } from './setting.ts';

/** In points: LaTeX's \arraycolsep and \jot, and amsmath's \minalignsep. */
const COLUMN_MARGIN = 5;
const JOT = 3;
const PAIR_GAP = 10;
/** The \arraystretch of `cases`. */
const CASES_STRETCH = 1.2;
/** `margin` is in mu, `columnGap` in quads, and the others in amsmath's unit. */
const SMALL_MATRIX = { margin: 3, columnGap: 5 / 18, baselines: 6, rowGap: 1.5 };
/** In thicknesses of a rule. */
const STACK_GAP = 3;

/** Lengths are in points. */
interface Distances {
  readonly level: number;
  readonly margin: number;
  readonly columnGap: number;
  /** The height and depth of the strut in each row, together. */
  readonly strut: number;
  /** From one baseline to the next, unless that leaves less than `leastGap`. Then the rows are `rowGap` apart. */
  readonly baselines: number;
  readonly leastGap: number;
  readonly rowGap: number;
}

function distancesOf({ type }: Table, setting: Setting): Distances {
  const {
    leading,
    sizes: [size],
  } = setting.formula;
  const [text, script] = [setting.at(LEVEL.text), setting.at(LEVEL.script)];
  const quad = text.design('cmr').parameter('quad') * size;
  const matrix = {
    level: LEVEL.text,
    margin: 0,
    columnGap: 2 * COLUMN_MARGIN,
    strut: leading,
    baselines: 0,
    leastGap: 0,
    rowGap: 0,
  };
  const tight = (baselines: number, rowGap: number) => ({
    ...matrix,
    level: LEVEL.script,
    strut: 0,
    baselines,
    leastGap: rowGap,
    rowGap,
  });
  switch (type) {
    case 'matrix':
      return matrix;
    case 'array':
      return { ...matrix, margin: COLUMN_MARGIN };
    case 'cases':
      return {
        ...matrix,
        columnGap: quad,
        strut: CASES_STRETCH * leading,
      };
    case 'alignment':
      return {
        ...matrix,
        level: LEVEL.display,
        columnGap: PAIR_GAP,
        baselines: leading + JOT,
        leastGap: JOT,
        rowGap: JOT + 1,
      };
    case 'small matrix':
      return {
        ...tight(SMALL_MATRIX.baselines * setting.amsUnit, SMALL_MATRIX.rowGap * setting.amsUnit),
        margin: setting.length({ mu: SMALL_MATRIX.margin }),
        columnGap: SMALL_MATRIX.columnGap * quad,
      };
    case 'stack':
      return tight(
        script.symbols('num3') + script.symbols('denom2'),
        STACK_GAP * script.extension('rule'),
      );
  }
}

/** In points: what rounding may take from a gap that is just large enough. */
const ROUNDING = 1e-6;

export function tableBox(table: Table, setting: Setting): TexBox {
  const distances = distancesOf(table, setting);
  const cells = table.rows.map((row) => row.map((cell) => setting.at(distances.level).box(cell)));
  const widths = table.sides.map((_, column) => widest(cells.flatMap((row) => row[column] ?? [])));
  const rows = cells.map((row, index) =>
    rowBox(row, widths, table, distances, table.skips[index] ?? 0, setting),
  );
  const line = setting.line(widest(rows), RULE);
  const ruleAt = (index: number): TexBox[] => (table.rowRules[index] ? [line] : []);
  const bands = [...rows.flatMap((row, index) => [...ruleAt(index), row]), ...ruleAt(rows.length)];

  const { baselines, leastGap, rowGap } = distances;
  const box = stacked(bands, ({ depth }, { height }) =>
    baselines - depth - height >= leastGap - ROUNDING ? baselines : depth + height + rowGap,
  );
  if (table.position === 'b') return box;
  return table.position === 't'
    ? raised(box, (bands[0]?.height ?? 0) - box.height)
    : setting.onAxis(box);
}

/** A rule between columns takes no room. */
function rowBox(
  cells: readonly TexBox[],
  widths: readonly number[],
  table: Table,
  distances: Distances,
  skip: number,
  { color }: Setting,
): TexBox {
  const least = strut(distances.strut);
  const sides = sideBySide([{ ...least, depth: least.depth + Math.max(skip, 0) }, ...cells]);
  const upright = rule({ ...sides, width: RULE }, color);
  const ruleAt = (column: number): TexBox =>
    table.columnRules[column] ? assemble(0, [{ box: upright, x: -RULE / 2 }]) : gap(0);
  const halfGapAt = (edge: number): TexBox => {
    if (table.isTight[edge]) return gap(0);
    return gap(edge === 0 || edge === widths.length ? distances.margin : distances.columnGap / 2);
  };
  const columns = widths.flatMap((width, column) => [
    ruleAt(column),
    halfGapAt(column),
    toWidth(cells[column] ?? gap(0), width, table.sides[column] ?? 'c'),
    halfGapAt(column + 1),
  ]);
  const row = sideBySide([...columns, ruleAt(widths.length)]);
  return { ...row, height: sides.height, depth: sides.depth + Math.min(skip, 0) };
}
