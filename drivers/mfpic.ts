import { boxCorners } from '../src/geometry/box.ts';
import { isStraight, type Subpath, vertices } from '../src/geometry/path.ts';
import type { Point } from '../src/geometry/point.ts';
import { BLACK, type Color, solidColor } from '../src/model/color.ts';
import type { Mark, Page, PathMark, Pen, Scene, ShapeHint } from '../src/scene/scene.ts';
import { sheetsOf } from '../src/scene/sheets.ts';
import { Changes } from './changes.ts';
import { defineDriver, type DriverContext } from './driver.ts';
import { colorValue, dashed, endSettings, penShape, withColor } from './metapost/paint.ts';
import { TEX_SUPPORT } from './tex/capabilities.ts';
import { markComments } from './tex/comments.ts';
import { grouped, texFile, usePackages } from './tex/document.ts';
import { Insets } from './tex/insets.ts';
import { texOptions, texSceneSettings, type TexSettings } from './tex/options.ts';
import { overlaid } from './tex/overlay.ts';
import { centimetres, joinedPieces } from './tex/paths.ts';
import { PDFLATEX_ROUTE } from './tex/pictures.ts';
import { inBp } from './tex/units.ts';
import { wrapPieces } from './wrap.ts';

export const mfpic = defineDriver({
  names: ['mfpic'],
  description: 'mfpic picture for LaTeX and MetaPost',
  suffixes: ['.tex', '.mfpic'],
  capabilities: { ...TEX_SUPPORT, patterns: 'emulated', holes: 'emulated', clipping: 'emulated' },
  options: texOptions,
  adjust: texSceneSettings,
  write: writeMfpic,
});

const point = ({ x, y }: Point): string => `(${centimetres(x)},${centimetres(y)})`;
const command = (start: string, pieces: readonly string[]): string =>
  `${start}{${wrapPieces(pieces, '  ')}}`;
const colorOption = (color: Color): string =>
  solidColor(color) === BLACK ? '[black]' : `[rgb${colorValue(color)}]`;

async function writeMfpic(
  scene: Scene,
  settings: TexSettings,
  context: DriverContext,
): Promise<string> {
  const [page] = scene.pages;
  const insets = await Insets.of(page.marks, PDFLATEX_ROUTE, settings, context);
  const pictures = sheetsOf(page, context.budget).map((marks) =>
    picture(page, marks, insets, settings),
  );
  const figure = grouped([
    '\\setlength{\\mfpicunit}{1cm}%',
    ...insets.colors.setup(),
    ...overlaid(page, pictures),
  ]);
  const preamble = [
    ...usePackages(insets.packages()),
    '\\usepackage[metapost]{mfpic}',
    settings.standalone ? '\\opengraphsfile{\\jobname}' : 'an open graphs file',
  ];
  return texFile(scene, preamble, figure, settings);
}

function picture(
  page: Page,
  marks: readonly Mark[],
  insets: Insets,
  settings: TexSettings,
): string[] {
  const pens = new Changes();
  const body = marks.flatMap((mark) => {
    const comments = markComments(mark, settings.verbose);
    if (mark.kind === 'path') return [...comments, ...pathCommands(mark, pens)];
    const { position, box } = insets.inset(mark);
    return [...comments, `\\tlabel[Bl]${point(position)}{${box}}`];
  });
  const frame = `{0}{${centimetres(page.width)}}{0}{${centimetres(page.height)}}`;
  return [`\\begin{mfpic}[1]${frame}`, ...body, '\\end{mfpic}%'];
}

function pathCommands({ path, shape, fill, pen }: PathMark, pens: Changes): string[] {
  const fills = path.flatMap((subpath) =>
    fill ? `\\gfill${colorOption(fill)}${figureMacro({ ...subpath, closed: true }, shape)}` : [],
  );
  if (!pen) return fills;
  const ends = pens.to(endSettings(pen));
  return [
    ...fills,
    ...pens.to({ width: `\\penwd{${inBp(pen.width)}}` }),
    ...(ends.length > 0 ? [`\\mfsrc{${ends.join(' ')}}`] : []),
    ...path.map((subpath) =>
      pen.dash
        ? dashedLine(subpath, pen)
        : `\\draw${colorOption(pen.color)}${figureMacro(subpath, shape)}`,
    ),
  ];
}

function figureMacro(subpath: Subpath, shape: ShapeHint | undefined): string {
  if (shape?.kind === 'rectangle' && shape.cornerRadius === 0) {
    const [low, , high] = boxCorners(shape.box);
    return `\\rect{${point(low)}, ${point(high)}}`;
  }
  if (shape?.kind === 'ellipse' && shape.radiusX === shape.radiusY) {
    return `\\circle{${point(shape.center)}, ${centimetres(shape.radiusX)}}`;
  }
  if (!isStraight(subpath)) return command('\\mfobj', joinedPieces(subpath, point));
  const list = vertices(subpath).map(point).join(', ').split(' ');
  return command(subpath.closed ? '\\polygon' : '\\polyline', list);
}

/** mfpic's own dashes are stretched to fit the line, so MetaPost's are used. */
function dashedLine(subpath: Subpath, pen: Pen): string {
  const options = [`withpen ${penShape(pen)}`, ...dashed(pen.dash), ...withColor(pen.color)];
  return command('\\mfsrc', [
    'draw zconv(',
    ...joinedPieces(subpath, point),
    ')',
    `${options.join(' ')};`,
  ]);
}
