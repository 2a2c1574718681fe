import { LAST_USER_COLOR } from '../../../src/model/fig-codes.ts';
import { declareOptions, type OptionValues } from '../../../src/options/declare.ts';
import type { SceneSettings } from '../../../src/scene/options.ts';
import { NO_TRANSLATION } from '../../../src/text/encodings.ts';
import type { Adjustment } from '../../driver.ts';

/** The options that fig2dev's TikZ and pict2e share. Other TeX languages take some of them. */
export const texOptions = declareOptions({
  standalone: {
    letter: 'P',
    type: 'flag',
    help: 'write a whole LaTeX document, with a page that fits the figure',
  },
  documentColor: {
    letter: 'C',
    type: 'number',
    value: 'NUMBER',
    min: -1,
    max: LAST_USER_COLOR,
    integer: true,
    help: "draw the colour with this xfig number (0 is black) in the document's colour",
  },
  documentFont: {
    letter: 'F',
    type: 'flag',
    help: "keep the document's font family, series and shape",
  },
  documentFontSize: { letter: 'o', type: 'flag', help: "keep the document's font size" },
  texFonts: {
    letter: 'T',
    type: 'flag',
    help: "use the document's nearest font in place of a PostScript font",
  },
  allTex: {
    letter: 'O',
    type: 'flag',
    help: 'pass all text to TeX as it is, as if it were flagged as TeX',
  },
  picturePrefix: {
    letter: 'i',
    type: 'text',
    value: 'DIR',
    help: 'put this before the name of each imported picture',
  },
  stripPictureSuffix: {
    letter: 'w',
    type: 'flag',
    help: "leave out pictures' suffixes, so that LaTeX chooses the format",
  },
  verbose: { letter: 'v', type: 'flag', help: 'name each object in a comment' },
});

export type TexSettings = OptionValues<typeof texOptions>;

export function texSceneSettings(settings: TexSettings & { encoding?: string }): Adjustment {
  const { allTex, documentColor, encoding, standalone } = settings;
  // Text that goes to TeX as UTF-8 is for the document's fonts to show.
  const asUtf8 = encoding === NO_TRANSLATION ? { showsText: undefined } : {};
  const capabilities = { ...asUtf8, roundedToPixels: standalone };
  return { allTextIsTex: allTex, documentColor, capabilities };
}

const FULL_SCALE = 12;

export const twelfthsOption = declareOptions({
  twelfths: {
    letter: 'S',
    type: 'number',
    value: 'SCALE',
    min: 8,
    max: FULL_SCALE,
    help: 'set the magnification to this many twelfths',
  },
});

export function scaledByTwelfths({ twelfths }: { twelfths?: number }): SceneSettings {
  return twelfths === undefined ? {} : { magnification: twelfths / FULL_SCALE };
}
