// The commands that only change how later ones draw. They also work outside a picture.

import { BP_PER_PT } from '../../../model/units.ts';
import { plainMacro } from '../../../text/tex/macros.ts';
import { optionsCommand } from '../../shared/tex/latex.ts';
import { readNumbers } from '../data.ts';
import { readJustification } from '../lettering.ts';
import { checkTension } from '../metafont/paths.ts';
import { symbolsOf } from '../metafont/symbols.ts';
import { asBoolean, asRgb, type Value } from '../metafont/values.ts';
import type { Settings, VariableName } from '../settings.ts';
import type { Command, Mfpic } from '../state.ts';

const SHADE_STEP = 1.2;

type Switch = {
  [Name in keyof Settings]: Settings[Name] extends boolean ? Name : never;
}[keyof Settings];

/** For each: the package's option if it has one, and the commands that turn it on and off. */
const SWITCHES: readonly (readonly [Switch, option: string, on: string, off: string])[] = [
  ['hasMetapostLabels', 'mplabels', 'usemplabels', 'nomplabels'],
  ['overlaysLabels', 'overlaylabels', 'overlaylabels', 'nooverlaylabels'],
  ['hasTrueBox', 'truebbox', 'usetruebbox', 'notruebbox'],
  ['isClipped', 'clip', 'clipmfpic', 'noclipmfpic'],
  ['centersCaptions', 'centeredcaptions', 'usecenteredcaptions', 'nocenteredcaptions'],
  ['hasRaggedCaptions', 'raggedcaptions', 'useraggedcaptions', 'noraggedcaptions'],
  ['clearsSymbols', 'clearsymbols', 'clearsymbols', 'noclearsymbols'],
  ['fillsPoints', '', 'pointfilltrue', 'pointfillfalse'],
  ['isBackText', '', 'startbacktext', 'stopbacktext'],
];

/** They are about mfpic's files, and its runs of TeX and Metafont. */
const IDLE_COMMANDS = {
  without: [
    'usemetapost',
    'usemetafont',
    'closegraphsfile',
    'mfpicdraft',
    'mfpicfinal',
    'mfpicnowrite',
    'mfpreadlog',
    'mfpicdebugtrue',
    'mfpicdebugfalse',
  ],
  withArgument: [
    'opengraphsfile',
    'mfpicnumber',
    'mftitle',
    'mfmode',
    'mfresolution',
    'setfilenametemplate',
  ],
};

const idle: Command = () => undefined;
const passingOver: Command = ({ document }) => void document.input.argument();

const COLORS = [
  'drawcolor',
  'fillcolor',
  'hatchcolor',
  'pointcolor',
  'headcolor',
  'tlabelcolor',
] as const;

const changing =
  (readChange: (mfpic: Mfpic) => Partial<Settings>): Command =>
  (mfpic) =>
    void Object.assign(mfpic.settings, readChange(mfpic));

const settingWidth =
  (name: VariableName): Command =>
  ({ variables, read }) =>
    variables.set(name, read.number());

function readColor(model: string, { read }: Mfpic): Value {
  const color = read.value(`${model}(${read.source()})`);
  asRgb(color);
  return color;
}

const settingColor =
  (name: VariableName): Command =>
  (mfpic) =>
    mfpic.variables.set(name, readColor(mfpic.read.optional() ?? '', mfpic));

const settingDashes =
  (dash: number, gap: number): Command =>
  (mfpic) => {
    mfpic.setLength('dashlen', dash);
    mfpic.setLength('dashspace', gap);
  };

const scalingShade =
  (factor: number): Command =>
  (mfpic) =>
    mfpic.setLength('shadespace', (factor * mfpic.length('shadespace')) / BP_PER_PT);

export const PARAMETER_COMMANDS: Record<string, Command> = {
  ...Object.fromEntries(
    SWITCHES.flatMap(([name, , on, off]) => [
      [on, changing(() => ({ [name]: true }))],
      [off, changing(() => ({ [name]: false }))],
    ]),
  ),
  [optionsCommand('mfpic').slice(1)]({ settings, read }) {
    const options = read
      .source()
      .split(/\s*,\s*/)
      .filter(Boolean);
    for (const [name, option] of SWITCHES) settings[name] ||= options.includes(option);
  },
  ...Object.fromEntries(IDLE_COMMANDS.without.map((name) => [name, idle])),
  ...Object.fromEntries(IDLE_COMMANDS.withArgument.map((name) => [name, passingOver])),

  ...Object.fromEntries(COLORS.map((name) => [name, settingColor(name)])),
  backgroundcolor: settingColor('background'),
  mfpdefinecolor: (mfpic) =>
    mfpic.variables.set(mfpic.read.name(), readColor(mfpic.read.source(), mfpic)),
  penwd: settingWidth('penwd'),
  pen: settingWidth('penwd'),
  drawpen: settingWidth('penwd'),
  shadewd: settingWidth('shadewd'),
  hatchwd: settingWidth('hatchwd'),
  polkadotwd: settingWidth('polkadotwd'),
  lightershade: scalingShade(SHADE_STEP),
  darkershade: scalingShade(1 / SHADE_STEP),
  dashlineset: settingDashes(4, 4),
  dotlineset: settingDashes(1, 2),

  settension: changing(({ read }) => ({ tension: read.number() })),
  setrender: changing(({ document }) => ({ rendering: document.input.argument() })),
  everymfpic: changing(({ document }) => ({ atStart: document.input.argument() })),
  everyendmfpic: changing(({ document }) => ({ atEnd: document.input.argument() })),
  headshape: changing(({ read }) => ({
    head: {
      ratio: read.number(),
      tension: checkTension(read.number()),
      isFilled: asBoolean(read.value()),
    },
  })),

  everytlabel: changing(({ document }) => ({ beforeLabels: document.input.argument() })),
  tlabeljustify: changing((mfpic) => ({
    justification: readJustification(mfpic.read.source(), mfpic),
  })),
  tlpathjustify: changing((mfpic) => ({
    frameJustification: readJustification(mfpic.read.source(), mfpic),
  })),
  tlabeloffset: changing(({ read }) => ({ labelOffset: { x: read.number(), y: read.number() } })),
  tlpointsep: changing(({ read }) => ({ pointSeparation: read.number() })),
  tlpathsep: changing(({ read }) => ({ frameSeparation: read.number() })),
  tlabelsep: changing(({ read }) => {
    const separation = read.number();
    return { pointSeparation: separation, frameSeparation: separation };
  }),

  /** Its definitions are for MetaPost's labels, and so for ours. */
  mfpverbtex({ document: { input }, settings }) {
    const tokens = input.argument();
    settings.metapostHasClass ||= tokens.includes('\\documentclass');
    input.reading(tokens, () => {
      for (let token = input.take(); token !== undefined; token = input.take()) input.assign(token);
    });
  },

  async dashpattern(mfpic) {
    const { settings } = mfpic;
    const name = mfpic.read.source();
    mfpic.pay(settings.dashPatterns.size);
    settings.dashPatterns = new Map(settings.dashPatterns).set(name, await readNumbers(mfpic));
  },

  fdef({ read, variables }) {
    const [name, parameters] = [read.name(), read.source().split(',')];
    variables.set(name, {
      parameters: parameters.map((one) => one.trim()),
      body: symbolsOf(read.source()),
    });
  },

  pointdef({ document: { input } }) {
    const name = `\\${input.word()}`;
    input.until('(');
    const [x, y] = [input.expandAll(input.until(',')), input.expandAll(input.until(')'))];
    input.macros.set(name, plainMacro(['(', ...x, ',', ...y, ')']));
    input.macros.set(`${name}x`, plainMacro(x));
    input.macros.set(`${name}y`, plainMacro(y));
  },
};
