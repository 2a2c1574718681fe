import { type Box, boxCorners } from '../../../src/geometry/box.ts';
import type { Path } from '../../../src/geometry/path.ts';
import { pageBounds } from '../../../src/scene/bounds.ts';
import { sheetsOf } from '../../../src/scene/sheets.ts';
import type { Mark, PathMark, Scene, TextMark } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import {
  type ByteWriter,
  type OutputLine,
  writeEach,
  writeLines,
} from '../../shared/byte-writer.ts';
import { commentLines, markNotes } from '../../shared/comments.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { wrapPieces } from '../../shared/wrap.ts';
import { ALIGNMENT_LETTERS, Insets } from '../../tex/shared/insets.ts';
import type { TexSettings } from '../../tex/shared/options.ts';
import { inBatches, joinedPieces } from '../../tex/shared/paths.ts';
import { DVIPS_ROUTE } from '../../tex/shared/pictures.ts';
import { labelPackages, texBody, texFont } from '../../tex/shared/text.ts';
import { centimetres, inCentimetres, type PointWriter } from '../../tex/shared/units.ts';
import { Pens } from './pens.ts';

const ON_BASELINE = String.raw`// A label whose baseline starts (l), is centred (c) or ends (r) at its position.
string onBaseline(string side, string text) {
  return "\makebox[0pt][" + side + "]{\smash{" + text + "}}";
}`;
const LABEL_PACKAGES = ['fix-cm', 'amsmath', 'amssymb'];

interface Program {
  readonly point: PointWriter;
  readonly pens: Pens;
  readonly insets: Insets;
  readonly settings: TexSettings;
  readonly context: DriverContext;
}

export async function writeAsymptote(
  scene: Scene,
  settings: TexSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  const [page] = scene.pages;
  const insets = await Insets.of(page.marks, DVIPS_ROUTE, settings, context);
  const program = { point: inCentimetres(scene), pens: new Pens(), insets, settings, context };
  // Within a layer, labels lie over everything else.
  const layers = sheetsOf(page, context.budget).flatMap((marks, index) => [
    ...(index > 0 ? ['layer();'] : []),
    writeEach(marks, (mark) => statements(mark, program)),
  ]);

  const texts = page.marks.filter((mark) => mark.kind === 'text');
  const packages = texts.some(({ tex }) => tex) ? [...LABEL_PACKAGES, ...labelPackages(texts)] : [];
  const paragraph = (lines: OutputLine[]): OutputLine[] => (lines.length > 0 ? ['', ...lines] : []);
  return writeLines([
    ...comments(scene.comments),
    'unitsize(1cm);',
    ...packages.map((name) => `usepackage("${name}");`),
    ...paragraph(texts.length > 0 ? [ON_BASELINE] : []),
    ...paragraph(program.pens.definitions()),
    ...paragraph([`fill(${box(pageBounds(page), program.point)}, invisible);`, ...layers]),
  ]);
}

const comments = (lines: readonly string[]): string[] =>
  commentLines(lines).map((line) => `// ${line}`.trimEnd());

function statements(mark: Mark, program: Program): string[] {
  const notes = comments(markNotes(mark, program.settings.verbose));
  if (mark.kind === 'path') return [...notes, ...painting(mark, program)];
  if (mark.kind === 'text') return [...notes, label(mark, program)];
  const picture = program.insets.inset(mark);
  return [...notes, call('label', [quoted(picture.box)], program.point(picture.position))];
}

function call(name: string, [first = '', ...rest]: readonly string[], ...pens: string[]): string {
  const pieces = [`${name}(${first}`, ...rest];
  return `${wrapPieces([...pieces.slice(0, -1), `${pieces.at(-1) ?? ''},`, pens.join(', ')], '  ')});`;
}

function painting(mark: PathMark, { point, pens }: Program): string[] {
  const { path, fill, pen } = mark;
  const shape = namedShape(path, point);
  const pieces = (part: Path): string[] => shape ?? pathPieces(part, point);
  const area = fill && pens.area(fill, mark.nonZero);
  const line = pen && pens.line(pen);
  if (area && line && path.isClosed) return [call('filldraw', pieces(path), area, line)];
  return [
    ...(area ? [call('fill', pieces(path.closed()), area)] : []),
    ...(line ? inBatches(path).map((part) => call('draw', pieces(part), line)) : []),
  ];
}

function pathPieces(path: Path, point: PointWriter): string[] {
  return path
    .subpaths()
    .flatMap((subpath, index) => [...(index > 0 ? ['^^'] : []), ...joinedPieces(subpath, point)]);
}

function box(corners: Box, point: PointWriter): string {
  const [low, , high] = boxCorners(corners);
  return `box(${point(low)}, ${point(high)})`;
}

function namedShape({ shape }: Path, point: PointWriter): string[] | undefined {
  if (shape?.kind === 'rectangle' && shape.cornerRadius === 0) return [box(shape.box, point)];
  if (shape?.kind !== 'ellipse') return undefined;
  const center = point(shape.center);
  const [radiusX, radiusY] = [centimetres(shape.radiusX), centimetres(shape.radiusY)];
  if (radiusX === radiusY) return [`circle(${center}, ${radiusX})`];
  const rotation = shape.angle === 0 ? '' : `rotate(${formatNumber(shape.angle)}, ${center}) * `;
  return [`${rotation}ellipse(${center}, ${radiusX}, ${radiusY})`];
}

function label(mark: TextMark, { point, pens, settings, context }: Program): string {
  const font = texFont(mark, { ...settings, documentFontSize: true });
  const body = texBody(mark, settings, context);
  const size = settings.documentFontSize ? undefined : mark.size;
  const rotation = mark.angle === 0 ? '' : `rotate(${formatNumber(mark.angle)}) * `;
  const text = `${rotation}onBaseline("${ALIGNMENT_LETTERS[mark.align]}", ${quoted(body)})`;
  return call('label', [text], point(mark.position), pens.text(mark.color, quoted(font), size));
}

/** Double quotes leave TeX's backslashes alone, but cannot hold everything. Single ones are as in C. */
function quoted(text: string): string {
  if (!/["\n]|\\$/.test(text)) return `"${text}"`;
  return `'${text.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n')}'`;
}
