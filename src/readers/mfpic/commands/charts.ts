// A chart only works out its bars or wedges, as Metafont's variables. Figures then draw them.

import { quote } from '../../../diagnostics.ts';
import { type Contour, straightContour, transformed } from '../../../geometry/contour.ts';
import { IDENTITY, type Matrix } from '../../../geometry/matrix.ts';
import { FULL_TURN_DEGREES, polarPoint, scale, subtract } from '../../../geometry/point.ts';
import { TexError } from '../../../text/tex/error.ts';
import { polarArc } from '../arcs.ts';
import { readList, readNumbers } from '../data.ts';
import { shift, SWAP } from '../metafont/transformers.ts';
import { asPath, asPoint, pairOf, type Value } from '../metafont/values.ts';
import { elementName } from '../metafont/variables.ts';
import type { Command, Figure, Mfpic } from '../state.ts';
import { wedgeOf } from './figures.ts';

const BAR_CHART_NAMES = ['barchart', 'bargraph', 'gantt', 'histogram'];

function setElements(index: number, values: Record<string, Value>, { globals }: Mfpic): void {
  for (const [array, value] of Object.entries(values)) {
    globals.set(elementName(array, index + 1), value);
  }
}

const barChart: Command = async (mfpic) => {
  const values = mfpic.read.optionalValues();
  const [first, spacing, share] = [values.number(0), values.number(1), values.number(1)];
  const orientation = mfpic.read.source() === 'v' ? SWAP : IDENTITY;
  mfpic.globals.set('barwd', share * spacing);
  for (const [index, value] of (await readList(mfpic, 'numbers')).entries()) {
    const { x: barbegin, y: barend } = asPoint(typeof value === 'number' ? [0, value] : value);
    const barstart = first + index * spacing;
    const far = barstart + share * spacing;
    const corners = [
      [barbegin, barstart],
      [barend, barstart],
      [barend, far],
      [barbegin, far],
    ];
    const chartbar = transformed(straightContour(corners.map(asPoint), true), orientation);
    setElements(index, { chartbar, barstart, barbegin, barend, barlength: barend }, mfpic);
  }
};

const pieChart: Command = async (mfpic) => {
  const { read } = mfpic;
  const option = read.optional() ?? 'c';
  let pieangle = read.number(option.slice(1) || '90');
  const values = read.values();
  const [center, radius] = [values.point(), values.number()];
  const amounts = await readNumbers(mfpic);
  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  if (!(total > 0)) throw new TexError('its numbers add up to nothing');
  for (const [index, amount] of amounts.entries()) {
    const sweep = ((option.startsWith('a') ? 1 : -1) * FULL_TURN_DEGREES * amount) / total;
    const piewedge = wedgeOf(polarArc(center, radius, pieangle, pieangle + sweep));
    const piedirection = pairOf(polarPoint(1, pieangle + sweep / 2));
    setElements(index, { piewedge, pieangle, piedirection }, mfpic);
    pieangle += sweep;
  }
};

const chartBar: Figure = ({ read }) => asPath(read.value(`chartbar[${read.source()}]`));

/** `[x0.2]` pulls it out, `[s(1,0)]` shifts it, and `[m(1,0)]` moves its point there. */
function displacement(option: string, wedge: Contour, index: string, { read }: Mfpic): Matrix {
  const [key, source] = [option.charAt(0), option.slice(1)];
  if (key === 'x') {
    return shift(scale(asPoint(read.value(`piedirection[${index}]`)), read.number(source)));
  }
  if (key === 's') return shift(asPoint(read.value(source)));
  if (key === 'm') return shift(subtract(asPoint(read.value(source)), wedge.start));
  throw new TexError(`it has no option ${quote(option)}`);
}

export const CHART_FIGURES: Record<string, Figure> = {
  chartbar: chartBar,
  graphbar: chartBar,
  histobar: chartBar,
  ganttbar: chartBar,
  piewedge(mfpic) {
    const [option, index] = [mfpic.read.optional(), mfpic.read.source()];
    const wedge = asPath(mfpic.read.value(`piewedge[${index}]`));
    return option ? transformed(wedge, displacement(option, wedge, index, mfpic)) : wedge;
  },
};

export const CHART_COMMANDS: Record<string, Command> = {
  ...Object.fromEntries(BAR_CHART_NAMES.map((name) => [name, barChart])),
  piechart: pieChart,
};

/** Outside a picture, other packages may have the short names. */
export const CHART_SETTINGS: Record<string, Command> = Object.fromEntries(
  Object.entries(CHART_COMMANDS).map(([name, command]) => [`mfp${name}`, command]),
);
