/** Each character stands for one byte. */
export const SIGNATURE = '\x89PNG\r\n\x1a\n';

export const COLOR_TYPE = { gray: 0, rgb: 2, palette: 3, grayAlpha: 4, rgba: 6 } as const;
