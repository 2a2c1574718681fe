// The names that MetaPost and mfpic define for values.

import { arcContour, circleContour, straightContour } from '../../../geometry/contour.ts';
import { ORIGIN } from '../../../geometry/point.ts';
import { BP_PER_PT } from '../../../model/units.ts';
import { POINTS_PER_UNIT } from '../../../text/tex/tex-units.ts';
import { asPoint, type Value } from './values.ts';

/** The colours of dvips, as cyan, magenta, yellow and black. */
const DVIPS_COLORS = `
  GreenYellow=.15,0,.69,0 Yellow=0,0,1,0 Goldenrod=0,.1,.84,0 Dandelion=0,.29,.84,0
  Apricot=0,.32,.52,0 Peach=0,.5,.7,0 Melon=0,.46,.5,0 YellowOrange=0,.42,1,0 Orange=0,.61,.87,0
  BurntOrange=0,.51,1,0 Bittersweet=0,.75,1,.24 RedOrange=0,.77,.87,0 Mahogany=0,.85,.87,.35
  Maroon=0,.87,.68,.32 BrickRed=0,.89,.94,.28 Red=0,1,1,0 OrangeRed=0,1,.5,0 RubineRed=0,1,.13,0
  WildStrawberry=0,.96,.39,0 Salmon=0,.53,.38,0 CarnationPink=0,.63,0,0 Magenta=0,1,0,0
  VioletRed=0,.81,0,0 Rhodamine=0,.82,0,0 Mulberry=.34,.9,0,.02 RedViolet=.07,.9,0,.34
  Fuchsia=.47,.91,0,.08 Lavender=0,.48,0,0 Thistle=.12,.59,0,0 Orchid=.32,.64,0,0
  DarkOrchid=.4,.8,.2,0 Purple=.45,.86,0,0 Plum=.5,1,0,0 Violet=.79,.88,0,0 RoyalPurple=.75,.9,0,0
  BlueViolet=.86,.91,0,.04 Periwinkle=.57,.55,0,0 CadetBlue=.62,.57,.23,0
  CornflowerBlue=.65,.13,0,0 MidnightBlue=.98,.13,0,.43 NavyBlue=.94,.54,0,0 RoyalBlue=1,.5,0,0
  Blue=1,1,0,0 Cerulean=.94,.11,0,0 Cyan=1,0,0,0 ProcessBlue=.96,0,0,0 SkyBlue=.62,0,.12,0
  Turquoise=.85,0,.2,0 TealBlue=.86,0,.34,.02 Aquamarine=.82,0,.3,0 BlueGreen=.85,0,.33,0
  Emerald=1,0,.5,0 JungleGreen=.99,0,.52,0 SeaGreen=.69,0,.5,0 Green=1,0,1,0
  ForestGreen=.91,0,.88,.12 PineGreen=.92,0,.59,.25 LimeGreen=.5,0,1,0 YellowGreen=.44,0,.74,0
  SpringGreen=.26,0,.76,0 OliveGreen=.64,0,.95,.4 RawSienna=0,.72,1,.45 Sepia=0,.83,1,.7
  Brown=0,.81,1,.6 Tan=.14,.42,.56,0 Gray=0,0,0,.5 Black=0,0,0,1 White=0,0,0,0`;

const dvipsColors = Array.from(
  DVIPS_COLORS.matchAll(/(\w+)=(\S+)/g),
  ([, name = '', inks = '']) => {
    return [name, inks.split(',').map(Number)] as const;
  },
);

const units = Object.entries(POINTS_PER_UNIT).map(
  ([name, points]) => [name, points * BP_PER_PT] as const,
);

const UNIT_SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

export const CONSTANTS: ReadonlyMap<string, Value> = new Map<string, Value>([
  ...units,
  ...dvipsColors,
  ...Object.entries({
    bp: 1,
    true: true,
    false: false,
    pi: Math.PI,
    deg: 1,
    degree: 1,
    radian: 180 / Math.PI,
    infinity: 4096,
    eps: 0.00049,
    epsilon: 2 ** -16,
    origin: [0, 0],
    right: [1, 0],
    up: [0, 1],
    left: [-1, 0],
    down: [0, -1],
    black: [0, 0, 0],
    white: [1, 1, 1],
    red: [1, 0, 0],
    green: [0, 1, 0],
    blue: [0, 0, 1],
    cyan: [1, 0, 0, 0],
    magenta: [0, 1, 0, 0],
    yellow: [0, 0, 1, 0],
    rgbblack: [0, 0, 0],
    rgbwhite: [1, 1, 1],
    cmykblack: [0, 0, 0, 1],
    cmykwhite: [0, 0, 0, 0],
    grayscaleblack: 0,
    grayscalewhite: 1,
    fullcircle: circleContour(ORIGIN, 0.5),
    halfcircle: arcContour(ORIGIN, 0.5, 0, Math.PI),
    quartercircle: arcContour(ORIGIN, 0.5, 0, Math.PI / 2),
    unitsquare: straightContour(UNIT_SQUARE.map(asPoint), true),
  }),
]);
