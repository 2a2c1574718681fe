import { codeUnits, littleEndian, padded } from '../../../src/bytes.ts';
import { boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import type { Path, Subpath } from '../../../src/geometry/path.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { bezierPoints } from '../../../src/geometry/segments.ts';
import { BYTES_PER_PIXEL } from '../../../src/images/raster.ts';
import type { Color } from '../../../src/model/color.ts';
import { markBounds } from '../../../src/scene/bounds.ts';
import { textStart } from '../../../src/scene/glyphs.ts';
import type { ImageMark, Mark, PathMark, TextMark } from '../../../src/scene/scene.ts';
import { EM } from '../../../src/text/face.ts';
import { placedGlyphs } from '../../../src/text/layout.ts';
import { desktopFont } from '../../shared/desktop-fonts.ts';
import { blendedWithWhite, uprightPixels } from '../../shared/pictures.ts';
import { type Canvas, colorField, UNITS_PER_BP } from './canvas.ts';
import { offsetAfter, packFields, paddedLength } from './records.ts';

const NON_ZERO_RULE = 2;
const SOLID_BRUSH = 0;
const GEOMETRIC_PEN = 0x10000;
const CAPS = { round: 0, square: 0x100, butt: 0x200 } as const;
const JOINS = { round: 0, bevel: 0x1000, miter: 0x2000 } as const;
const NO_BITMAP = [0, 0, 0, 0];
const NO_DASHES = [0, 0];

/** Its style, its colour and no hatching. A pen has one too. */
const brush = (color: Color): number[] => [SOLID_BRUSH, colorField(color), 0];

function boundsOf(mark: Mark, canvas: Canvas): number[] {
  return canvas.rectangle(markBounds(mark) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 });
}

export function drawPath(mark: PathMark, canvas: Canvas): void {
  const { path, fill, pen } = mark;
  const bounds = boundsOf(mark, canvas);
  if (fill) {
    canvas.set('setFillMode', NON_ZERO_RULE);
    canvas.use('createBrush', brush(fill));
    trace(path.closed(), bounds, canvas);
    canvas.add('fillPath', bounds);
  }
  if (pen) {
    const style = GEOMETRIC_PEN | CAPS[pen.cap] | JOINS[pen.join];
    const width = pen.width * UNITS_PER_BP;
    canvas.use('createPen', [...NO_BITMAP, style, width, ...brush(pen.color), ...NO_DASHES]);
    for (const subpath of path.subpaths()) stroke(subpath, bounds, canvas);
  }
}

/** Some readers close every path that they stroke, so an open line is drawn outside one. */
function stroke(subpath: Subpath, bounds: readonly number[], canvas: Canvas): void {
  if (subpath.isClosed) {
    trace(subpath, bounds, canvas);
    canvas.add('strokePath', bounds);
    return;
  }
  const { isStraight } = subpath;
  const points = isStraight ? subpath.points() : bezierPoints(subpath);
  const coordinates = packFields(points.flatMap((point) => canvas.point(point)));
  canvas.add(isStraight ? 'polyline' : 'polyBezier', [...bounds, points.length], coordinates);
}

/** Of closed subpaths. */
function trace(path: Path, bounds: readonly number[], canvas: Canvas): void {
  canvas.add('beginPath');
  // Neighbouring segments of one kind share a record.
  let runType: 'polylineTo' | 'polyBezierTo' | undefined;
  const run: number[] = [];
  const continueWith = (type: typeof runType, ...points: Point[]): void => {
    if (runType && type !== runType) {
      canvas.add(runType, [...bounds, run.length / 2], packFields(run.splice(0)));
    }
    runType = type;
    for (const point of points) run.push(...canvas.point(point));
  };
  path.walk({
    moveTo(to) {
      continueWith(undefined);
      canvas.add('moveTo', canvas.point(to));
    },
    lineTo(to) {
      continueWith('polylineTo', to);
    },
    curveTo(...points) {
      continueWith('polyBezierTo', ...points);
    },
    close() {
      continueWith(undefined);
      canvas.add('closeFigure');
    },
  });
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

const utf16 = (text: string): Uint8Array => littleEndian(codeUnits(text), 2);

export function drawText(mark: TextMark, canvas: Canvas): void {
  const { name, bold, italic } = desktopFont(mark);
  const size = mark.size * UNITS_PER_BP;
  const tenths = 10 * mark.angle;
  const style = [bold ? WEIGHT.bold : WEIGHT.normal, Number(italic) | DEFAULT_CHARSET];
  // A negative height is that of the em.
  const font = [-size, 0, tenths, tenths, ...style, 0];
  canvas.use('createFont', font, padded(utf16(name), FONT_NAMES_BYTES));
  canvas.set('setTextAlignment', ON_BASELINE);
  canvas.set('setTextColor', colorField(mark.color));

  // Each glyph's advance is given, so the text keeps its width in whatever font stands in.
  const pens = Array.from(placedGlyphs(mark.line), ({ pen }) => pen);
  const advances = pens.map(
    (pen, index) => (((pens[index + 1] ?? mark.line.advance) - pen) * size) / EM,
  );
  const characters = utf16(mark.content);
  const [bounds, start] = [boundsOf(mark, canvas), canvas.point(textStart(mark))];
  const charactersAt = offsetAfter(TEXT_FIELDS);
  const advancesAt = charactersAt + paddedLength(characters.length);
  const text = [...start, advances.length, charactersAt, 0, ...bounds, advancesAt];
  const fields = [...bounds, COMPATIBLE_MODE, SCALE_OF_ONE, SCALE_OF_ONE, ...text];
  canvas.add('showText', fields, characters, packFields(advances));
}

const BITMAP = {
  fields: 18,
  headerBytes: 40,
  onePlaneOf24Bits: 1 | (24 << 16),
  uncompressed: 0,
  channels: 3,
  copy: 0xcc0020,
};
const NO_DPI_OR_PALETTE = [0, 0, 0, 0];

export async function drawImage(mark: ImageMark, canvas: Canvas): Promise<void> {
  const { width, height, data } = blendedWithWhite(await uprightPixels(mark));
  // Rows run from the bottom up, and channels from blue to red.
  const rowBytes = paddedLength(BITMAP.channels * width);
  const bits = new Uint8Array(rowBytes * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const at =
      (height - 1 - Math.floor(pixel / width)) * rowBytes + BITMAP.channels * (pixel % width);
    for (let channel = 0; channel < BITMAP.channels; channel++) {
      bits[at + channel] = data[BYTES_PER_PIXEL * pixel + BITMAP.channels - 1 - channel] ?? 0;
    }
  }
  const format = [BITMAP.onePlaneOf24Bits, BITMAP.uncompressed, bits.length];
  const header = packFields([BITMAP.headerBytes, width, height, ...format, ...NO_DPI_OR_PALETTE]);
  const [bounds, at] = [canvas.rectangle(mark.box), offsetAfter(BITMAP.fields)];
  const blocks = [at, header.length, at + header.length, bits.length];
  const source = [0, 0, width, height, ...blocks, 0, BITMAP.copy];
  const size = [boxWidth(mark.box) * UNITS_PER_BP, boxHeight(mark.box) * UNITS_PER_BP];
  canvas.add('stretchBitmap', [...bounds, ...bounds.slice(0, 2), ...source, ...size], header, bits);
}
