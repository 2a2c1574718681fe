import { boxHeight, boxWidth } from '../../src/geometry/box.ts';
import {
  bezierPoints,
  isStraight,
  type Path,
  type Subpath,
  vertices,
} from '../../src/geometry/path.ts';
import { asBuffer } from '../../src/images/bytes.ts';
import { BYTES_PER_PIXEL } from '../../src/images/raster.ts';
import { markBounds } from '../../src/scene/bounds.ts';
import { textStart } from '../../src/scene/glyphs.ts';
import { uprightPixels } from '../../src/scene/pictures/upright.ts';
import type { ImageMark, Mark, PathMark, TextMark } from '../../src/scene/scene.ts';
import { EM } from '../../src/text/face.ts';
import { desktopFont } from '../desktop-fonts.ts';
import { blendedWithWhite } from '../print/samples.ts';
import { type Canvas, colorField, UNITS_PER_BP } from './canvas.ts';
import { offsetAfter, packFields, paddedLength } from './records.ts';

const NON_ZERO_RULE = 2;
const SOLID_BRUSH = 0;
const GEOMETRIC_PEN = 0x10000;
const CAPS = { round: 0, square: 0x100, butt: 0x200 } as const;
const JOINS = { round: 0, bevel: 0x1000, miter: 0x2000 } as const;
const NO_BITMAP = [0, 0, 0, 0];

function boundsOf(mark: Mark, canvas: Canvas): number[] {
  return canvas.rectangle(markBounds(mark) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 });
}

export function drawPath(mark: PathMark, canvas: Canvas): void {
  const { path, fill, pen } = mark;
  const bounds = boundsOf(mark, canvas);
  if (fill) {
    canvas.set('setFillMode', NON_ZERO_RULE);
    canvas.use('createBrush', [SOLID_BRUSH, colorField(fill), 0]);
    trace(
      path.map((subpath) => ({ ...subpath, closed: true })),
      bounds,
      canvas,
    );
    canvas.add('fillPath', bounds);
  }
  if (pen) {
    const style = GEOMETRIC_PEN | CAPS[pen.cap] | JOINS[pen.join];
    canvas.use('createPen', [
      ...NO_BITMAP,
      style,
      pen.width * UNITS_PER_BP,
      SOLID_BRUSH,
      colorField(pen.color),
      0,
      0,
      0,
    ]);
    for (const subpath of path) stroke(subpath, bounds, canvas);
  }
}

/** Some readers close every path that they stroke, so an open line is drawn outside one. */
function stroke(subpath: Subpath, bounds: readonly number[], canvas: Canvas): void {
  if (subpath.closed) {
    trace([subpath], bounds, canvas);
    canvas.add('strokePath', bounds);
    return;
  }
  const [type, points] = isStraight(subpath)
    ? (['polyline', vertices(subpath)] as const)
    : (['polyBezier', bezierPoints(subpath)] as const);
  canvas.add(
    type,
    [...bounds, points.length],
    packFields(points.flatMap((point) => canvas.point(point))),
  );
}

function trace(path: Path, bounds: readonly number[], canvas: Canvas): void {
  canvas.add('beginPath');
  for (const { start, segments, closed } of path) {
    canvas.add('moveTo', canvas.point(start));
    // Neighbouring segments of one kind share a record.
    let run: number[] = [];
    for (const [index, segment] of segments.entries()) {
      const points =
        segment.kind === 'line' ? [segment.to] : [segment.control1, segment.control2, segment.to];
      run.push(...points.flatMap((point) => canvas.point(point)));
      if (segments[index + 1]?.kind === segment.kind) continue;
      canvas.add(
        segment.kind === 'line' ? 'polylineTo' : 'polyBezierTo',
        [...bounds, run.length / 2],
        packFields(run),
      );
      run = [];
    }
    if (closed) canvas.add('closeFigure');
  }
  canvas.add('endPath');
}

const WEIGHT = { normal: 400, bold: 700 };
/** The byte after italic, underline and strike-out: the default character set. */
const DEFAULT_CHARSET = 1 << 24;
/** The name of the face, and then the fields of a font's description that we leave empty. */
const FONT_NAMES_BYTES = 292;
const ON_BASELINE = 24;
const COMPATIBLE_MODE = 1;
/** As a 32-bit float. */
const SCALE_OF_ONE = 0x3f800000;
const TEXT_FIELDS = 17;

export function drawText(mark: TextMark, canvas: Canvas): void {
  const { name, bold, italic } = desktopFont(mark);
  const size = mark.size * UNITS_PER_BP;
  const tenths = 10 * mark.angle;
  // A negative height is that of the em.
  const font = [
    -size,
    0,
    tenths,
    tenths,
    WEIGHT[bold ? 'bold' : 'normal'],
    Number(italic) | DEFAULT_CHARSET,
    0,
  ];
  canvas.use('createFont', font, Buffer.concat([Buffer.from(name, 'utf16le')], FONT_NAMES_BYTES));
  canvas.set('setTextAlignment', ON_BASELINE);
  canvas.set('setTextColor', colorField(mark.color));

  // Each glyph's advance is given, so the text keeps its width in whatever font stands in.
  const advances = mark.line.runs.flatMap(({ glyphs }) =>
    glyphs.map(({ advance }) => (advance * size) / EM),
  );
  const characters = Buffer.from(mark.content, 'utf16le');
  const [bounds, at] = [boundsOf(mark, canvas), offsetAfter(TEXT_FIELDS)];
  const place = [
    ...canvas.point(textStart(mark)),
    advances.length,
    at,
    0,
    ...bounds,
    at + paddedLength(characters.length),
  ];
  canvas.add(
    'showText',
    [...bounds, COMPATIBLE_MODE, SCALE_OF_ONE, SCALE_OF_ONE, ...place],
    characters,
    packFields(advances),
  );
}

const BITMAP = {
  fields: 18,
  headerBytes: 40,
  onePlaneOf24Bits: 1 | (24 << 16),
  channels: 3,
  copy: 0xcc0020,
};

export async function drawImage(mark: ImageMark, canvas: Canvas): Promise<void> {
  const { width, height, data } = blendedWithWhite(await uprightPixels(mark));
  // Rows run from the bottom up, and channels from blue to red.
  const rowBytes = paddedLength(BITMAP.channels * width);
  const pixels = asBuffer(data);
  const bits = Buffer.alloc(rowBytes * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const at =
      (height - 1 - Math.floor(pixel / width)) * rowBytes + BITMAP.channels * (pixel % width);
    bits.writeUIntLE(
      pixels.readUIntBE(BYTES_PER_PIXEL * pixel, BITMAP.channels),
      at,
      BITMAP.channels,
    );
  }
  const header = packFields([
    BITMAP.headerBytes,
    width,
    height,
    BITMAP.onePlaneOf24Bits,
    0,
    bits.length,
    0,
    0,
    0,
    0,
  ]);
  const [bounds, at] = [canvas.rectangle(mark.box), offsetAfter(BITMAP.fields)];
  const source = [
    0,
    0,
    width,
    height,
    at,
    header.length,
    at + header.length,
    bits.length,
    0,
    BITMAP.copy,
  ];
  const size = [boxWidth(mark.box) * UNITS_PER_BP, boxHeight(mark.box) * UNITS_PER_BP];
  canvas.add('stretchBitmap', [...bounds, ...bounds.slice(0, 2), ...source, ...size], header, bits);
}
