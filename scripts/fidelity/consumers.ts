// For each output language: how a user's own tools turn that output into a page.

import { spawnSync } from 'node:child_process';
import type { Page } from './page.ts';
import { isInstalled } from './programs.ts';
import { PDF_PROGRAMS, PNG_PROGRAMS } from './rasterize.ts';
import { Workbench, type RenderOptions } from './workbench.ts';

export type { RenderOptions };

export interface Consumer {
  /** TeX sets even the plain text, at its true point size and with kerning. */
  readonly typeset: boolean;
  /** Shapes and labels may have moved a little, for the sake of plain code. */
  readonly tidied?: boolean;
  /** Every program that the recipe runs, but for the converter. */
  readonly programs: readonly string[];
  /** The TeX and MetaPost files that it needs beyond `basicFilesOf` its programs, as kpsewhich finds them. */
  readonly texFiles: readonly string[];
  readonly recipe: (bench: Workbench) => Promise<Page>;
}

const PDFLATEX_PROGRAMS = ['pdflatex', ...PDF_PROGRAMS];
const DVIPS_PROGRAMS = ['latex', 'dvips', 'gs', ...PDF_PROGRAMS];
/** What the documents take for granted. The last two stand for the 35 PostScript fonts. */
const LATEX_FILES = ['graphicx.sty', 'color.sty', 'geometry.sty', 'ptmr8t.tfm', 'utmr8a.pfb'];
/** A whole document, with a border for ink that overhangs the drawing. */
const WHOLE_DOCUMENT = ['-P', '-b', '9'];

const RECIPES = {
  eps: {
    typeset: false,
    programs: ['gs', ...PDF_PROGRAMS],
    texFiles: [],
    async recipe(bench) {
      await bench.convert('eps', 'out.eps');
      await bench.distill('out.eps');
      return bench.pdfPage();
    },
  },
  pdf: {
    typeset: false,
    programs: ['qpdf', ...PDF_PROGRAMS],
    texFiles: [],
    async recipe(bench) {
      await bench.convert('pdf', 'out.pdf');
      await bench.run('qpdf', '--check', 'out.pdf');
      return bench.pdfPage();
    },
  },
  svg: {
    typeset: false,
    programs: ['rsvg-convert', ...PDF_PROGRAMS],
    texFiles: [],
    async recipe(bench) {
      const options = ['--unlimited', '--dpi-x', '72', '--dpi-y', '72', '-f', 'pdf'];
      await bench.convert('svg', 'out.svg');
      await bench.run('rsvg-convert', ...options, '-o', 'out.pdf', 'out.svg');
      return bench.pdfPage();
    },
  },
  png: {
    typeset: false,
    programs: PNG_PROGRAMS,
    texFiles: [],
    async recipe(bench) {
      await bench.convert('png', 'out.png', ['-S', '4', '-m', String(bench.bitmapMagnification())]);
      return bench.pngPage();
    },
  },
  tikz: {
    typeset: true,
    programs: PDFLATEX_PROGRAMS,
    texFiles: ['tikz.sty'],
    async recipe(bench) {
      await bench.convert('tikz', 'out.tex', WHOLE_DOCUMENT);
      await bench.pdflatex();
      return bench.pdfPage();
    },
  },
  editable: {
    typeset: true,
    tidied: true,
    programs: PDFLATEX_PROGRAMS,
    texFiles: ['tikz.sty', 'standalone.cls'],
    async recipe(bench) {
      await bench.convert('tikz', 'out.tex', ['--editable', ...WHOLE_DOCUMENT]);
      await bench.pdflatex();
      return bench.pdfPage();
    },
  },
  pict2e: {
    typeset: true,
    programs: PDFLATEX_PROGRAMS,
    texFiles: ['pict2e.sty'],
    async recipe(bench) {
      await bench.convert('pict2e', 'out.tex', WHOLE_DOCUMENT);
      await bench.pdflatex();
      return bench.pdfPage();
    },
  },
  pstricks: {
    typeset: true,
    programs: DVIPS_PROGRAMS,
    // pstricks-add loads siunitx, which is packaged apart.
    texFiles: ['pstricks.sty', 'pstricks-add.sty', 'siunitx.sty'],
    async recipe(bench) {
      await bench.convert('pstricks', 'fig.tex');
      bench.writeDocument(String.raw`\usepackage{graphicx,pstricks,pstricks-add}`);
      await bench.latexAndDvips();
      return bench.pdfPage();
    },
  },
  mp: {
    typeset: true,
    programs: ['mpost', 'latex', 'gs', ...PDF_PROGRAMS],
    texFiles: [],
    async recipe(bench) {
      await bench.convert('mp', 'fig.mp');
      await bench.metapost('fig.mp', ['-s', 'prologues=3', '-s', 'outputtemplate="fig.eps"']);
      await bench.distill('fig.eps');
      return bench.pdfPage();
    },
  },
  pdftex_t: {
    typeset: false,
    programs: PDFLATEX_PROGRAMS,
    texFiles: [],
    async recipe(bench) {
      await bench.convert('pdftex', 'fig.pdf');
      await bench.convert('pdftex_t', 'fig.tex', ['-p', 'fig.pdf']);
      bench.writeDocument(String.raw`\usepackage{graphicx,color}`);
      await bench.pdflatex();
      return bench.pdfPage();
    },
  },
  pstex_t: {
    typeset: false,
    programs: DVIPS_PROGRAMS,
    texFiles: [],
    async recipe(bench) {
      await bench.convert('pstex', 'fig.eps');
      await bench.convert('pstex_t', 'fig.tex', ['-p', 'fig.eps']);
      bench.writeDocument(String.raw`\usepackage{graphicx,color}`);
      await bench.latexAndDvips();
      return bench.pdfPage();
    },
  },
  asy: {
    typeset: true,
    programs: ['asy', 'gs', ...PDFLATEX_PROGRAMS],
    texFiles: [],
    async recipe(bench) {
      await bench.convert('asy', 'out.asy');
      await bench.run('asy', '-f', 'pdf', '-o', 'out', 'out.asy');
      return bench.pdfPage();
    },
  },
  texdraw: {
    typeset: true,
    programs: DVIPS_PROGRAMS,
    texFiles: ['texdraw.sty'],
    async recipe(bench) {
      await bench.convert('texdraw', 'fig.tex');
      bench.writeDocument(String.raw`\usepackage{texdraw,graphicx,color}`);
      await bench.latexAndDvips();
      return bench.pdfPage();
    },
  },
  mfpic: {
    typeset: true,
    programs: ['mpost', 'latex', ...PDFLATEX_PROGRAMS],
    texFiles: ['mfpic.sty', 'grafbase.mp', 'supp-pdf.mkii'],
    async recipe(bench) {
      await bench.convert('mfpic', 'fig.tex');
      bench.writeDocument(
        String.raw`\usepackage{graphicx,color}\usepackage[metapost]{mfpic}\opengraphsfile{graph}`,
        String.raw`\closegraphsfile`,
      );
      await bench.pdflatex();
      await bench.metapost('graph.mp');
      await bench.pdflatex();
      return bench.pdfPage();
    },
  },
} satisfies Record<string, Consumer>;

export type Language = keyof typeof RECIPES;

export const consumers: Readonly<Record<Language, Consumer>> = RECIPES;

export function isLanguage(name: string): name is Language {
  return Object.hasOwn(consumers, name);
}

/** TeX's distributions package these apart from the program, which is of no use without them. */
export function basicFilesOf(program: string): readonly string[] {
  if (program === 'mpost') return ['plain.mp'];
  return program.endsWith('latex') ? LATEX_FILES : [];
}

/** The programs and TeX files that the language's recipe needs and that are not installed. */
export function missingTools(language: Language): string[] {
  const { programs, texFiles } = consumers[language];
  const files = new Set([...programs.flatMap(basicFilesOf), ...texFiles]);
  return [
    ...programs.filter((program) => !isInstalled(program)),
    ...[...files].filter((file) => spawnSync('kpsewhich', [file]).status !== 0),
  ];
}

/**
 * Converts in.fig, runs the user's tool on the result, and rasterises its page.
 * A failure carries TeX's first error, or else the last line that the failing program wrote.
 */
export function renderPage(language: Language, options: RenderOptions): Promise<Page> {
  return consumers[language].recipe(new Workbench(options));
}
