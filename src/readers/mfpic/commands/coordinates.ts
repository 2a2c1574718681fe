// The transforms of the coordinates, which hold for all that is drawn after them.

import { compose, type Matrix } from '../../../geometry/matrix.ts';
import { around, reflection, rotation, SWAP } from '../metafont/transformers.ts';
import { beginBlock, endingBlock } from '../prefixes.ts';
import type { Command, Mfpic } from '../state.ts';

const changingCoordinates =
  (readMatrix: (mfpic: Mfpic) => Matrix): Command =>
  (mfpic) => {
    mfpic.graph.transform = compose(mfpic.graph.transform, readMatrix(mfpic));
  };

const mirror = changingCoordinates(({ read }) => reflection(read.point(), read.point()));

/** The commands that are one of Metafont's transformers, by their names. */
const TRANSFORMER_NAMES = {
  rotate: 'rotated',
  shift: 'shifted',
  scale: 'scaled',
  xscale: 'xscaled',
  yscale: 'yscaled',
  zscale: 'zscaled',
  xslant: 'xslanted',
  yslant: 'yslanted',
  zslant: 'zslanted',
  boost: 'boosted',
};

export const TRANSFORM_COMMANDS: Record<string, Command> = {
  ...Object.fromEntries(
    Object.entries(TRANSFORMER_NAMES).map(([name, transformer]) => [
      name,
      changingCoordinates(({ read }) => read.transformer(`${transformer}(${read.source()})`)),
    ]),
  ),
  applyT: changingCoordinates(({ read }) => read.transformer()),
  xyswap: changingCoordinates(() => SWAP),
  rotatearound: changingCoordinates(({ read }) => around(read.point(), rotation(read.number()))),
  turn: changingCoordinates(({ read }) =>
    around(read.values(read.optional() ?? 'origin').point(), rotation(read.number())),
  ),
  mirror,
  reflectabout: mirror,

  coords(mfpic) {
    const { graph } = mfpic;
    const { transform } = graph;
    beginBlock(mfpic, { name: 'coords', end: () => void (graph.transform = transform) });
  },
  endcoords: endingBlock('coords'),
};
