// The steps from which the recipes in consumers.ts are made.

import fs from 'node:fs';
import path from 'node:path';
import type { Page } from './page.ts';
import { run } from './programs.ts';
import { rasterizePdf, rasterizePng } from './rasterize.ts';

const BATCH_MODE = ['-interaction=batchmode', '-halt-on-error'];
const DISTILL = ['-q', '-dSAFER', '-dEPSCrop', '-dAutoRotatePages=/None', '-sDEVICE=pdfwrite'];
const HEADER_MAGNIFICATION = /^([\d.]+)\s+(?:Single|Multiple)/im;
/** The resolution of bitmap languages at a magnification of 1. */
const BITMAP_DPI = 80;

export interface RenderOptions {
  /** Holds in.fig and its pictures. Recipes leave their files there, so use it only once. */
  readonly folder: string;
  /** The converter: a program and its first arguments. It is run in `folder`. */
  readonly command: readonly string[];
  readonly dpi: number;
  /** Given to every run of the converter, after the recipe's own options. */
  readonly extraArguments?: readonly string[];
}

export class Workbench {
  readonly #options: RenderOptions;

  constructor(options: RenderOptions) {
    this.#options = options;
  }

  async run(...command: string[]): Promise<void> {
    await run(this.#options.folder, command);
  }

  /** Converts in.fig. */
  convert(language: string, output: string, options: readonly string[] = []): Promise<void> {
    const { command, extraArguments = [] } = this.#options;
    return this.run(...command, '-L', language, ...options, ...extraArguments, 'in.fig', output);
  }

  /** The value of `-m` that gives a bitmap the wanted resolution. It replaces the header's. */
  bitmapMagnification(): number {
    const source = fs.readFileSync(path.join(this.#options.folder, 'in.fig'), 'latin1');
    const headerPercent = Number(HEADER_MAGNIFICATION.exec(source)?.[1]) || 100;
    return (this.#options.dpi / BITMAP_DPI) * (headerPercent / 100);
  }

  /** Writes out.tex: a document whose one page is fig.tex with half an inch of margin. */
  writeDocument(preamble: string, ending = ''): void {
    const document = String.raw`\documentclass{article}${preamble}
\hoffset-1in\voffset-1in
\begin{document}\setbox0\hbox{\input{fig.tex}}
\edef\w{\the\dimexpr\wd0+1in}\edef\h{\the\dimexpr\ht0+\dp0+1in}
\pdfpagewidth\w\pdfpageheight\h
\shipout\vbox{\ifnum\pdfoutput=0 \special{papersize=\w,\h}\fi\kern.5in\hbox{\kern.5in\box0}}
${ending}\end{document}
`;
    fs.writeFileSync(path.join(this.#options.folder, 'out.tex'), document);
  }

  /** Makes out.pdf from out.tex. */
  pdflatex(): Promise<void> {
    return this.run('pdflatex', ...BATCH_MODE, 'out.tex');
  }

  /** Makes out.pdf from out.tex by way of PostScript. */
  async latexAndDvips(): Promise<void> {
    await this.run('latex', ...BATCH_MODE, 'out.tex');
    await this.run('dvips', '-q', 'out.dvi');
    await this.distill('out.ps');
  }

  /** Makes out.pdf from PostScript. */
  distill(postscript: string): Promise<void> {
    return this.run('gs', ...DISTILL, '-o', 'out.pdf', postscript);
  }

  metapost(file: string, options: readonly string[] = []): Promise<void> {
    return this.run('mpost', ...BATCH_MODE, '-tex=latex', ...options, file);
  }

  /** Reads out.pdf. */
  pdfPage(): Promise<Page> {
    return rasterizePdf(this.#options.folder, 'out.pdf', this.#options.dpi);
  }

  /** Reads out.png. */
  pngPage(): Promise<Page> {
    return rasterizePng(this.#options.folder, 'out.png');
  }
}
