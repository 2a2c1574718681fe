import type { Token } from '../../text/tex/tokens.ts';
import type { LanguageMaker } from '../shared/tex/context.ts';
import { APPENDERS } from './commands/arrows.ts';
import { AXIS_COMMANDS, AXIS_FIGURES, AXIS_SETTINGS } from './commands/axes.ts';
import { CHART_COMMANDS, CHART_FIGURES, CHART_SETTINGS } from './commands/charts.ts';
import { TRANSFORM_COMMANDS } from './commands/coordinates.ts';
import { SHAPE_FIGURES } from './commands/figures.ts';
import { FILL_RENDERERS } from './commands/fills.ts';
import { GRID_COMMANDS } from './commands/grids.ts';
import { IMAGE_COMMANDS } from './commands/images.ts';
import { LABEL_COMMANDS, LABEL_FIGURES } from './commands/labels.ts';
import { LOOP_COMMANDS } from './commands/loops.ts';
import { MODIFIERS } from './commands/modifiers.ts';
import { PARAMETER_COMMANDS } from './commands/parameters.ts';
import { DATA_SETTINGS, plotData } from './commands/plot-data.ts';
import { PLOT_FIGURES } from './commands/plots.ts';
import { POINT_COMMANDS } from './commands/points.ts';
import { STROKE_RENDERERS } from './commands/strokes.ts';
import { PATH_ARRAY_COMMANDS, store, VARIABLE_COMMANDS } from './commands/variables.ts';
import { beginPicture } from './picture.ts';
import {
  appenderCommand,
  connect,
  endingBlock,
  figureCommand,
  modifierCommand,
  rendererCommand,
} from './prefixes.ts';
import { type Command, Mfpic } from './state.ts';

/** Follows what `\everyendmfpic` holds, and is no token that a file can hold. */
const FINISH = 'finish the picture';

const PRELUDE = String.raw`
\def\mfpicversion{110} \let\ifmfpmpost\iftrue \let\newfdim\newdimen
`;

function tableOf<Entry>(
  entries: Record<string, Entry>,
  commandOf: (entry: Entry, name: Token) => Command,
): [Token, Command][] {
  return Object.entries(entries).map(([name, entry]) => [
    `\\${name}`,
    commandOf(entry, `\\${name}`),
  ]);
}

const asItIs = (command: Command): Command => command;

const IN_PICTURES = new Map([
  ...tableOf(
    { ...SHAPE_FIGURES, ...PLOT_FIGURES, ...AXIS_FIGURES, ...CHART_FIGURES, ...LABEL_FIGURES },
    figureCommand,
  ),
  ...tableOf(MODIFIERS, modifierCommand),
  ...tableOf({ ...STROKE_RENDERERS, ...FILL_RENDERERS }, rendererCommand),
  ...tableOf(APPENDERS, appenderCommand),
  ...tableOf(
    {
      ...AXIS_COMMANDS,
      ...POINT_COMMANDS,
      ...GRID_COMMANDS,
      ...CHART_COMMANDS,
      ...LABEL_COMMANDS,
      ...TRANSFORM_COMMANDS,
      ...IMAGE_COMMANDS,
      ...PATH_ARRAY_COMMANDS,
      plotdata: plotData,
      store,
      connect,
      endconnect: endingBlock('connect'),
      endmfpic: ({ document, settings }) =>
        document.input.putBack([...settings.atEnd, `\\${FINISH}`]),
      [FINISH]: ({ picture }) => picture.finish(),
    },
    asItIs,
  ),
]);

const ANYWHERE = new Map(
  tableOf(
    {
      ...PARAMETER_COMMANDS,
      ...AXIS_SETTINGS,
      ...DATA_SETTINGS,
      ...CHART_SETTINGS,
      ...VARIABLE_COMMANDS,
      ...LOOP_COMMANDS,
      mfpic: (mfpic) => beginPicture(mfpic, IN_PICTURES.keys()),
    },
    asItIs,
  ),
);

const NAMES = new Set([...ANYWHERE.keys(), ...IN_PICTURES.keys()]);

export const mfpic: LanguageMaker = (document) => {
  const state = new Mfpic(document);
  return {
    prelude: PRELUDE,
    names: NAMES,

    commandFor(token) {
      const command = ANYWHERE.get(token) ?? (state.current && IN_PICTURES.get(token));
      return command && (() => command(state));
    },

    // An unknown command with arguments is most likely the figure that the prefixes were meant for.
    passedOver() {
      if (state.current && /[{[(]/.test(document.input.peek() ?? '')) state.current.prefixes = [];
    },

    salvage: () => state.current?.finish(),
  };
};
