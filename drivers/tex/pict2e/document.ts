import type { Path } from '../../../src/geometry/path.ts';
import type { Color } from '../../../src/model/color.ts';
import { withoutHeads } from '../../../src/scene/queries.ts';
import type { PathMark, Pen, Scene } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { type ByteWriter, writeEach } from '../../shared/byte-writer.ts';
import { GraphicsState } from '../../shared/graphics-state.ts';
import { formatNumber, formatNumbers } from '../../shared/numbers.ts';
import { wrapPieces, wrapPoints } from '../../shared/wrap.ts';
import { grouped, markComments, texFile, usePackages } from '../shared/document.ts';
import { pictureEnvironment, put } from '../shared/environments.ts';
import { Insets } from '../shared/insets.ts';
import { packageStandIns } from '../shared/package-stand-ins.ts';
import { inBatches, macroPieces } from '../shared/paths.ts';
import { PDFLATEX_ROUTE } from '../shared/pictures.ts';
import { inBp, pair } from '../shared/units.ts';
import type { Pict2eSettings } from './options.ts';
import { hasVectors, vectors } from './vectors.ts';

const CAPS = { butt: '\\buttcap', round: '\\roundcap', square: '\\squarecap' } as const;
const JOINS = { miter: '\\miterjoin', round: '\\roundjoin', bevel: '\\beveljoin' } as const;

export async function writePict2e(
  scene: Scene,
  settings: Pict2eSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  const [page] = scene.pages;
  const insets = await Insets.of(page.marks, PDFLATEX_ROUTE, settings, context);
  const pens = new GraphicsState();
  // A colour lasts only for its group, after which the document's own is in force again.
  const inColor = (color: Color, commands: string): string =>
    color === 'default' ? commands : `{${insets.colors.selection(color)}${commands}}`;

  const paint = (mark: PathMark): string[] => {
    const { path, fill, pen } = mark;
    const filling = fill ? [inColor(fill, filled(path, settings))] : [];
    if (!pen) return filling;
    const strokes = [...stroked(path, settings), ...vectors(mark, settings)];
    return [...filling, ...penChanges(pens, pen), inColor(pen.color, strokes.join('%\n'))];
  };
  const marks = withoutHeads(page.marks, (shaft) => hasVectors(shaft, settings));
  const body = writeEach(marks, (mark) => [
    ...markComments(mark, settings.verbose),
    ...(mark.kind === 'path' ? paint(mark) : [put(insets.inset(mark))]).map((line) => `${line}%`),
  ]);
  // Even a black drawing has white in its hollow arrowheads, for which fig2dev needs no package.
  const mayLackColor = insets.colors.needPackage() && !settings.standalone;
  const setup = [...packageStandIns(mayLackColor ? ['color'] : []), ...insets.colors.setup()];
  const figure = grouped([...setup, ...pictureEnvironment(page, body)]);
  return texFile(scene, usePackages(['pict2e', ...insets.packages()]), figure, settings);
}

function penChanges(pens: GraphicsState, { width, cap, join }: Pen): string[] {
  const thickness = `\\linethickness{${inBp(width)}}`;
  const commands = pens.changes({ thickness, cap: CAPS[cap], join: JOINS[join] });
  return commands.length > 0 ? [commands.join('')] : [];
}

function filled(path: Path, settings: Pict2eSettings): string {
  if (path.isPolyline) return wrapPoints('\\polygon*', path.points().map(pair));
  return circle(path, '*', settings) ?? operators(path, '\\fillpath');
}

function stroked(path: Path, settings: Pict2eSettings): string[] {
  if (path.isPolyline) {
    return [wrapPoints(path.isClosed ? '\\polygon' : '\\polyline', path.points().map(pair))];
  }
  const round = circle(path, '', settings);
  return round ? [round] : inBatches(path).map((batch) => operators(batch, '\\strokepath'));
}

function circle({ shape }: Path, star: '' | '*', settings: Pict2eSettings): string | undefined {
  if (shape?.kind !== 'ellipse' || shape.radiusX !== shape.radiusY) return undefined;
  const { center, radiusX: radius } = shape;
  if (settings.withoutEpic) {
    return put({ position: center, box: `\\circle${star}{${formatNumber(2 * radius)}}` });
  }
  const place = formatNumbers([center.x, center.y, radius]).replaceAll(' ', '}{');
  return `\\circlearc[1]{${place}}{0}{360}\\closepath${star ? '\\fillpath' : '\\strokepath'}`;
}

function operators(path: Path, painting: string): string {
  return wrapPieces([...macroPieces(path, pair), painting], '  ');
}
