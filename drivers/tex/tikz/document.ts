// What surrounds a picture, however its commands are written.

import type { Page } from '../../../src/scene/scene.ts';
import { type ByteWriter, writeLines } from '../../shared/byte-writer.ts';
import { standaloneDocument } from '../shared/document.ts';
import { inBp } from '../shared/units.ts';
import type { TikzSettings } from './options.ts';

export const INDENT = '  ';
export const indented = (lines: readonly string[]): string[] => lines.map((line) => INDENT + line);

/** In bp, on each side of the figure. */
const SLIDE_MARGIN = 12;

/** A file to `\input`, whose first line says what it needs, or with `standalone` a whole document. */
export function tikzFile(
  page: Page,
  libraries: readonly string[],
  figure: ByteWriter,
  { standalone, overlays }: Pick<TikzSettings, 'standalone' | 'overlays'>,
): ByteWriter {
  const preamble = [
    '\\usepackage{tikz}',
    ...(libraries.length > 0 ? [`\\usetikzlibrary{${libraries.join(',')}}`] : []),
  ];
  if (standalone) return (overlays ? slides : standaloneDocument)(page, preamble, figure);
  const needs = `% Needs ${preamble.join(' and ')}${overlays ? ', in a beamer frame' : ''}.`;
  return writeLines([needs, figure]);
}

/** Writes each layer so that it shows from a slide of its own on. One without a depth is on all slides. */
export function writeSlides<Layer extends { readonly depth: number | undefined }>(
  body: ByteWriter,
  layers: readonly Layer[],
  writeLayer: (layer: Layer, indent: string) => void,
): void {
  let slide = 0;
  for (const layer of layers) {
    if (layer.depth === undefined) {
      writeLayer(layer, INDENT);
    } else {
      body.write`${INDENT}\\only<${++slide}->{% depth ${layer.depth}\n`;
      writeLayer(layer, INDENT + INDENT);
      body.write`${INDENT}}\n`;
    }
  }
}

function slides(
  { width, height }: Page,
  preamble: readonly string[],
  figure: ByteWriter,
): ByteWriter {
  return writeLines([
    '\\documentclass{beamer}',
    `\\geometry{papersize={${inBp(width + 2 * SLIDE_MARGIN)},${inBp(height + 2 * SLIDE_MARGIN)}}}`,
    `\\setbeamersize{text margin left=${inBp(SLIDE_MARGIN)}, text margin right=0pt}`,
    '\\setbeamertemplate{navigation symbols}{}',
    ...preamble,
    '\\begin{document}',
    '\\begin{frame}[plain]',
    figure,
    '\\end{frame}',
    '\\end{document}',
  ]);
}
