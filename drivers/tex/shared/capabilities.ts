import { type Capabilities, FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import { isSettable } from './text.ts';
import { MAX_TEX_SIDE } from './units.ts';

/** TeX sets the text, and includes pictures from their files. */
export const TEX_SUPPORT: Capabilities = {
  ...FULL_SUPPORT,
  text: 'tex',
  showsText: isSettable,
  pictures: 'linked',
  maxSide: MAX_TEX_SIDE,
};

/** The same by way of dvips, which takes only EPS pictures. */
export const DVIPS_SUPPORT: Capabilities = { ...TEX_SUPPORT, vectorPictures: 'eps' };
