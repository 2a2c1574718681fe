// Several curves from one file, each drawn in its own way, and the settings for reading data.

import { quote } from '../../../diagnostics.ts';
import { itemAt } from '../../../geometry/list.ts';
import { modulo } from '../../../geometry/point.ts';
import { TexError } from '../../../text/tex/error.ts';
import { tokenize } from '../../../text/tex/tokens.ts';
import { itemsOf } from '../arguments.ts';
import { readDataPattern } from '../data.ts';
import { elementName } from '../metafont/variables.ts';
import type { PlotStyle } from '../settings.ts';
import type { Command, Mfpic } from '../state.ts';
import { readDataCurves } from './plots.ts';

type Choice = Exclude<PlotStyle, 'nodes'>;

/** The array that holds the curves until they are drawn. */
const DATA_CURVES = 'data_curves';

const USUAL_CHOICES: Record<Choice, readonly string[]> = {
  dashes: ['dashtype0', 'dashtype1', 'dashtype2', 'dashtype3', 'dashtype4', 'dashtype5'],
  colors: [
    ...['black', 'red', '(.2,.2,1)', '(.66,.34,0)', '(0,.8,0)'],
    ...['(0,.85,0,.15)', '(.85,0,0,.15)', '(0,0,.85,.15)'],
  ],
  symbols: [
    ...['Circle', 'Cross', 'SolidDiamond', 'Square', 'Plus'],
    ...['Triangle', 'SolidCircle', 'Star', 'SolidTriangle'],
  ],
};

/** For each style, the prefix that draws a curve with one of the choices. */
const STYLES: Record<PlotStyle, { choice: Choice; prefix: (chosen: string) => string }> = {
  dashes: { choice: 'dashes', prefix: (pattern) => `\\gendashed{${pattern}}` },
  colors: { choice: 'colors', prefix: (color) => `\\draw[${color}]` },
  symbols: { choice: 'symbols', prefix: (symbol) => `\\plot{${symbol}}` },
  nodes: { choice: 'symbols', prefix: (symbol) => `\\plotnodes{${symbol}}` },
};

export const plotData: Command = async (mfpic) => {
  const { settings, variables, document } = mfpic;
  const { choice, prefix } = STYLES[settings.plotStyle];
  const choices = settings.plotChoices[choice] ?? USUAL_CHOICES[choice];
  const figures = (await readDataCurves(mfpic)).map((curve, index) => {
    variables.set(elementName(DATA_CURVES, index), curve);
    const chosen = itemAt(choices, modulo(settings.plotNumber++, choices.length));
    return `${prefix(chosen)}\\mfobj{${DATA_CURVES}[${index}]}`;
  });
  document.input.putBack(tokenize(figures.join('')));
};

const plotting =
  (plotStyle: PlotStyle): Command =>
  ({ settings }) =>
    void Object.assign(settings, { plotStyle, plotNumber: 0 });

function readChoice({ read }: Mfpic): string {
  const choice = read.source();
  if (Object.hasOwn(USUAL_CHOICES, choice)) return choice;
  throw new TexError(`expected dashes, colors or symbols, found ${quote(choice)}`);
}

const startingAt: Command = ({ settings, read }) => {
  settings.plotNumber = Math.round(read.number());
};

const usingDefault: Command = ({ settings }) => {
  settings.dataPattern = undefined;
};

export const DATA_SETTINGS: Record<string, Command> = {
  dashedlines: plotting('dashes'),
  coloredlines: plotting('colors'),
  pointedlines: plotting('symbols'),
  datapointsonly: plotting('nodes'),
  mfplinetype: startingAt,
  mfplinestyle: startingAt,
  usingpairdefault: usingDefault,
  usingnumericdefault: usingDefault,

  reconfigureplot(mfpic) {
    const { settings, read } = mfpic;
    const choice = readChoice(mfpic);
    const sources = itemsOf(Array.from(read.source())).map((item) => item.join(''));
    if (sources.length === 0) throw new TexError('its list is empty');
    settings.plotChoices = { ...settings.plotChoices, [choice]: sources };
  },

  defaultplot(mfpic) {
    mfpic.settings.plotChoices = { ...mfpic.settings.plotChoices, [readChoice(mfpic)]: undefined };
  },

  using(mfpic) {
    mfpic.settings.dataPattern = readDataPattern(mfpic);
  },

  smoothdata({ settings, read }) {
    settings.dataTension = read.optionalNumber() ?? settings.tension;
  },

  unsmoothdata({ settings }) {
    settings.dataTension = undefined;
  },

  mfpdatacomment({ settings, document }) {
    settings.dataComment = document.input.word().at(-1) ?? '%';
  },

  makepercentother({ document }) {
    document.input.hasComments = false;
  },

  makepercentcomment({ document }) {
    document.input.hasComments = true;
  },
};
