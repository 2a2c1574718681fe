import { declareOptions } from '../../../src/options/declare.ts';
import { INK_ONLY } from '../../../src/scene/capabilities.ts';
import type { TextMark } from '../../../src/scene/scene.ts';
import { isStandardText } from '../../shared/desktop-fonts.ts';
import { defineDriver } from '../../driver.ts';
import { withLineWidth } from '../../../src/scene/restyle.ts';
import { MAX_TEX_SIDE } from '../shared/units.ts';
import { THICKEST, THICKNESS_UNIT } from './units.ts';

/** In bp: the sizes for which a label in TeXtyl's one font can stand. */
const LABEL_SIZES = { min: 8, max: 13 };
/** TeX expands a special, and TeXtyl takes a character's code for its place in a text font. */
const LABEL_TEXT = /^[a-z\d !'()*+,./:;=?@[\]-]+$/i;

function fitsLabel(mark: TextMark): boolean {
  const { content, size } = mark;
  const usualSize = size >= LABEL_SIZES.min && size <= LABEL_SIZES.max;
  return usualSize && isStandardText(mark) && LABEL_TEXT.test(content);
}

export const textyl = defineDriver({
  names: ['textyl'],
  description: 'specials for the DVI postprocessor TeXtyl',
  suffixes: ['.tyl'],
  capabilities: {
    ...INK_ONLY,
    text: 'native',
    finestLine: 2 * THICKNESS_UNIT,
    turnedText: 'emulated',
    showsText: fitsLabel,
    maxSide: MAX_TEX_SIDE,
  },
  options: declareOptions({
    dotsPerLine: {
      letter: 'l',
      type: 'number',
      value: 'DOTS',
      min: 1,
      max: THICKEST,
      integer: true,
      help: 'draw all lines this many 300ths of an inch wide',
    },
  }),
  adjust: ({ dotsPerLine }) =>
    dotsPerLine ? { restyle: withLineWidth(() => dotsPerLine * THICKNESS_UNIT) } : {},
  write: async (scene, _options, context) =>
    (await import('./document.ts')).writeTextyl(scene, context),
});
