import { boxCorners, boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import { BP_PER_CM, BP_PER_INCH } from '../../../src/model/units.ts';
import { withoutHeads } from '../../../src/scene/queries.ts';
import type { ImageMark, PathMark, Scene, TextMark } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { type ByteWriter, writeEach, writeLines } from '../../shared/byte-writer.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { wrapPoints } from '../../shared/wrap.ts';
import {
  documentClass,
  grouped,
  markComments,
  standaloneDocument,
  texFile,
  usePackages,
} from '../shared/document.ts';
import { Insets } from '../shared/insets.ts';
import { DVIPS_ROUTE } from '../shared/pictures.ts';
import { commandsIn, inPlainTex, textStandIns } from '../shared/plain-tex.ts';
import { inCentimetres, type PointWriter } from '../shared/units.ts';
import { arrowOptions, isHollow } from './arrows.ts';
import type { PstricksSettings } from './options.ts';
import {
  CURRENT_COLOR_DEFINITION,
  DEFAULT_OPTIONS,
  fillOptions,
  penOptions,
  plainTexColors,
} from './paint.ts';
import { openLine, shapesOf } from './shapes.ts';

const REFERENCE_POINTS = { left: 'Bl', center: 'B', right: 'Br' } as const;
const GRID = '\\psgrid[subgriddiv=1,gridcolor=lightgray,gridlabelcolor=gray]';
/** In bp: a sheet of Letter paper within margins of half an inch. */
const PRINTED_AREA = { width: 7.5 * BP_PER_INCH, height: 10 * BP_PER_INCH };

const FONT_COMMANDS = {
  0: {},
  1: { documentFont: true, documentFontSize: false },
  2: { documentFont: true, documentFontSize: true },
};

interface Picture {
  readonly point: PointWriter;
  readonly insets: Insets;
  readonly settings: PstricksSettings;
}

export async function writePstricks(
  scene: Scene,
  settings: PstricksSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  const { standalone, environment = standalone ? '3' : '0', marginX = 0, marginY = 0 } = settings;
  const [page] = scene.pages;
  const fonts = { ...settings, ...FONT_COMMANDS[settings.fontCommands ?? '0'] };
  const insets = await Insets.of(page.marks, DVIPS_ROUTE, fonts, context);
  const picture = { point: inCentimetres(scene), insets, settings };
  const marks = withoutHeads(page.marks, () => hasOwnTips(settings));
  const body = writeEach(marks, (mark) => [
    ...markComments(mark, settings.verbose),
    ...(mark.kind === 'path' ? pathCommands(mark, picture) : [insetCommand(mark, picture)]),
  ]);

  const [dx, dy] = [marginX * BP_PER_CM, marginY * BP_PER_CM];
  const frame = { minX: -dx, minY: -dy, maxX: page.width + dx, maxY: page.height + dy };
  const [low = '', , high = ''] = boxCorners(frame).map(picture.point);
  const commands = writeLines([...(settings.numberedGrid ? [GRID] : []), body]);
  const figure = grouped([
    `\\psset{${DEFAULT_OPTIONS}}%`,
    CURRENT_COLOR_DEFINITION,
    ...insets.colors.definitions().map((definition) => `${definition}%`),
    ...(environment === '1'
      ? [...plainTexPrelude(commands, insets, fonts.documentFont), commands]
      : [`\\begin{pspicture}${low}${high}`, commands, '\\end{pspicture}%']),
  ]);

  const preamble = usePackages(packagesFor(picture));
  const size = { width: boxWidth(frame), height: boxHeight(frame) };
  if (environment === '2') return standaloneDocument({ ...page, ...size }, preamble, figure);
  if (environment !== '3') return texFile(scene, preamble, figure, {});
  const scale = Math.min(PRINTED_AREA.width / size.width, PRINTED_AREA.height / size.height);
  return writeLines([
    ...documentClass(page.marks),
    ...preamble,
    '\\usepackage[letterpaper,margin=0.49in,noheadfoot]{geometry}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    `\\noindent\\psscalebox{${formatNumber(scale, 4)}}{%`,
    figure,
    '}',
    '\\end{document}',
  ]);
}

const hasOwnTips = ({ arrowStyle = '0' }: PstricksSettings): boolean => arrowStyle !== '0';

/** Without `\begin{pspicture}`, the commands also serve plain TeX. */
function plainTexPrelude(commands: ByteWriter, { colors }: Insets, keepsFont?: boolean): string[] {
  return inPlainTex([...plainTexColors(colors), ...textStandIns(commandsIn(commands), keepsFont)]);
}

function pathCommands(mark: PathMark, { point, insets, settings }: Picture): string[] {
  const arrows = hasOwnTips(settings) ? mark.arrows : undefined;
  const paint = [
    ...penOptions(mark, insets.colors),
    ...fillOptions(mark, insets.colors),
    ...(arrows ? arrowOptions(arrows, settings.arrowStyle === '1') : []),
  ];
  const shapes = arrows ? [openLine(arrows.spine, point)] : shapesOf(mark, point);
  return shapes.map(({ name, options = [], pieces }) =>
    wrapPoints(`${name}[${[...paint, ...options].join(',')}]`, pieces),
  );
}

function insetCommand(mark: TextMark | ImageMark, { point, insets }: Picture): string {
  if (mark.kind === 'image') {
    return `\\rput[bl]${point(boxCorners(mark.box)[0])}{${insets.picture(mark)}}`;
  }
  const rotation = mark.angle === 0 ? '' : `{${formatNumber(mark.angle)}}`;
  return `\\rput[${REFERENCE_POINTS[mark.align]}]${rotation}${point(mark.position)}{${insets.text(mark)}}`;
}

function packagesFor({ insets: { marks }, settings }: Picture): string[] {
  const hollow = marks.some((mark) => mark.kind === 'path' && mark.arrows && isHollow(mark.arrows));
  return [
    'pstricks',
    ...(hollow && settings.arrowStyle === '1' ? ['pstricks-add'] : []),
    ...(marks.some(({ kind }) => kind === 'image') ? ['graphicx'] : []),
  ];
}
