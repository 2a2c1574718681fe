export const HEADER_LENGTH = 128;
export const FIELD = {
  encoding: 2,
  bitsPerSample: 3,
  left: 4,
  top: 6,
  right: 8,
  bottom: 10,
  dpiAcross: 12,
  dpiDown: 14,
  palette: 16,
  planes: 65,
  planeLength: 66,
  paletteKind: 68,
};

/** A byte with its two highest bits set counts the repeats of the next. */
export const RUN_FLAG = 0xc0;
export const MAX_RUN = 63;

export const END_PALETTE_MARK = 0x0c;
export const END_PALETTE_SIZE = 256;
