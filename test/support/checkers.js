// For each language that the fidelity check lacks: a program that really reads it, and so makes out.png.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { article, buildDocument, distill, textOf } from './documents.js';
import { line } from './drawings.js';
import { execute, PYTHON, run } from './tools.js';

export const CHECKER_DPI = 200;
const DPI = String(CHECKER_DPI);
const DVIPS = ['latex', 'dvips', 'gs', 'mutool'];
const LARGE_PAGE = String.raw`\usepackage[papersize={40cm,40cm},margin=1cm]{geometry}`;

const drawPdf = (folder) =>
  run(folder, 'mutool', 'draw', '-q', '-r', DPI, '-o', 'out.png', 'out.pdf', '1');

async function runInto(folder, output, program, ...args) {
  const { status, bytes, stderr } = await execute(program, args, { cwd: folder });
  if (status !== 0) throw new Error(`${program} ended with ${status}: ${stderr}`);
  writeFileSync(join(folder, output), bytes);
}

const byDvips = (...packages) => ({
  tools: [...DVIPS, ...packages],
  trueScale: true,
  options: { standalone: true },
  async render(folder, name) {
    await buildDocument(folder, 'latex', textOf(folder, name));
    await drawPdf(folder);
  },
});

const RENDER_DXF = `
import sys, ezdxf, matplotlib
matplotlib.use('agg')
from matplotlib import pyplot
from ezdxf.addons.drawing import Frontend, RenderContext
from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
from ezdxf.addons.drawing.properties import LayoutProperties
document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
assert not audit.errors and not audit.fixes, [entry.message for entry in audit.errors + audit.fixes]
inch = 25.4 if document.header['$INSUNITS'] == 4 else 1
width, height = document.header['$EXTMAX'][:2]
figure = pyplot.figure(figsize=(width / inch, height / inch))
axes = figure.add_axes([0, 0, 1, 1])
paper = LayoutProperties.from_layout(document.modelspace())
paper.set_colors('#ffffff')
backend = MatplotlibBackend(axes, adjust_figure=False)
Frontend(RenderContext(document), backend).draw_layout(document.modelspace(), layout_properties=paper)
axes.set(xlim=(0, width), ylim=(0, height))
figure.savefig('out.png', dpi=${DPI})
`;

const SAVE_TCL_CANVAS =
  'source figure.tk; update; exec xwd -silent -id [winfo id .c] -out out.xwd; exit';
const SAVE_PERL_CANVAS = `use strict; use Tk; my $c = (do './figure.ptk' or die $@)->(MainWindow->new);
$c->update; system('xwd', '-silent', '-id', $c->id, '-out', 'out.xwd');`;

const onScreen = (program, script, ...modules) => ({
  tools: [program, ...modules, 'xvfb-run', 'xwd', 'convert'],
  trueScale: true,
  options: { dpi: CHECKER_DPI },
  async render(folder) {
    writeFileSync(join(folder, 'script'), script);
    await run(
      folder,
      'xvfb-run',
      '-a',
      '-s',
      '-screen 0 3000x3000x24 -nolisten tcp',
      program,
      'script',
    );
    await run(folder, 'convert', 'out.xwd', 'out.png');
  },
});

export const CHECKERS = {
  latex: byDvips(),
  epic: byDvips('epic.sty'),
  eepic: byDvips('eepic.sty'),
  eepicemu: byDvips('eepicemu.sty'),
  pictex: byDvips('pictex.sty'),
  dxf: {
    tools: ["Python's ezdxf", "Python's matplotlib"],
    trueScale: true,
    async render(folder, name) {
      await run(folder, PYTHON, '-c', RENDER_DXF, name);
    },
  },
  emf: {
    tools: ['emf2svg-conv', 'rsvg-convert'],
    async render(folder, name) {
      await run(folder, 'emf2svg-conv', '-i', name, '-o', 'out.svg');
      await run(folder, 'rsvg-convert', '-b', 'white', '-w', '1500', '-o', 'out.png', 'out.svg');
    },
  },
  cgm: {
    tools: ['LibreOffice Impress', 'mutool'],
    options: { binaryEncoding: true },
    // LibreOffice cuts off the bottom of a picture that is not at least as wide as a 16:9 slide.
    padding: line([0, 0, 14_000, 0], { thickness: 0 }),
    render: throughLibreOffice,
  },
  pic: {
    tools: ['groff', 'gs', 'mutool'],
    trueScale: true,
    async render(folder, name) {
      await runInto(folder, 'out.ps', 'groff', '-p', '-Tps', '-P-pa2', '-dpaper=a2', name);
      await distill(folder, 'out.ps');
      await drawPdf(folder);
    },
  },
  tpic: {
    tools: ['pic', ...DVIPS],
    trueScale: true,
    async render(folder, name) {
      await runInto(folder, 'picture.tex', 'pic', '-t', name);
      await buildDocument(
        folder,
        'latex',
        article(
          String.raw`\usepackage{graphicx}${LARGE_PAGE}`,
          String.raw`\input{picture}\box\graph`,
        ),
      );
      await drawPdf(folder);
    },
  },
  ibmgl: {
    tools: ['hp2xx', 'gs', 'mutool'],
    trueScale: true,
    async render(folder, name) {
      await run(folder, 'hp2xx', '-q', '-t', '-m', 'eps', '-f', 'out.eps', name);
      await distill(folder, 'out.eps');
      await drawPdf(folder);
    },
  },
  gbx: {
    tools: ['gerbv'],
    trueScale: true,
    render: (folder, name) =>
      run(
        folder,
        'gerbv',
        '-x',
        'png',
        '-a',
        '-D',
        DPI,
        '-b',
        '#ffffff',
        '-f',
        '#000000ff',
        '-o',
        'out.png',
        name,
      ),
  },
  mf: {
    tools: ['mf', 'gftopk', 'grafbase.mf', ...DVIPS],
    trueScale: true,
    // A character is an eighth of its drawing.
    options: { magnification: 8 },
    async render(folder, name) {
      await run(folder, 'mf', '-interaction=nonstopmode', String.raw`\mode=ljfour; input ${name}`);
      await run(folder, 'gftopk', 'figure.600gf');
      await buildDocument(
        folder,
        'latex',
        article(LARGE_PAGE, String.raw`\font\figure=figure \figure\char33`),
      );
      await drawPdf(folder);
    },
  },
  tk: onScreen('wish', SAVE_TCL_CANVAS),
  ptk: onScreen('perl', SAVE_PERL_CANVAS, "Perl's Tk"),
  sld: {
    tools: ['sldtoppm', 'convert'],
    trueScale: true,
    options: { dpi: CHECKER_DPI },
    async render(folder, name) {
      await runInto(folder, 'out.ppm', 'sldtoppm', name);
      await run(folder, 'convert', 'out.ppm', 'out.png');
    },
  },
};

export async function throughLibreOffice(folder, name) {
  await run(
    folder,
    'soffice',
    `-env:UserInstallation=file://${folder}/profile`,
    '--headless',
    '--convert-to',
    'pdf',
    name,
  );
  await run(
    folder,
    'mutool',
    'draw',
    '-q',
    '-r',
    DPI,
    '-o',
    'out.png',
    name.replace(/\.\w+$/, '.pdf'),
    '1',
  );
}
