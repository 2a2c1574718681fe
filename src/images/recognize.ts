import type { ImageFormat } from './image.ts';

/** Leaves room for a licence comment at the top of an XBM or XPM file. */
const HEAD_LENGTH = 8192;

/* eslint-disable no-control-regex -- file signatures are binary */

/** Signatures that need not start the file come last, as they could occur inside another format. */
const SIGNATURES: readonly (readonly [ImageFormat, RegExp])[] = [
  ['png', /^\x89PNG\r\n\x1a\n/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['tiff', /^(II[*+]\0|MM\0[*+])/],
  ['pnm', /^P[1-6][\s#]/],
  ['pcx', /^\n[\0\x02-\x05][\0\x01][\x01\x02\x04\x08]/],
  ['eps', /^(\xc5\xd0\xd3\xc6|[\x04\s]*%!)/],
  ['pdf', /^[^]{0,1024}%PDF-/],
  ['xpm', /\/\*\s*XPM\s*\*\//],
  ['xbm', /#define\s+\S*width\s+\d/],
];

/* eslint-enable no-control-regex */

export function recognizeFormat(bytes: Buffer): ImageFormat | undefined {
  const head = bytes.toString('latin1', 0, HEAD_LENGTH);
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
}
