// TeX's fonts that labels are measured by, with the designs that LaTeX's .fd files name for them.

import { SMALL_CAPS_SCALE } from '../../src/text/tex/designs/sizes.ts';
import {
  type Encoding,
  LETTERS,
  MATH_EXTENSION,
  MATH_ITALIC,
  MATH_SYMBOLS,
  SMALL_CAPITALS,
  TEXT,
  TYPEWRITER,
} from './encodings.ts';

export type Slots = readonly [narrow: number, wide: number];

export interface Family {
  readonly encoding: Encoding;
  readonly designs: readonly number[];
  /** The least size at which each design is used, where that is not its own. */
  readonly from?: readonly number[];
  /** The start of its files' names, where that is not the family's name. */
  readonly file?: string;
  /** The text family whose outlines it borrows. */
  readonly drawnAs?: string;
  /** The share of the size at which we set it. */
  readonly scale?: number;
  /** Two characters that tell how wide each design is, where two capitals do not. */
  readonly gauge?: Slots;
  /** The slot whose kerns tell where an accent goes. */
  readonly skewSlot?: number;
}

const TO_TEN = [5, 6, 7, 8, 9, 10];
const DOT_AND_MINUS: Slots = [1, 0];
const SMALL_I_AND_M: Slots = [105, 109];
const AMS = { encoding: LETTERS, designs: [5, 7, 10], from: [5, 6, 8] };

export const FAMILIES: Record<string, Family> = {
  cmr: { encoding: TEXT, designs: [...TO_TEN, 12, 17] },
  cmti: { encoding: TEXT, designs: [7, 8, 9, 10, 12] },
  cmsl: { encoding: TEXT, designs: [8, 9, 10, 12] },
  cmbx: { encoding: TEXT, designs: [...TO_TEN, 12] },
  cmbxti: { encoding: TEXT, designs: [10] },
  cmbxsl: { encoding: TEXT, designs: [10] },
  cmss: { encoding: TEXT, designs: [8, 9, 10, 12, 17] },
  cmssi: { encoding: TEXT, designs: [8, 9, 10, 12, 17] },
  cmssbx: { encoding: TEXT, designs: [10] },
  cmtt: { encoding: TYPEWRITER, designs: [8, 9, 10, 12] },
  cmsltt: { encoding: TYPEWRITER, designs: [10] },
  cmcsc: { encoding: TEXT, designs: [10], drawnAs: 'cmr' },
  cmcscsmall: {
    encoding: SMALL_CAPITALS,
    designs: [10],
    file: 'cmcsc',
    drawnAs: 'cmr',
    gauge: SMALL_I_AND_M,
    scale: SMALL_CAPS_SCALE,
  },
  cmmi: { encoding: MATH_ITALIC, designs: [...TO_TEN, 12], skewSlot: 127 },
  cmmib: { encoding: MATH_ITALIC, designs: TO_TEN, skewSlot: 127 },
  cmsy: { encoding: MATH_SYMBOLS, designs: TO_TEN, gauge: DOT_AND_MINUS, skewSlot: 48 },
  cmbsy: { encoding: MATH_SYMBOLS, designs: TO_TEN, gauge: DOT_AND_MINUS, skewSlot: 48 },
  cmex: { encoding: MATH_EXTENSION, designs: [7, 8, 9, 10] },
  msbm: AMS,
  eufm: AMS,
};
