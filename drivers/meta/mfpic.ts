import { boxCorners } from '../../src/geometry/box.ts';
import type { Subpath } from '../../src/geometry/path.ts';
import type { Point } from '../../src/geometry/point.ts';
import { BLACK, type Color, solidColor } from '../../src/model/color.ts';
import type { Mark, PathMark, Pen } from '../../src/scene/scene.ts';
import { defineDriver } from '../driver.ts';
import { type ByteWriter, writeEach } from '../shared/byte-writer.ts';
import { GraphicsState } from '../shared/graphics-state.ts';
import { wrapPieces } from '../shared/wrap.ts';
import { TEX_SUPPORT } from '../tex/shared/capabilities.ts';
import { grouped, markComments, texFile, usePackages } from '../tex/shared/document.ts';
import { overlaid } from '../tex/shared/environments.ts';
import { Insets } from '../tex/shared/insets.ts';
import { texOptions, texSceneSettings, type TexSettings } from '../tex/shared/options.ts';
import { joinedPieces } from '../tex/shared/paths.ts';
import { PDFLATEX_ROUTE } from '../tex/shared/pictures.ts';
import { centimetres, inBp } from '../tex/shared/units.ts';
import {
  colorValue,
  dashed,
  endSettings,
  fillStatements,
  penShape,
  withColor,
} from './shared/paint.ts';

export const mfpic = defineDriver({
  names: ['mfpic'],
  description: 'mfpic picture for LaTeX and MetaPost',
  suffixes: ['.tex', '.mfpic'],
  capabilities: { ...TEX_SUPPORT, patterns: 'emulated', holes: 'emulated', clipping: 'emulated' },
  options: texOptions,
  adjust: texSceneSettings,
  async write(scene, settings, context) {
    const { sheetsOf } = await import('../../src/scene/sheets.ts');
    const [page] = scene.pages;
    const insets = await Insets.of(page.marks, PDFLATEX_ROUTE, settings, context);
    const frame = `{0}{${centimetres(page.width)}}{0}{${centimetres(page.height)}}`;
    const pictures = sheetsOf(page, context.budget).map((marks) => [
      `\\begin{mfpic}[1]${frame}`,
      commands(marks, insets, settings),
      '\\end{mfpic}%',
    ]);
    const unit = '\\setlength{\\mfpicunit}{1cm}%';
    const figure = grouped([unit, ...insets.colors.setup(), ...overlaid(page, pictures)]);
    const preamble = [
      ...usePackages(insets.packages()),
      '\\usepackage[metapost]{mfpic}',
      settings.standalone ? '\\opengraphsfile{\\jobname}' : 'an open graphs file',
    ];
    return texFile(scene, preamble, figure, settings);
  },
});

const point = ({ x, y }: Point): string => `(${centimetres(x)},${centimetres(y)})`;
const command = (start: string, pieces: readonly string[]): string =>
  `${start}{${wrapPieces(pieces, '  ')}}`;
const colorOption = (color: Color): string =>
  solidColor(color) === BLACK ? '[black]' : `[rgb${colorValue(color)}]`;
const painted = (how: string, color: Color, subpath: Subpath): string =>
  how + colorOption(color) + figureMacro(subpath);

function commands(marks: readonly Mark[], insets: Insets, { verbose }: TexSettings): ByteWriter {
  const pens = new GraphicsState();
  return writeEach(marks, (mark) => {
    const comments = markComments(mark, verbose);
    if (mark.kind === 'path') return [...comments, ...pathCommands(mark, pens)];
    const { position, box } = insets.inset(mark);
    return [...comments, `\\tlabel[Bl]${point(position)}{${box}}`];
  });
}

function pathCommands(mark: PathMark, pens: GraphicsState): string[] {
  const { path, pen } = mark;
  const fills = fillStatements(mark, (subpath, color) => painted('\\gfill', color, subpath));
  if (!pen) return fills;
  const ends = pens.changes(endSettings(pen));
  return [
    ...fills,
    ...pens.changes({ width: `\\penwd{${inBp(pen.width)}}` }),
    ...(ends.length > 0 ? [`\\mfsrc{${ends.join(' ')}}`] : []),
    ...path.subpaths().map((subpath) => stroke(subpath, pen)),
  ];
}

function figureMacro(subpath: Subpath): string {
  const { shape } = subpath;
  if (shape?.kind === 'rectangle' && shape.cornerRadius === 0) {
    const [low, , high] = boxCorners(shape.box);
    return `\\rect{${point(low)}, ${point(high)}}`;
  }
  if (shape?.kind === 'ellipse' && shape.radiusX === shape.radiusY) {
    return `\\circle{${point(shape.center)}, ${centimetres(shape.radiusX)}}`;
  }
  if (!subpath.isStraight) return command('\\mfobj', joinedPieces(subpath, point));
  const list = subpath.points().map(point).join(', ').split(' ');
  return command(subpath.isClosed ? '\\polygon' : '\\polyline', list);
}

/** mfpic's own dashes are stretched to fit the line, so MetaPost's are used. */
function stroke(subpath: Subpath, pen: Pen): string {
  if (!pen.dash) return painted('\\draw', pen.color, subpath);
  const options = [`withpen ${penShape(pen)}`, ...dashed(pen.dash), ...withColor(pen.color)];
  const pieces = joinedPieces(subpath, point);
  return command('\\mfsrc', ['draw zconv(', ...pieces, ')', `${options.join(' ')};`]);
}
