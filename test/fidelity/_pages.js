// Small synthetic pages.

import { blankPage, CHANNELS } from '../../scripts/fidelity/page.ts';

const BLACK = [0, 0, 0];

/** A white page with rectangles on it, each `[left, top, width, height, colour?]`. */
export function pageWith(rectangles, pageWidth = 101, pageHeight = 80) {
  const page = blankPage(pageWidth, pageHeight);
  for (const [left, top, width, height, colour = BLACK] of rectangles) {
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) {
        page.data.set(colour, (y * pageWidth + x) * CHANNELS);
      }
    }
  }
  return page;
}

/** The four sides of a frame, 60 by 50 pixels. */
export function frame(left = 10, top = 10, thickness = 2) {
  return [
    [left, top, 60, thickness],
    [left, top + 50 - thickness, 60, thickness],
    [left, top, thickness, 50],
    [left + 60 - thickness, top, thickness, 50],
  ];
}
