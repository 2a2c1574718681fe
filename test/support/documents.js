// Reads PDF and PostScript back with Poppler, MuPDF and Ghostscript.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rasterizePdf } from '../../scripts/fidelity/rasterize.ts';
import { convert } from '../../src/index.ts';
import { DPI } from './pictures.js';
import { execute, run, scratchFolder } from './tools.js';

const GHOSTSCRIPT = ['-q', '-dSAFER', '-dBATCH', '-dNOPAUSE'];
const BATCH_MODE = ['-interaction=nonstopmode', '-halt-on-error'];

/** Converts a drawing into a new folder, under this name. Gives the folder. */
export async function convertInto(t, name, input, options = {}) {
  const language = name.split('.').at(-1);
  const { output, companions } = await convert(input, { language, outputName: name, ...options });
  const files = companions.map((companion) => [companion.name, companion.content]);
  return scratchFolder(t, { [name]: output, ...Object.fromEntries(files) });
}

export const textOf = (folder, name) => readFileSync(join(folder, name), 'latin1');

export function distill(folder, name, ...options) {
  const device = ['-sDEVICE=pdfwrite', '-dAutoRotatePages=/None', '-o', 'out.pdf'];
  return run(folder, 'gs', ...GHOSTSCRIPT, '-dEPSCrop', ...options, ...device, name);
}

export const firstPage = (folder, name = 'out.pdf') => rasterizePdf(folder, name, DPI);

/** For each page, the box around its ink: left, bottom, right and top. */
export async function inkBoxes(folder, name, ...before) {
  const args = [...GHOSTSCRIPT, '-sDEVICE=bbox', ...before, '-f', name];
  const { stderr } = await execute('gs', args, { cwd: folder });
  const boxes = stderr.matchAll(/%%HiResBoundingBox: (.*)/g);
  return Array.from(boxes, ([, numbers]) => numbers.split(' ').map(Number));
}

/** For each page of out.pdf, its width and height. */
export async function pageSizes(folder) {
  const info = await run(folder, 'pdfinfo', '-l', '1000', 'out.pdf');
  const sizes = info.matchAll(/size: +([\d.]+) x ([\d.]+)/g);
  return Array.from(sizes, ([, width, height]) => [Number(width), Number(height)]);
}

/** The glyphs on out.pdf's first page, each with its origin and advance, from the top left corner. */
export async function glyphsIn(folder) {
  const xml = await run(folder, 'mutool', 'draw', '-q', '-F', 'stext', '-o', '-', 'out.pdf', '1');
  const glyphs = xml.matchAll(/<char quad="(.*?)" x="(.*?)" y="(.*?)" color="(.*?)" c="(.*?)"/g);
  return Array.from(glyphs, ([, quad, x, y, color, character]) => {
    const [x1, y1, x2, y2] = quad.split(' ').map(Number);
    return { character, color, x: Number(x), y: Number(y), advance: Math.hypot(x2 - x1, y2 - y1) };
  });
}

/** Makes out.pdf from a LaTeX document, and gives the log. `latex` goes by way of dvips. */
export async function buildDocument(folder, engine, source) {
  writeFileSync(join(folder, 'out.tex'), source);
  await run(folder, engine, ...BATCH_MODE, 'out.tex');
  if (engine === 'latex') {
    await run(folder, 'dvips', '-q', 'out.dvi');
    await distill(folder, 'out.ps');
  }
  return textOf(folder, 'out.log');
}

export const article = (preamble, body) => String.raw`\documentclass{article}${preamble}
\pagestyle{empty}\begin{document}
${body}
\end{document}
`;

/** The box, in bp from the top left corner, around the pixels of which `matches(r, g, b)` is true. */
export function boxOfPixels({ width, height, data }, matches) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = 3 * (y * width + x);
      if (!matches(data[at], data[at + 1], data[at + 2])) continue;
      box.left = Math.min(box.left, x);
      box.top = Math.min(box.top, y);
      box.right = Math.max(box.right, x + 1);
      box.bottom = Math.max(box.bottom, y + 1);
    }
  }
  return Object.fromEntries(
    Object.entries(box).map(([side, pixels]) => [side, (pixels * 72) / DPI]),
  );
}

export const isInk = (r, g, b) => Math.min(r, g, b) < 200;
