// Turns PDF and PNG files into pages.

import fs from 'node:fs';
import path from 'node:path';
import { isEightBitPpm, parsePpm, type Page } from './page.ts';
import { run } from './programs.ts';

export const PDF_PROGRAMS = ['mutool'];
export const PNG_PROGRAMS = ['pngtopnm', 'ppmtoppm', 'pamdepth'];

/** Draws the first page. It passes through a file in `folder`, which is faster than a pipe. */
export async function rasterizePdf(folder: string, pdf: string, dpi: number): Promise<Page> {
  await run(folder, [
    'mutool',
    'draw',
    '-q',
    '-r',
    String(dpi),
    '-c',
    'rgb',
    '-o',
    'out.ppm',
    pdf,
    '1',
  ]);
  return parsePpm(fs.readFileSync(path.join(folder, 'out.ppm')));
}

/** Lays the image on white paper. */
export async function rasterizePng(folder: string, png: string): Promise<Page> {
  let image = await run(folder, ['pngtopnm', '-mix', '-background', 'white', png]);
  if (!isEightBitPpm(image)) image = await run(folder, ['ppmtoppm'], image);
  if (!isEightBitPpm(image)) image = await run(folder, ['pamdepth', '255'], image);
  return parsePpm(image);
}
