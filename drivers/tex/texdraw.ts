import type { Point } from '../../src/geometry/point.ts';
import type { Color } from '../../src/model/color.ts';
import { LINE_CAPS, LINE_JOINS } from '../../src/model/style.ts';
import { BP_PER_INCH } from '../../src/model/units.ts';
import type { Mark, PathMark, Pen } from '../../src/scene/scene.ts';
import { defineDriver } from '../driver.ts';
import { colorOperands, coordinates } from '../page/shared/operators.ts';
import { type ByteWriter, writeEach } from '../shared/byte-writer.ts';
import { GraphicsState } from '../shared/graphics-state.ts';
import { formatNumbers } from '../shared/numbers.ts';
import { wrapPieces } from '../shared/wrap.ts';
import { DVIPS_SUPPORT } from './shared/capabilities.ts';
import { grouped, markComments, texFile, usePackages } from './shared/document.ts';
import { overlaid } from './shared/environments.ts';
import { Insets } from './shared/insets.ts';
import { texOptions, texSceneSettings, type TexSettings } from './shared/options.ts';
import { macroPieces } from './shared/paths.ts';
import { DVIPS_ROUTE } from './shared/pictures.ts';

export const texdraw = defineDriver({
  names: ['texdraw'],
  description: 'TeXdraw picture for LaTeX with dvips',
  suffixes: ['.tex', '.texdraw'],
  capabilities: { ...DVIPS_SUPPORT, patterns: 'emulated', clipping: 'emulated' },
  options: texOptions,
  adjust: texSceneSettings,
  async write(scene, settings, context) {
    const { sheetsOf } = await import('../../src/scene/sheets.ts');
    const [page] = scene.pages;
    const insets = await Insets.of(page.marks, DVIPS_ROUTE, settings, context);
    // The picture is as large as what it has visited, counted from its first PostScript.
    const frame = `\\move(0 0) \\writeps{} \\move${point({ x: page.width, y: page.height })}`;
    const pictures = sheetsOf(page, context.budget).map((marks) => {
      const body = commands(marks, insets, settings);
      return ['\\begin{texdraw}', '\\drawdim bp', frame, body, '\\end{texdraw}%'];
    });
    const figure = grouped([...insets.colors.setup(), ...overlaid(page, pictures)]);
    return texFile(scene, usePackages(['texdraw', ...insets.packages()]), figure, settings);
  },
});

/** TeXdraw's PostScript counts in 300ths of an inch. */
const DOTS_PER_BP = 300 / BP_PER_INCH;

const MACROS = {
  moveTo: '\\move',
  lineTo: '\\lvec',
  curveTo: '\\clvec',
  close: '\\writeps{closepath}',
};

const point = (position: Point): string => `(${coordinates(position)})`;
const inDots = (lengths: readonly number[]): string =>
  formatNumbers(lengths.map((length) => length * DOTS_PER_BP));
const setColor = (color: Color): string => `${colorOperands(color)} setrgbcolor`;

function commands(marks: readonly Mark[], insets: Insets, { verbose }: TexSettings): ByteWriter {
  const pens = new GraphicsState();
  return writeEach(marks, (mark) => {
    const comments = markComments(mark, verbose);
    if (mark.kind === 'path') return [...comments, ...pathCommands(mark, pens)];
    const { position, box } = insets.inset(mark);
    return [...comments, `\\htext${point(position)}{${box}}`];
  });
}

function pathCommands({ path, fill, pen, nonZero }: PathMark, pens: GraphicsState): string[] {
  // \move strokes what came before it, and so cannot go on to a further part of a fill.
  const outline = path.subpaths().flatMap((subpath, index) => {
    const { x, y } = subpath.start;
    const pieces = macroPieces(subpath, point, MACROS);
    return fill && index > 0 ? pieces.with(0, `\\writeps{${inDots([x, y])} moveto}`) : pieces;
  });
  const painting = [
    ...(fill ? [`gsave ${setColor(fill)} ${nonZero ? 'fill' : 'eofill'} grestore`] : []),
    pen ? 'st' : 'currentpoint newpath moveto',
  ];
  const command = wrapPieces([...outline, `\\writeps{${painting.join(' ')}}`], '  ');
  return [...(pen ? penChanges(pens, pen) : []), command];
}

/** \linewd and \lpatt would round to whole dots. */
function penChanges(pens: GraphicsState, { color, width, cap, join, dash }: Pen): string[] {
  const changes = pens.changes({
    color: setColor(color),
    width: `${inDots([width])} setlinewidth`,
    cap: `${LINE_CAPS.indexOf(cap)} setlinecap`,
    join: `${LINE_JOINS.indexOf(join)} setlinejoin`,
    dash: `[${inDots(dash?.lengths ?? [])}] ${inDots([dash?.phase ?? 0])} setdash`,
  });
  return changes.length > 0 ? [`\\writeps{${changes.join(' ')}}`] : [];
}
